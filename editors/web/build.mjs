// Builds the page into BUILD/web, around the server in BUILD/wasm/dist. Usage: node build.mjs BUILD
import { build } from "esbuild";
import fs from "node:fs";
import path from "node:path";
import { noticesOf } from "../../tools/notices.mjs";

const folder = path.resolve(process.argv[2]);
const outdir = path.join(folder, "web");
const examples = fs
  .readdirSync("../../examples")
  .map((name) => ({ name, text: fs.readFileSync(`../../examples/${name}`, "utf8") }));

fs.rmSync(outdir, { recursive: true, force: true });
fs.cpSync("static", outdir, { recursive: true });
const borrowed = ["../vscode/icon.svg", "../vscode/media/panel.css"];
const [worker, wasm] = ["browser-worker.js", "grammar-ls.wasm"].map((name) => path.join(folder, "wasm/dist", name));
for (const file of [...borrowed, wasm]) fs.copyFileSync(file, path.join(outdir, path.basename(file)));

const bundle = await build({
  entryPoints: { page: "src/main.ts", frame: "src/frame.ts", panel: "../vscode/src/panel/main.ts" },
  outdir,
  bundle: true,
  minify: true,
  metafile: true,
  target: "es2022",
  logLevel: "warning",
  define: { EXAMPLES: JSON.stringify(examples), WORKER: JSON.stringify(fs.readFileSync(worker, "utf8")) },
});
const inServer = fs.readFileSync(path.join(folder, "wasm/THIRD-PARTY-NOTICES.txt"), "utf8");
fs.writeFileSync(path.join(outdir, "THIRD-PARTY-NOTICES.txt"), inServer + noticesOf([bundle]));
