// Sets our findings on a file against its tool's judgement. A difference is {kind, detail}.
import { masked } from "./tools/errors.mjs";

const CONFLICT = /conflict|factoring|empty-loop|recursion|duplicate-alt/;
const distinct = (names) => [...new Set(names)].sort();

export const errorsAmong = (findings) => findings.filter(({ severity }) => severity === "error");
export const describeFinding = ({ range, code, message }) => `line ${range.start.line + 1}: ${message} [${code}]`;

/** "accepted", "refused", or "undecided" if the tool's only errors say nothing about the grammar. */
export function outcomeOf({ errors }) {
  if (errors.length === 0) return "accepted";
  return errors.every(({ moot }) => moot) ? "undecided" : "refused";
}

export function verdictDifferences(judgement, findings) {
  const [ours] = errorsAmong(findings);
  const outcome = outcomeOf(judgement);
  if (outcome === "accepted" && ours)
    return [{ kind: `only we refuse: ${ours.code}: ${masked(ours.message)}`, detail: describeFinding(ours) }];
  if (outcome === "refused" && !ours) {
    const theirs = judgement.errors.find(({ moot }) => !moot);
    return [{ kind: `only the tool refuses: ${theirs.kind}`, detail: theirs.message }];
  }
  return [...conflictDifferences(judgement, findings), ...recursionDifferences(judgement, findings)];
}

function conflictDifferences({ conflicts, possibleConflicts = [] }, findings) {
  if (!conflicts) return [];
  const ours = findings.filter(({ code, severity }) => CONFLICT.test(code) && severity !== "hint");
  const missed = distinct(conflicts).filter((name) => !ours.some(({ rule }) => rule === name));
  const surplus = ours.filter(({ rule }) => !conflicts.includes(rule) && !possibleConflicts.includes(rule));
  return [
    ...missed.map((name) => ({ kind: "only the tool finds a conflict", detail: `in ${name}` })),
    ...surplus.map((finding) => ({
      kind: `only we find a conflict: ${finding.code}`,
      detail: describeFinding(finding),
    })),
  ];
}

/** One cause gives one finding, so a cycle needs a finding in only one of its rules. */
function recursionDifferences({ cycles }, findings) {
  if (!cycles) return [];
  const ours = findings.filter(({ code }) => code === "left-recursion");
  const missed = cycles.filter((cycle) => !ours.some(({ rule }) => cycle.includes(rule)));
  const surplus = ours.filter(({ rule }) => !cycles.flat().includes(rule));
  return [
    ...missed.map((cycle) => ({ kind: "only the tool finds left recursion", detail: `in ${cycle.join(", ")}` })),
    ...surplus.map((finding) => ({ kind: "only we find left recursion", detail: describeFinding(finding) })),
  ];
}
