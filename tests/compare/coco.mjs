import assert from "node:assert/strict";
import { run, scratch } from "../process/product.mjs";

const { folder } = scratch();
export const cocoArguments = (file) => [file, "-frames", "/usr/share/coco-cpp", "-o", folder];

/** The rules in which Coco/R gives an LL(1) warning must be those in which we find a conflict. */
export function compareWithCoco(file, findings) {
  const { stdout } = run("cococpp", cocoArguments(file));
  if (!stdout.includes("checking")) return undefined;
  const distinct = (names) => [...new Set(names)].sort();
  const theirs = distinct([...stdout.matchAll(/LL1 warning in (\w+)/g)].map(([, rule]) => rule));
  const conflicts = findings.filter(
    ({ code, severity }) => /conflict|factoring|empty-loop|recursion|duplicate-alt/.test(code) && severity !== "hint",
  );
  assert.deepEqual(distinct(conflicts.map(({ rule }) => rule)), theirs);
  return `LL(1) warnings in ${theirs.length} rules, with Coco/R`;
}
