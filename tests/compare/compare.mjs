// Compares our reading of every grammar under a folder with that of the tool it was written for.
// Usage: node compare.mjs FOLDER. A file that its own tool refuses is named and left out.
import assert from "node:assert/strict";
import path from "node:path";
import { glsJson } from "../process/product.mjs";
import { compareWithAntlr } from "./antlr.mjs";
import { compareWithBison } from "./bison.mjs";
import { compareWithCoco } from "./coco.mjs";
import { grammarsIn } from "./folder.mjs";

function checkPgen(file, findings) {
  assert.deepEqual(
    findings.filter(
      ({ severity, code }) => severity !== "hint" && code !== "unreachable-rule" && severity !== "information",
    ),
    [],
  );
  return "no conflict warning";
}

const comparisons = { yacc: compareWithBison, antlr: compareWithAntlr, coco: compareWithCoco, pgen: checkPgen };
const folder = process.argv[2];
if (!folder) throw new Error("Name a folder of grammars.");

const counts = { agree: 0, "left out": 0, differ: 0 };
for (const name of grammarsIn(folder)) {
  const file = path.resolve(folder, name);
  const [{ notation, diagnostics }] = glsJson("check", file).files;
  const faults = diagnostics.filter(({ code }) => code === "syntax");
  const report = (outcome, detail) => {
    if (outcome in counts) counts[outcome]++;
    console.log(`${outcome.padEnd(8)} ${name}: ${detail}`);
  };
  try {
    const agreement = comparisons[notation]?.(file, diagnostics);
    if (agreement) assert.deepEqual(faults, []);
    if (agreement) report("agree", agreement);
    else if (notation in comparisons) report("left out", "its own tool does not take it as a grammar with rules");
    if (!agreement && faults.length > 0)
      report("syntax", `line ${faults[0].range.start.line + 1}: ${faults[0].message}`);
  } catch (error) {
    report("differ", error.message.slice(0, 1500));
  }
}
console.log(
  Object.entries(counts)
    .map(([name, count]) => `${count} ${name}`)
    .join(", "),
);
process.exitCode = counts.differ > 0 || counts.agree === 0 ? 1 : 0;
