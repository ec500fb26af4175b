import { glsJson } from "../process/product.mjs";
import { expectSame } from "./difference.mjs";

/** Compares the rules and their FIRST sets. A lexer grammar has none. */
export async function compareWithAntlr(file, findings, judgement) {
  if (judgement.errors.length > 0) return undefined;
  const { literals, rules } = await judgement.firstSets();
  const theirs = new Map(Object.entries(rules));
  if (theirs.size === 0) return undefined;
  const names = new Map(Object.entries(literals));
  const ours = glsJson("sets", file).rules;
  expectSame(
    "rules",
    ours.map(({ name }) => name),
    theirs.keys(),
  );
  for (const { name, first } of ours)
    expectSame(
      `FIRST of ${name}`,
      first.map(([token]) => names.get(token) ?? token ?? "empty"),
      theirs.get(name),
    );
  return `FIRST of ${ours.length} rules, with ANTLR`;
}
