// Puts the scripts around the modules that CMake has built in BUILD/wasm: the server alone into BUILD/wasm/dist, for the
// extension and the page, and the command line into the npm package in BUILD/packages. Usage: node build.mjs BUILD
import { build } from "esbuild";
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";

const folder = path.resolve(process.argv[2], "wasm");
const version = /^CMAKE_PROJECT_VERSION:STATIC=(.*)/m.exec(fs.readFileSync(`${folder}/CMakeCache.txt`, "utf8"))[1];

// Emscripten writes CommonJS, and the checkout's own manifest would make that an ES module.
fs.writeFileSync(`${folder}/package.json`, '{ "type": "commonjs" }\n');

async function assemble(module, outdir, entries) {
  fs.rmSync(outdir, { recursive: true, force: true });
  for (const [name, options] of Object.entries(entries)) {
    await build({
      entryPoints: [`src/${name}.ts`],
      outdir,
      bundle: true,
      minify: true,
      target: "es2022",
      logLevel: "warning",
      alias: { "emscripten-module": `${folder}/bin/${module}.js` },
      // It would look for its other half there, which we hand to it.
      define: { "self.location.href": '""' },
      ...options,
    });
  }
  fs.copyFileSync(`${folder}/bin/${module}.wasm`, `${outdir}/grammar-ls.wasm`);
}

const node = { platform: "node" };
await assemble("server", `${folder}/dist`, { "node-worker": node, "browser-worker": {} });

const npm = `${folder}/npm`;
await assemble("command", npm, { "node-worker": node, command: { ...node, banner: { js: "#!/usr/bin/env node" } } });
fs.chmodSync(`${npm}/command.js`, 0o755);
fs.copyFileSync(`${folder}/THIRD-PARTY-NOTICES.txt`, `${npm}/THIRD-PARTY-NOTICES.txt`);
fs.copyFileSync("npm-readme.md", `${npm}/README.md`);
const manifest = {
  name: "grammar-ls",
  version,
  description: "A checker and language server for grammar files: FIRST and FOLLOW, LL(1) conflicts, and their fixes.",
  keywords: ["grammar", "BNF", "EBNF", "LL(1)", "language-server", "ANTLR", "Bison"],
  type: "commonjs",
  bin: { "grammar-ls": "command.js" },
  engines: { node: ">=18" },
};
fs.writeFileSync(`${npm}/package.json`, `${JSON.stringify(manifest, null, 2)}\n`);
const packages = path.resolve(process.argv[2], "packages");
fs.mkdirSync(packages, { recursive: true });
execFileSync("npm", ["pack", "--silent", "--pack-destination", packages], { cwd: npm });
