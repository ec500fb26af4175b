// A specimen is {main, files}: the name of the grammar's file, and the texts of it and its companions by name.
import fs from "node:fs";
import path from "node:path";
import { scratch } from "../../process/product.mjs";

const { folder } = scratch();
let placed = 0;

export const textOf = ({ main, files }) => files[main];
export const withText = (specimen, text) => ({ ...specimen, files: { ...specimen.files, [specimen.main]: text } });

/** Writes the files into a folder, by default a new one, and returns the path of the main one. */
export function place({ main, files }, target = path.join(folder, String(++placed))) {
  fs.mkdirSync(target, { recursive: true });
  for (const [name, text] of Object.entries(files)) fs.writeFileSync(path.join(target, name), text);
  return path.join(target, main);
}

export function removePlaced() {
  for (const name of fs.readdirSync(folder)) fs.rmSync(path.join(folder, name), { recursive: true });
}
