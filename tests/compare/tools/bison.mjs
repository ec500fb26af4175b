import fs from "node:fs";
import { run, scratch } from "../../process/product.mjs";
import { parserOf } from "./bison-automaton.mjs";
import { crash, masked } from "./errors.mjs";

const { folder } = scratch();
const report = `${folder}/report.xml`;

// Most of Bison's time goes to m4, which only writes the parser. This stands in for it, and reads its input to the end.
const idleM4 = `${folder}/m4`;
fs.writeFileSync(idleM4, "#!/bin/sh\nexec cat >/dev/null\n", { mode: 0o755 });

function kindOf(message) {
  return masked(message.replace(/; did you mean.*/, ""))
    .replace(/(symbol|given for|redeclaration for|reassigned to( token)?|code of token) [^\s,]+/g, "$1 _")
    .replace(/^(expected|unexpected) .*/, "syntax error");
}

function judge(file) {
  fs.rmSync(report, { force: true });
  const flags = [
    "-Wnone",
    "-Wconflicts-sr",
    "-Wconflicts-rr",
    "-fno-caret",
    `--xml=${report}`,
    "-o",
    `${folder}/parser.out`,
    file,
  ];
  const { status, stderr } = run("bison", flags, { cwd: folder, env: { ...process.env, LC_ALL: "C", M4: idleM4 } });
  const messages = [...stderr.matchAll(/^.*?(?::([\d.-]+))?: (?:fatal )?error: (.*)/gm)];
  if (status !== 0 && messages.length === 0) return { errors: [crash(stderr)] };
  const errors = messages.map(([, place, message]) => ({
    kind: kindOf(message),
    message: place ? `${place}: ${message}` : message,
  }));
  const xml = errors.length === 0 && fs.existsSync(report) && fs.readFileSync(report, "utf8");
  const counts = [...stderr.matchAll(/(\d+) \w+\/reduce conflict/g)].map(([, count]) => Number(count));
  const lrConflicts = xml ? counts.reduce((sum, count) => sum + count, 0) : undefined;
  return { errors, lrConflicts, parser: (original) => (xml ? parserOf(xml, original) : undefined) };
}

export const bison = { name: "bison", title: "Bison", notation: "yacc", suffixes: [".y", ".yy"], judge };
