// Writes random grammars with random precedences, whose LALR(1) conflicts must be Bison's.
// Usage: node conflicts.mjs [RUNS [SEED]]
import assert from "node:assert/strict";
import { scratch } from "../process/product.mjs";
import { randomFrom } from "./differ/random.mjs";
import { compareLalr } from "./lalr.mjs";

const [runs = 200, firstSeed = 1] = process.argv.slice(2).map(Number);
const { write } = scratch();

function randomGrammar(random) {
  const rules = ["s", "a", "b", "c", "d"].slice(0, 1 + random.below(5));
  const tokens = ["X", "Y", "'+'", "'*'", "Z", "error", "'X'"].slice(0, 2 + random.below(6));
  const ranked = random.sample([...tokens, "MARK"]).slice(random.below(tokens.length + 2));
  const levels = [];
  while (ranked.length > 0)
    levels.push(
      `%${random.pick(["left", "right", "nonassoc", "precedence"])} ${ranked.splice(0, 1 + random.below(2)).join(" ")}`,
    );
  const sometimes = (chance, text) => (random.chance(chance) ? [text] : []);
  const expectation = (chance) => [
    ...sometimes(chance, `%expect ${random.below(3)}`),
    ...sometimes(chance / 2, `%expect-rr ${random.below(2)}`),
  ];
  const symbol = () => (random.chance(0.06) ? "{ f(); }" : random.pick(random.chance(0.55) ? tokens : rules));
  const way = () =>
    [
      ...expectation(0.01),
      ...random.several(random.chance(0.15) ? 0 : 1, 4, symbol),
      ...sometimes(0.15, `%prec ${random.pick([...tokens, "MARK"])}`),
      ...expectation(0.01),
      ...sometimes(0.2, "{ g(); }"),
    ].join(" ");
  const heads = [...rules, ...sometimes(0.2, random.pick(rules))];
  return [
    "%token X Y Z MARK",
    ...levels,
    ...expectation(0.25),
    ...sometimes(0.15, "%glr-parser"),
    ...sometimes(0.2, `%define lr.type ${random.pick(["ielr", "ielr", "canonical-lr"])}`),
    ...sometimes(0.05, "%no-default-prec"),
    ...sometimes(0.05, "%define lr.keep-unreachable-state true"),
    ...sometimes(rules.length > 1 ? 0.05 : 0, "%start s a"),
    "%%",
    ...heads.map(
      (head) => `${head}: ${[...random.several(1, 3, way), ...sometimes(0.6, random.pick(tokens))].join(" | ")} ;`,
    ),
    "",
  ].join("\n");
}

const totals = { grammars: 0, states: 0, count: 0, examples: 0, met: 0 };
for (let seed = firstSeed; seed < firstSeed + runs; seed++) {
  const text = randomGrammar(randomFrom(seed));
  try {
    const result = compareLalr(write("random.y", text));
    for (const [key, value] of Object.entries(result ? { grammars: 1, ...result } : {})) totals[key] += value;
  } catch (error) {
    console.log(`seed ${seed}: ${error.message}\n${text}`);
    process.exitCode = 1;
  }
}
console.log(
  `${totals.grammars} grammars agree with Bison, in ${totals.states} states and ${totals.count} conflicts. ` +
    `Its parser meets ${totals.met} of ${totals.examples} examples.`,
);
assert.ok(totals.met > 0);
