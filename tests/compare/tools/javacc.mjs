import fs from "node:fs";
import path from "node:path";
import { scratch } from "../../process/product.mjs";
import { javaDriver } from "./driver.mjs";
import { crash, masked } from "./errors.mjs";

const driver = javaDriver("JavaccDriver", "/usr/share/java/javacc.jar");
const output = path.join(scratch().folder, "output");

function errorsIn(printed) {
  const errors = [...printed.matchAll(/^Error: (?:Line \d+, Column \d+: )?(.*)/gm)].map(([message, text]) => ({
    kind: masked(text.replace(/^(Non-terminal )\S+|^\S+(?= occurs on)/, "$1_")),
    message,
  }));
  const syntax = /(ParseException: |Error parsing input: |TokenMgrError: ).*/.exec(printed);
  if (syntax) errors.push({ kind: "syntax error", message: syntax[0] });
  return errors.length > 0 ? errors : [crash(printed.slice(-300))];
}

/** The rules that hold the places which the pattern finds. */
function rulesAt(printed, pattern, rules) {
  return [...printed.matchAll(pattern)].map((match) => {
    const [line, column] = match.slice(1).map(Number);
    return rules.findLast((rule) => rule.line < line || (rule.line === line && rule.column <= column)).name;
  });
}

/** JavaCC names only some of the cycles, so this gives for each left-recursive rule all those on a cycle with it. */
function cyclesOf(rules) {
  const reach = new Map(rules.map(({ name, leftmost }) => [name, new Set(leftmost)]));
  for (const reached of reach.values())
    for (const name of reached) reach.get(name).forEach((each) => reached.add(each));
  return [...reach]
    .filter(([name, reached]) => reached.has(name))
    .map(([name, reached]) => [...reached].filter((other) => reach.get(other).has(name)));
}

async function judge(file) {
  fs.rmSync(output, { recursive: true, force: true });
  fs.mkdirSync(output);
  const answer = await driver.ask([file, output]);
  if (!answer) return { errors: [crash()] };
  const { status, printed, rules } = answer;
  if (status !== 0)
    return { errors: errorsIn(printed), cycles: printed.includes("Left recursion") ? cyclesOf(rules) : undefined };
  const conflicts = rulesAt(
    printed,
    /Choice conflict (?:involving two expansions|in \S+ construct) at\s+line (\d+), column (\d+)/g,
    rules,
  );
  // After a LOOKAHEAD where there is no choice, JavaCC miscounts the sequence and takes each part to follow itself.
  return printed.includes("at a non-choice location") ? { errors: [] } : { errors: [], conflicts };
}

export const javacc = { name: "javacc", title: "JavaCC", notation: "javacc", suffixes: [".jj", ".jjt"], judge };
