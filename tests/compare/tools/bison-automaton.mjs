// Runs the automaton of Bison's XML report. What precedence has settled is gone from it. Where a conflict remains,
// Bison's choice is tried first and then the others, so that no sentence is lost for want of lookahead.

const MOST_STEPS = 20_000;
const entities = { lt: "<", gt: ">", quot: '"', amp: "&" };
const unescape = (text) => text.replace(/&(\w+);/g, (_, name) => entities[name]);
const all = (text, pattern) => [...text.matchAll(pattern)].map((match) => match.slice(1).map(unescape));

/** Sentences are lists of terminals, as `original` spells them if this grammar was made from that one. */
export function parserOf(xml, original) {
  const [grammar, automaton] = xml.split("</grammar>");
  const rules = [...grammar.matchAll(/<lhs>(.*?)<\/lhs>([^]*?)<\/rule>/g)].map(([, head, body]) => ({
    head: unescape(head),
    body: all(body, /<symbol>(.*?)<\/symbol>/g).flat(),
  }));
  const terminals = all(grammar, /<terminal [^>]*?name="(.*?)"/g).flat();
  const states = automaton.split("<state ").slice(1).map(stateOf);
  const [start, end] = rules[0].body.slice(-2);
  const opening = rules[0].body.slice(0, -2);
  const respelled = renaming(original?.terminals ?? terminals, terminals);
  const leftRecursive = new Set(rules.filter(({ head, body }) => body[0] === head).map(({ head }) => head));
  const machine = { rules, states, leftRecursive };
  return {
    start,
    terminals,
    derive: (random, count) => derive(rules, start, end, random, count),
    spellings: (words) => [words],
    read: (sentences) => sentences.map((words) => read(machine, [...opening, ...words.map(respelled), end])),
  };
}

function renaming(before, after) {
  const gone = before.filter((name) => !after.includes(name));
  const added = after.filter((name) => !before.includes(name));
  return (name) => (gone.length === 1 && added.length === 1 && name === gone[0] ? added[0] : name);
}

/** A map from each symbol to the moves on it, with Bison's choice first. */
function stateOf(xml) {
  const moves = new Map();
  const add = (symbol, ...more) => moves.set(symbol, [...(moves.get(symbol) ?? []), ...more]);
  for (const [symbol, state] of all(xml, /<transition type="\w+" symbol="(.*?)" state="(\d+)"/g))
    add(symbol, { state: Number(state) });
  for (const [symbol] of all(xml, /<error symbol="(.*?)"/g)) add(symbol);
  for (const enabled of [true, false])
    for (const [symbol, rule] of all(
      xml,
      new RegExp(`<reduction symbol="(.*?)" rule="(\\w+)" enabled="${enabled}"`, "g"),
    ))
      add(symbol, rule === "accept" ? { accepts: true } : { rule: Number(rule) });
  return moves;
}

/** What sentences.mjs calls a reading, or undefined if the search ran out of steps. */
function read(machine, words) {
  const { rules, states } = machine;
  const trees = [];
  const pending = [{ state: 0, position: 0 }];
  for (let steps = 0; pending.length > 0 && trees.length < 2 && steps < MOST_STEPS; steps++) {
    const top = pending.pop();
    const { position } = top;
    const moves = states[top.state].get(words[position]) ?? states[top.state].get("$default") ?? [];
    for (const move of moves.toReversed()) {
      if (move.accepts) {
        trees.push(top.below.tree);
      } else if (move.rule === undefined) {
        pending.push({ state: move.state, position: position + 1, below: top, tree: {} });
      } else {
        const { head, body } = rules[move.rule];
        const children = [];
        let below = top;
        for (; children.length < body.length; below = below.below) children.unshift(below.tree);
        const tree = { head, children, span: [below.position, position] };
        pending.push({ state: states[below.state].get(head)[0].state, position, below, tree });
      }
    }
  }
  if (trees.length === 0) return pending.length > 0 ? undefined : { accepted: false };
  return { accepted: true, ambiguous: trees.length > 1 || pending.length > 0, ...spansOf(machine, trees[0]) };
}

function spansOf({ leftRecursive }, tree) {
  const [nodes, operands] = [[], []];
  for (const pending = [tree]; pending.length > 0;) {
    const { head, children, span } = pending.pop();
    if (!children) continue;
    nodes.push(span);
    if (leftRecursive.has(head) && children.length > 1 && children.at(-1).head === head)
      operands.push(children.at(-1).span);
    pending.push(...children);
  }
  return { nodes, operands };
}

function derive(rules, start, end, random, count) {
  const MOST_CHOICES = 100;
  const steps = new Map(rules.map(({ head }) => [head, Infinity]));
  const cost = (body) => body.reduce((sum, symbol) => sum + (steps.get(symbol) ?? 0), 1);
  for (let changed = true; changed;) {
    changed = false;
    for (const { head, body } of rules) {
      changed ||= cost(body) < steps.get(head);
      steps.set(head, Math.min(cost(body), steps.get(head)));
    }
  }
  return Array.from({ length: count }, () => {
    const length = 2 + random.below(14);
    const words = [];
    for (let pending = [start], choices = 0; pending.length > 0;) {
      const symbol = pending.pop();
      if (!steps.has(symbol)) {
        if (symbol !== end) words.push(symbol);
        continue;
      }
      const free = words.length + pending.length < length && choices++ < MOST_CHOICES;
      const fits = (body) => (free ? cost(body) < Infinity : cost(body) === steps.get(symbol));
      pending.push(...random.pick(rules.filter(({ head, body }) => head === symbol && fits(body))).body.toReversed());
    }
    return words;
  });
}
