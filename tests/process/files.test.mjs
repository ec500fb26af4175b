import assert from "node:assert/strict";
import fs from "node:fs";
import test from "node:test";
import { gls, run, scratch } from "./product.mjs";

const { folder, write } = scratch();
const cwd = folder;
const others = Array.from({ length: 12 }, (_, i) => `R${i} -> r${i} R${i + 1}\n`).join("");
const text = `E -> E + T | T\n${others}R12 -> end\nT -> id | id R0\n`;

for (const [name, bytes] of Object.entries({
  "plain.txt": text,
  "no final newline.txt": text.trimEnd(),
  "crlf.txt": text.replaceAll("\n", "\r\n"),
  "cr.txt": text.replaceAll("\n", "\r"),
  "folder/bom-é.txt": `\uFEFF${text}`,
  "latin.txt": Buffer.from(`// café\n${text}`, "latin1"),
})) {
  test(`git applies the patch for ${name}, which does what --write does`, () => {
    const file = write(name, bytes);
    const patch = gls(["fix", "--diff", name], { cwd, encoding: "buffer" }).stdout;
    const applied = run("git", ["-c", "core.autocrlf=false", "apply", "--whitespace=nowarn"], { cwd, input: patch });
    assert.equal(applied.status, 0, applied.stderr);
    const patched = fs.readFileSync(file);

    write(name, bytes);
    assert.equal(gls(["fix", "--write", name], { cwd }).status, 0);
    assert.deepEqual(fs.readFileSync(file), patched);
    assert.equal(gls(["check", name], { cwd }).status, 0);
    assert.equal(gls(["fix", "--diff", name], { cwd }).stdout, "");
  });
}

test("check expands wildcards that the shell has left, and takes a path from the root", () => {
  for (const name of ["One.g4", "Two.g4", "three.txt"])
    write(`wild/${name}`, `grammar ${name.slice(0, 3)};\ns : 'a' ;\n`);
  const paths = (pattern) =>
    JSON.parse(gls(["check", "--format", "json", pattern], { cwd }).stdout).files.map((file) => file.path);
  assert.deepEqual(paths("wild/*.g4"), ["wild/One.g4", "wild/Two.g4"]);
  assert.deepEqual(paths("wild/T?o*"), ["wild/Two.g4"]);
  assert.equal(gls(["check", "wild/*.y"], { cwd }).status, 2);
  assert.equal(gls(["check", `${folder}/wild/One.g4`.replace(/^\w:/, "").replaceAll("\\", "/")], { cwd }).status, 0);
});

test("a file in a code page is written back in it", () => {
  const comment = Buffer.from([0x2f, 0x2f, 0x20, 0xce, 0xc4, 0xb7, 0xa8, 0x0a]); // 文法 in GBK
  const file = write("gbk.txt", Buffer.concat([comment, Buffer.from("S -> a b | a c\n")]));
  assert.equal(gls(["fix", "--write", "--encoding", "gbk", file]).status, 0);
  assert.deepEqual(fs.readFileSync(file), Buffer.concat([comment, Buffer.from("S -> a S'\nS' -> b | c\n")]));
});

test("an import that is a pipe is not read", { skip: process.platform === "win32" }, () => {
  run("mkfifo", ["Pipe.g4"], { cwd });
  write("Main.g4", "grammar Main;\nimport Pipe;\ns : other ;\n");
  assert.match(gls(["check", "Main.g4"], { cwd, timeout: 60_000 }).stdout, /missing-import/);
});
