import fs from "node:fs";
import path from "node:path";

/** The files under a folder, by their names within it, without the lists and notes that describe them. */
export const grammarsIn = (folder) =>
  fs
    .readdirSync(folder, { recursive: true })
    .filter((name) => fs.statSync(path.join(folder, name)).isFile() && !/\.(tsv|md)$/.test(name))
    .sort();
