// Cuts real grammars into pieces that are short enough to fuzz, with a folder of them for each run of run.sh.
// Usage: node seeds.mjs OUT BYTES FOLDER...
import fs from "node:fs";
import path from "node:path";
import { grammarsIn } from "../compare/folder.mjs";
import { gls, glsJson, root } from "../process/product.mjs";

const [out, bytes, ...folders] = process.argv.slice(2);
const mostPieces = 12;
const documents = {
  markdown: (text) => `# Syntax\n\nThe *rules*:\n\n\`\`\`ebnf\n${text}\n\`\`\`\n`,
  latex: (text) =>
    `\\begin{align*}\n${text
      .replace(/->|::=/g, "&\\to")
      .replaceAll("|", "\\mid")
      .replaceAll("\n", " \\\\\n")}\\end{align*}\n`,
};
const tools = ["gbnf", "abnf", "pgen", "yacc", "antlr", "coco", "javacc"];

let count = 0;
function plant(run, text) {
  fs.mkdirSync(path.join(out, run), { recursive: true });
  fs.writeFileSync(path.join(out, run, String(count++)), text);
}

/** Whole lines, from places spread evenly over the text. */
function piecesOf(text) {
  const pieces = [""];
  for (const line of text.split(/(?<=\n)/)) {
    if (pieces.at(-1).length + line.length > 0.8 * Number(bytes)) pieces.push("");
    pieces[pieces.length - 1] += line;
  }
  return pieces.filter((_, index) => index % Math.ceil(pieces.length / mostPieces) === 0);
}

function sow(notation, text) {
  for (const piece of piecesOf(text)) {
    for (const run of ["detected", "rewrites", tools.includes(notation) ? notation : "informal"]) plant(run, piece);
    plant("automata", notation === "yacc" && !piece.includes("%%") ? `%%\n${piece}` : piece);
    if (!tools.includes(notation)) for (const [run, wrap] of Object.entries(documents)) plant(run, wrap(piece));
  }
}

for (const folder of folders) {
  for (const file of grammarsIn(folder).map((name) => path.join(folder, name)))
    sow(glsJson("check", file).files[0].notation, fs.readFileSync(file, "utf8"));
}
// A piece lacks the header that its tool asks for, so some seeds are whole.
for (const name of grammarsIn(path.join(root, "examples"))) {
  for (const notation of tools)
    sow(notation, gls(["convert", "--to", notation, path.join(root, "examples", name)]).stdout);
}
plant("frames", 'Content-Length: 39\r\n\r\n{"jsonrpc":"2.0","id":1,"method":"a/b"}');
