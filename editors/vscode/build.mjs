// Packs the extension as BUILD/grammar-ls.vsix, with the server from CMake's folder BUILD and the notices of all that
// is inside. Usage: node build.mjs BUILD
import { createVSIX } from "@vscode/vsce";
import { build } from "esbuild";
import fs from "node:fs";
import path from "node:path";

const folder = path.resolve(process.argv[2]);
const server = process.platform === "win32" ? "grammar-ls.exe" : "grammar-ls";
const common = { bundle: true, minify: true, metafile: true, logLevel: "warning" };

fs.rmSync("dist", { recursive: true, force: true });
const { metafile } = await build({
  ...common,
  entryPoints: ["src/extension.ts"],
  outfile: "dist/extension.js",
  platform: "node",
  target: "node20",
  external: ["vscode"],
});
await build({ ...common, entryPoints: ["src/panel/main.ts"], outfile: "dist/panel.js", target: "es2022" });
fs.copyFileSync(path.join(folder, "bin", server), path.join("dist", server));

const packages = new Set(
  Object.keys(metafile.inputs).map((file) => /.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0]),
);
packages.delete(undefined);
let notices = fs.readFileSync(path.join(folder, "THIRD-PARTY-NOTICES.txt"), "utf8");
for (const bundled of [...packages].sort()) {
  const licence = fs.readdirSync(bundled).find((name) => /^licen[cs]e/i.test(name));
  const { name, version } = JSON.parse(fs.readFileSync(path.join(bundled, "package.json"), "utf8"));
  if (!licence) throw new Error(`${name} has no licence file`);
  notices += `\n==== ${name} ${version} ====\n\n${fs.readFileSync(path.join(bundled, licence), "utf8")}`;
}
fs.writeFileSync("THIRD-PARTY-NOTICES.txt", notices);

// VS Code shows no picture from inside a package, but it does one that stands in the page itself.
const asData = (_, file) => `](data:image/png;base64,${fs.readFileSync(file, "base64")})`;
fs.writeFileSync("dist/readme.md", fs.readFileSync("README.md", "utf8").replace(/\]\((\S+\.png)\)/g, asData));

await createVSIX({
  readmePath: "dist/readme.md",
  rewriteRelativeLinks: false,
  packagePath: path.join(folder, "grammar-ls.vsix"),
  target: `${process.platform}-${process.arch}`,
  dependencies: false,
  allowMissingRepository: true,
  skipLicense: true,
});
