// Real grammars, and small slips made in them.
import fs from "node:fs";
import path from "node:path";
import { glsJson } from "../../process/product.mjs";
import { grammarsIn } from "../folder.mjs";
import { toolOf } from "../tools/tools.mjs";
import { textOf, withText } from "./specimen.mjs";
import { isName, replaced, tokensOf } from "./tokens.mjs";

// A larger grammar would take the time of hundreds of others.
const MOST_BYTES = 30_000;

/** The files under the folders that are small enough, as {file, tool}. Some notations have no tool. */
export function realGrammars(folders) {
  return folders
    .flatMap((folder) => grammarsIn(folder).map((name) => path.resolve(folder, name)))
    .filter((file) => fs.statSync(file).size <= MOST_BYTES)
    .map((file) => ({ file, tool: toolOf(file) ?? toolOf(file, glsJson("check", file).files[0].notation) }));
}

/** The file with the ANTLR grammars beside it that it names, and those that they name. */
export function realSpecimen(file) {
  const [folder, main] = [path.dirname(file), path.basename(file)];
  const neighbours = main.endsWith(".g4") ? fs.readdirSync(folder).filter((name) => name.endsWith(".g4")) : [];
  const files = {};
  const names = new Set([main]);
  for (const name of names) {
    files[name] = fs.readFileSync(path.join(folder, name), "utf8");
    for (const other of neighbours) if (files[name].includes(path.parse(other).name)) names.add(other);
  }
  return { main, files, origin: main };
}

/** As if the text were pasted from a web page, or saved by an editor that writes a byte order mark. */
export function withInvisibleCharacter(specimen, lexicon, random) {
  const text = textOf(specimen);
  const tokens = tokensOf(text, lexicon).filter(({ end }) => /\s/.test(text[end]));
  if (tokens.length === 0 || random.chance(0.25)) return withText(specimen, `\uFEFF${text}`);
  const { end } = random.pick(tokens);
  const character = random.pick([..."\u00A0\u00A0\u2009\u200B\u3000\f\v"]);
  return withText(specimen, `${text.slice(0, end)} ${character}${text.slice(end)}`);
}

export function mutated(specimen, lexicon, random) {
  const text = textOf(specimen);
  const tokens = tokensOf(text, lexicon);
  const names = tokens.filter(isName);
  if (names.length < 2) return specimen;
  const index = random.below(tokens.length - 1);
  const [token, next] = tokens.slice(index);
  const name = random.pick(names);
  const mutations = [
    () => replaced(text, token, ""),
    () => replaced(text, token, `${token.text} ${token.text}`),
    () => replaced(replaced(text, next, token.text), token, next.text),
    () => replaced(text, name, random.pick(names).text),
    () => replaced(text, name, `${name.text}x`),
    () => replaced(text, token, `\n${random.pick(["", "  "])}${token.text}`),
  ];
  return withText(specimen, random.pick(mutations)());
}
