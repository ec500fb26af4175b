import type { Status } from "./protocol";

interface Verdict {
  /** The name of one of VS Code's. */
  icon?: "error" | "check" | "question";
  verdict: string;
}

function verdictOf(status: Status): Verdict {
  if (status.syntaxError) return { icon: "error", verdict: "syntax error" };
  if (status.rules.length === 0) return { verdict: "no rules" };
  const fits = status.lalr?.settled ?? (status.ll1 || status.llk);
  const verdict = status.lalr?.verdict ?? (status.ll1 ? "LL(1)" : `${fits ? "" : "not "}LL(${status.k})`);
  if (status.assumptions === 0) return fits ? { icon: "check", verdict } : { verdict };
  const plural = status.assumptions === 1 ? "" : "s";
  return { icon: "question", verdict: `${verdict} on ${status.assumptions} assumption${plural}` };
}

/** A file's status in one line, for the status bar and the web page. */
export function summaryOf(status: Status): Verdict & { facts: string } {
  const more = status.start.length > 1 ? ` +${status.start.length - 1}` : "";
  const start = status.start.slice(0, 1).map((name) => `start ${name.slice(0, 30)}${more}`);
  return { facts: [status.notation, ...start].join(" · "), ...verdictOf(status) };
}
