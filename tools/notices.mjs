import fs from "node:fs";
import path from "node:path";

/** The licence of each npm package that is inside one of esbuild's results. Paths count from the current folder. */
export function noticesOf(bundles) {
  const inputs = bundles.flatMap(({ metafile }) => Object.keys(metafile.inputs));
  const folders = new Set(inputs.flatMap((file) => /.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? []));
  const notices = [...folders].map((folder) => {
    const licence = fs.readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
    const { name, version } = JSON.parse(fs.readFileSync(path.join(folder, "package.json"), "utf8"));
    if (!licence) throw new Error(`${name} has no licence file`);
    return `\n==== ${name} ${version} ====\n\n${fs.readFileSync(path.join(folder, licence), "utf8")}`;
  });
  return [...new Set(notices)].sort().join("");
}
