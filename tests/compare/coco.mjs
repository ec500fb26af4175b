import assert from "node:assert/strict";
import fs from "node:fs";
import { run, scratch } from "../process/product.mjs";

const { folder, write } = scratch();
export const cocoArguments = (file) => [file, "-frames", "/usr/share/coco-cpp", "-o", folder];

/** The rules in which Coco/R gives an LL(1) warning must be those in which we find a conflict. */
export function compareWithCoco(file, findings) {
  // Coco/R may write a trace beside its input.
  const { stdout } = run("cococpp", cocoArguments(write("copy.atg", fs.readFileSync(file))));
  if (!stdout.includes("checking")) return undefined;
  const distinct = (names) => [...new Set(names)].sort();
  const theirs = distinct([...stdout.matchAll(/LL1 warning in (\w+)/g)].map(([, rule]) => rule));
  const conflicts = findings.filter(
    ({ code, severity }) => /conflict|factoring|empty-loop|recursion|duplicate-alt/.test(code) && severity !== "hint",
  );
  assert.deepEqual(distinct(conflicts.map(({ rule }) => rule)), theirs);
  return `LL(1) warnings in ${theirs.length} rules, with Coco/R`;
}
