import assert from "node:assert/strict";
import path from "node:path";
import test from "node:test";
import { executable, root, run, scratch } from "../process/product.mjs";

function tryEditor(command, argumentsFor) {
  const { folder, write } = scratch();
  const file = write("test.grammar", "S -> 😀 b | 😀 c\n");
  const PATH = path.dirname(executable) + path.delimiter + process.env.PATH;
  const env = { PATH, HOME: folder, GRAMMAR: file, LANG: "C.UTF-8" };
  const { stdout, stderr } = run(command, argumentsFor(file), { cwd: root, env, timeout: 120_000 });
  assert.match(stdout, /finding: .*both begin with “😀”/, stderr);
  assert.match(stdout, /hover: [^]*FIRST.*😀/, stderr);
  assert.ok(stdout.endsWith("left: 0\nS -> 😀 S'\nS' -> b | c\n"), stdout + stderr);
}

test("Neovim shows a finding and a hover, and applies a quick fix", () => {
  const setUp = ["--headless", "-u", "NONE", "-i", "NONE", "-n", "--cmd", "luafile editors/neovim/grammar-ls.lua"];
  tryEditor("nvim", (file) => [...setUp, file, "-c", "luafile tests/e2e/neovim.lua", "-c", "qall!"]);
});

test("Eglot shows a finding and a hover, and applies a quick fix", () => {
  const setUp = ["--batch", "-f", "package-initialize", "-l", "editors/emacs/grammar-ls.el"];
  tryEditor("emacs", () => [...setUp, "-l", "tests/e2e/eglot.el"]);
});
