// `check` and the examples of LALR(1) conflicts against Bison, on the given Bison files or on generated ones.
import path from "node:path";
import { executable, glsJson, run } from "../process/product.mjs";

/** Bison may take minutes for its counterexamples, so the ratio is then a lower bound. */
const mostSeconds = 60;

/** Ten operators without a precedence make a hundred conflicts. */
const operators = `%token N\n%%\ne: ${[..."+-*/%^&|<>"].map((sign) => `e '${sign}' e`).join(" | ")} | '(' e ')' | N ;\n`;

function timeCounterexamples(file) {
  const began = performance.now();
  const flags = ["-fsyntax-only", "-Wnone", "-Wcounterexamples", file];
  const { status } = run("timeout", [String(mostSeconds), "bison", ...flags]);
  return { ms: performance.now() - began, stopped: status === 124 };
}

export function measureLalr(files, { time, write, row }) {
  const given = files.filter((file) => /\.yy?$/.test(file));
  for (const file of given.length > 0 ? given : [write("operators.y", operators)]) {
    const { states, shift_reduce, reduce_reduce } = glsJson("check", file).files[0].lalr;
    console.log(`${path.basename(file)}: ${states} states, ${shift_reduce + reduce_reduce} conflicts`);
    const [ours, theirs] = [
      time(executable, ["check", file], 31),
      time("bison", ["-fsyntax-only", "-Wnone", file], 11),
    ];
    row("check", `${ours.toFixed(1)} ms, ${(theirs / ours).toFixed(1)} times as fast as Bison`);
    if (shift_reduce + reduce_reduce === 0) continue;
    const explain = time(executable, ["explain", "--format", "json", file], 5);
    const { ms, stopped } = timeCounterexamples(file);
    const ratio = `${stopped ? "over " : ""}${Math.round(ms / explain)}`;
    row("an example for every conflict", `${explain.toFixed(1)} ms, ${ratio} times as fast as -Wcounterexamples`);
  }
}
