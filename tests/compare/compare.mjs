// Compares our reading of every grammar under a folder with that of the tool it was written for.
// Usage: node compare.mjs FOLDER. A file that its own tool refuses is named and left out, since it may be in a dialect.
// No file may have a `syntax` finding, unless faulty.tsv lists it: by the end of its path, a tab, and its fault.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { glsJson } from "../process/product.mjs";
import { compareWithAntlr } from "./antlr.mjs";
import { compareWithBison } from "./bison.mjs";
import { grammarsIn } from "./folder.mjs";
import { stopDrivers } from "./tools/driver.mjs";
import { toolOf } from "./tools/tools.mjs";
import { describeFinding, outcomeOf, verdictDifferences } from "./verdict.mjs";

const faults = fs
  .readFileSync(new URL("faulty.tsv", import.meta.url), "utf8")
  .trim()
  .split("\n")
  .map((line) => line.split("\t"));

/** pgen has no warnings: a conflict that it does not refuse is none. */
function compareWithPgen(file, findings) {
  const isWarning = ({ severity, code }) => /error|warning/.test(severity) && code !== "unreachable-rule";
  assert.deepEqual(findings.filter(isWarning).map(describeFinding), []);
  return "no conflict, with pgen";
}

const closerComparisons = { bison: compareWithBison, antlr: compareWithAntlr, pgen: compareWithPgen };

/** Returns [outcome, detail], or undefined if there is nothing to compare with. Throws if there is a difference. */
async function compare(file) {
  const [{ notation, diagnostics }] = glsJson("check", file).files;
  const syntax = diagnostics.find(({ code }) => code === "syntax");
  const [, fault] = faults.find(([ending]) => file.endsWith(`/${ending}`)) ?? [];
  if (fault && !syntax) throw new Error(`we find no fault, but ${fault}`);
  if (fault) return ["faulty", describeFinding(syntax)];
  if (syntax) throw new Error(`it is not listed as faulty, but ${describeFinding(syntax)}`);

  const tool = toolOf(file, notation);
  if (!tool) return undefined;
  if (tool.notation !== notation) throw new Error(`we read it as ${notation}`);
  const judgement = await tool.judge(file);
  const { errors, conflicts, cycles } = judgement;
  if (outcomeOf(judgement) === "refused" && !cycles)
    return ["left out", `${tool.title} refuses it: ${errors[0].message}`];

  const differences = verdictDifferences(judgement, diagnostics);
  if (differences.length > 0) throw new Error(differences.map(({ kind, detail }) => `${kind}, ${detail}`).join("; "));
  if (cycles) return ["agree", `left recursion in ${cycles.length} rules, with ${tool.title}`];
  if (conflicts) return ["agree", `conflicts in ${new Set(conflicts).size} rules, with ${tool.title}`];
  const agreement = await closerComparisons[tool.name]?.(file, diagnostics, judgement);
  if (!agreement && errors.length > 0) return ["left out", `${tool.title} cannot tell: ${errors[0].message}`];
  return ["agree", agreement ?? `no error, with ${tool.title}`];
}

const folder = process.argv[2];
if (!folder) throw new Error("Name a folder of grammars.");

const counts = { agree: 0, "left out": 0, faulty: 0, differ: 0 };
for (const name of grammarsIn(folder)) {
  const [outcome, detail] =
    (await compare(path.resolve(folder, name)).catch((error) => ["differ", error.message])) ?? [];
  if (!outcome) continue;
  counts[outcome]++;
  console.log(`${outcome.padEnd(8)} ${name}: ${detail.slice(0, outcome === "differ" ? 1500 : 150)}`);
}
stopDrivers();
console.log(
  Object.entries(counts)
    .map(([name, count]) => `${count} ${name}`)
    .join(", "),
);
process.exitCode = counts.differ > 0 || counts.agree === 0 ? 1 : 0;
