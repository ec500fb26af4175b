import type { Status } from "./protocol";

interface Verdict {
  /** The name of one of VS Code's. */
  icon?: "error" | "check" | "question";
  verdict: string;
}

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;

/** Whether the grammar suits the kind of parser that it is for, and that in words. */
function suitability({ lalr, errors, ll1, llk, k, allowedConflicts }: Status): [boolean, string] {
  if (lalr) return [lalr.settled, lalr.verdict];
  if (errors) return [false, counted(errors, "error")];
  if (ll1) return [true, "LL(1)"];
  if (llk) return [true, `LL(${k})`];
  if (errors === 0) return [true, "no errors"];
  return [false, `not LL(${k})${allowedConflicts > 0 ? `, ${counted(allowedConflicts, "conflict")} allowed` : ""}`];
}

function verdictOf(status: Status): Verdict {
  if (status.syntaxError) return { icon: "error", verdict: "syntax error" };
  if (status.rules.length === 0) return { verdict: "no rules" };
  const [suits, verdict] = suitability(status);
  if (status.assumptions === 0) return suits ? { icon: "check", verdict } : { verdict };
  return { icon: "question", verdict: `${verdict} on ${counted(status.assumptions, "assumption")}` };
}

/** A file's status in one line, for the status bar and the web page. */
export function summaryOf(status: Status): Verdict & { facts: string } {
  if (status.otherFormat) return { facts: status.otherFormat, verdict: "not a grammar" };
  const more = status.start.length > 1 ? ` +${status.start.length - 1}` : "";
  const start = status.start.slice(0, 1).map((name) => `start ${name.slice(0, 30)}${more}`);
  return { facts: [status.notation, ...start].join(" · "), ...verdictOf(status) };
}
