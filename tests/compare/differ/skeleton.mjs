// The rules of a random grammar, before a writer gives them a notation. A rule is {name, alternatives}, an alternative
// is a list of items, and an item is {literal}, {token}, {rule} or {group: alternatives, repeat: "", "?", "*" or "+"}.
// Every rule is reachable from `start` and derives a sentence.

const NAMES = ["item", "value", "list", "block", "entry", "field", "term", "clause", "part", "suffix"];
const KEYWORDS = ["let", "do", "end", "of", "with", "put", "get", "when", "then", "loop", "stop", "use", "as", "to"];
const SIGNS = [",", ";", "=", ":", "{", "}", "@"];
const BINARY_OPERATORS = ["+", "-", "*", "/", "^", "<"];
export const TOKENS = ["NAME", "NUMBER", "STRING"];

const literal = (text) => ({ literal: text });

/**
 * `habits` says what the notation can write, and how often to write what its tool may refuse:
 *   groups, empty         whether it has groups, and empty alternatives
 *   recursion, cycles     how often a grammar has direct left recursion, and any other
 *   extras                the names of rules that the writer adds itself, and that must be used
 */
export function skeleton(random, habits) {
  const names = random.sample(NAMES, 1 + random.below(5));
  const maker = new RuleMaker(random, habits, names);
  const rules = names.map((name, index) => ({ name, alternatives: maker.alternatives(index) }));
  for (const [index, name] of [...names, ...habits.extras].entries()) {
    const users = rules.slice(0, index);
    const isUsed = users.some(({ alternatives }) => itemsOf(alternatives).some(({ rule }) => rule === name));
    if (index > 0 && !isUsed) random.pick(users).alternatives.push([maker.keyword(), { rule: name }]);
  }
  if (random.chance(habits.cycles)) addCycle(random, rules);

  const start = { name: "start", alternatives: [[{ rule: names[0] }]] };
  if (random.chance(0.5)) {
    start.alternatives.push([literal("eval"), { rule: "expr" }]);
    rules.push(...(maker.isRecursive ? [operatorRule(random, habits)] : operatorLevels(habits)));
  }
  return [start, ...rules];
}

/** All items, with those inside groups. */
export const itemsOf = (alternatives) =>
  alternatives.flat().flatMap((item) => (item.group ? [item, ...itemsOf(item.group)] : [item]));

class RuleMaker {
  #keywords = [];

  constructor(random, habits, names) {
    Object.assign(this, { random, habits, names, isRecursive: random.chance(habits.recursion) });
  }

  /** No keyword comes again until all are used, which keeps accidental conflicts rare. */
  keyword() {
    if (this.#keywords.length === 0) this.#keywords = this.random.sample(KEYWORDS);
    return literal(this.#keywords.pop());
  }

  terminal() {
    const { random } = this;
    if (random.chance(0.4)) return this.keyword();
    return random.chance(0.5) ? { token: random.pick(TOKENS) } : literal(random.pick(SIGNS));
  }

  item(index, depth) {
    const { random } = this;
    const later = this.names.slice(index + 1);
    if (later.length > 0 && random.chance(0.3)) return { rule: random.pick(later) };
    if (!this.habits.groups || depth > 1 || !random.chance(0.25)) return this.terminal();
    const group = random.several(1, 2, () => [this.terminal(), ...this.items(index, 0, 2, depth + 1)]);
    return { group, repeat: random.pick(["", "?", "?", "*", "*", "+"]) };
  }

  items(index, least, most, depth = 0) {
    return this.random.several(least, most, () => this.item(index, depth));
  }

  alternatives(index) {
    const { random, habits } = this;
    const self = { rule: this.names[index] };
    const sequence = () => this.items(index, 1, random.chance(0.05) ? 16 : 3);
    const shapes = [
      () => random.several(1, 3, sequence),
      () => random.several(1, 4, () => [this.keyword(), ...this.items(index, 0, 3)]),
      (prefix = sequence()) => [
        ...random.several(2, 3, () => [...prefix, ...sequence()]),
        random.pick([prefix, sequence()]),
      ],
      (element = sequence()) => [[...element, literal(","), self], element],
      () => [sequence(), [this.keyword(), { rule: random.pick(this.names) }, this.terminal()]],
      (head = [this.keyword(), self]) => [head, [...head, literal("else"), self], sequence()],
    ];
    if (habits.empty) shapes.push(() => random.sample([[this.terminal(), ...random.pick([[self], sequence()])], []]));
    if (habits.groups) {
      const trailing = (element = this.item(index, 2)) => [
        [element, { group: [[literal(","), element]], repeat: "*" }, { group: [[literal(",")]], repeat: "?" }],
      ];
      shapes.push(trailing);
    }
    if (this.isRecursive) {
      const list = (element = sequence()) => [[self, literal(random.pick(SIGNS)), ...element], element];
      shapes.push(list, list, () => [
        sequence(),
        ...random.several(1, 2, () => [self, this.terminal(), ...sequence()]),
      ]);
    }
    return random.pick(shapes)();
  }
}

function addCycle(random, rules) {
  const [one, other] = [random.pick(rules), random.pick(rules)];
  one.alternatives.push([{ rule: other.name }, literal(random.pick(SIGNS))]);
  if (one !== other) other.alternatives.push([{ rule: one.name }, literal(random.pick(KEYWORDS))]);
}

/** An ambiguous rule. `operators` lists its signs, tightest first. */
function operatorRule(random, habits) {
  const expr = { rule: "expr" };
  const signs = random.sample(BINARY_OPERATORS, 1 + random.below(4));
  const ways = signs.map((sign) => [expr, literal(sign), expr]);
  const more = [
    [literal(random.pick(["~", "-"])), expr],
    [expr, literal("%")],
    [expr, literal("["), expr, literal("]")],
    [expr, literal("if"), expr, literal("or"), expr],
  ];
  if (habits.groups) more.push([expr, { group: [[literal("&")], [literal(">")]], repeat: "" }, expr]);
  const operations = random.sample([...ways, ...random.sample(more, random.below(3))]);
  const operators = [...new Set(itemsOf(operations).flatMap((item) => item.literal ?? []))];
  const atoms = [
    [{ token: "NUMBER" }],
    ...random.sample([[{ token: "NAME" }], [literal("("), expr, literal(")")]], random.below(3)),
  ];
  return {
    name: "expr",
    alternatives: random.chance(0.8) ? [...operations, ...atoms] : [...atoms, ...operations],
    operators,
  };
}

function operatorLevels(habits) {
  const level = (name, sign, operand) => ({
    name,
    alternatives: habits.groups
      ? [[{ rule: operand }, { group: [[literal(sign), { rule: operand }]], repeat: "*" }]]
      : [[{ rule: operand }, literal(sign), { rule: name }], [{ rule: operand }]],
  });
  const atom = { name: "atom", alternatives: [[{ token: "NUMBER" }], [literal("("), { rule: "expr" }, literal(")")]] };
  return [level("expr", "+", "product"), level("product", "*", "atom"), atom];
}
