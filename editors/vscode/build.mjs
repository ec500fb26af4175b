// Packs the extension as BUILD/grammar-ls.vsix, with the servers that have been built under CMake's folder BUILD and the
// notices of all that is inside. With --universal those are WebAssembly and Windows too, and it is for every system.
// Usage: node build.mjs BUILD [--universal]
import { createVSIX } from "@vscode/vsce";
import { build } from "esbuild";
import fs from "node:fs";
import path from "node:path";
import { noticesOf } from "../../tools/notices.mjs";

const folder = path.resolve(process.argv[2]);
const universal = process.argv[3] === "--universal";
const here = `${process.platform}-${process.arch}`;
const common = { bundle: true, minify: true, metafile: true, logLevel: "warning", target: "es2022" };
const forHost = { ...common, format: "cjs", external: ["vscode"] };

function copy(from, to) {
  fs.mkdirSync(path.join("dist", to), { recursive: true });
  fs.copyFileSync(path.join(folder, from), path.join("dist", to, path.basename(from)));
}

fs.rmSync("dist", { recursive: true, force: true });
const bundles = [await build({ ...forHost, entryPoints: ["src/launch-node.ts"], outdir: "dist", platform: "node" })];
await build({ ...common, entryPoints: ["src/panel/main.ts"], outfile: "dist/panel.js" });
copy(process.platform === "win32" ? "bin/grammar-ls.exe" : "bin/grammar-ls", here);
if (universal) {
  bundles.push(await build({ ...forHost, entryPoints: ["src/browser/launch-browser.ts"], outdir: "dist" }));
  for (const name of fs.readdirSync(path.join(folder, "wasm/dist"))) copy(`wasm/dist/${name}`, ".");
  copy("windows/bin/grammar-ls.exe", "win32-x64");
} else {
  // The manifest names this entry, and without the WebAssembly build there is nothing for it to start.
  fs.writeFileSync("dist/launch-browser.js", 'throw new Error("This package has no server for a browser.");\n');
}

const inServers = fs.readFileSync(path.join(folder, universal ? "wasm" : "", "THIRD-PARTY-NOTICES.txt"), "utf8");
fs.writeFileSync("THIRD-PARTY-NOTICES.txt", inServers + noticesOf(bundles));

// VS Code shows no picture from inside a package, and the stores take only pictures on the web. So a package that
// GitHub builds links to the repository, and any other has the picture in the page itself.
const { GITHUB_REPOSITORY: repository, GITHUB_SHA: commit } = process.env;
const addressOf = (file) =>
  repository
    ? `https://raw.githubusercontent.com/${repository}/${commit}/${path.posix.join("editors/vscode", file)}`
    : `data:image/png;base64,${fs.readFileSync(file, "base64")}`;
const readme = fs.readFileSync("README.md", "utf8");
fs.writeFileSync(
  "dist/readme.md",
  readme.replace(/\]\((\S+\.png)\)/g, (_, file) => `](${addressOf(file)})`),
);

await createVSIX({
  readmePath: "dist/readme.md",
  rewriteRelativeLinks: Boolean(repository), // This also turns on the stores' check of pictures.
  packagePath: path.join(folder, "grammar-ls.vsix"),
  target: universal ? undefined : here,
  dependencies: false,
  allowMissingRepository: true,
  skipLicense: true,
});
