import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { glsJson, root, run, scratch } from "../process/product.mjs";
import { expectSame } from "./difference.mjs";
import { jars } from "./tools/antlr.mjs";

const { folder: classes } = scratch();
const classPath = [classes, ...jars.map((name) => `/usr/share/java/${name}.jar`)].join(":");

function readWithAntlr(file) {
  if (!fs.existsSync(`${classes}/FirstSets.class`)) {
    const compiled = run("javac", ["-cp", classPath, "-d", classes, `${root}/tests/compare/FirstSets.java`]);
    assert.equal(compiled.status, 0, compiled.stderr);
  }
  const cwd = fs.mkdtempSync(path.join(classes, "grammars-"));
  fs.cpSync(path.dirname(file), cwd, { recursive: true });
  const text = fs.readFileSync(file, "utf8");
  if (/^\s*lexer\s+grammar/m.test(text)) return undefined;
  const lexer = /tokenVocab\s*=\s*(\w+)/.exec(text)?.[1];
  const java = (...args) => run("java", ["-Dfile.encoding=UTF-8", "-cp", classPath, ...args], { cwd });
  if (lexer && java("org.antlr.v4.Tool", `${lexer}.g4`).status !== 0) return undefined;
  const { status, stdout } = java("FirstSets", cwd, path.join(cwd, path.basename(file)));
  return status === 0
    ? stdout
        .trim()
        .split("\n")
        .map((line) => line.split("\t"))
    : undefined;
}

export function compareWithAntlr(file) {
  const lines = readWithAntlr(file);
  if (!lines) return undefined;
  const tokens = lines.filter(([kind]) => kind === "token");
  const names = new Map(tokens.flatMap(([, type, name, literal]) => [type, literal].map((each) => [each, name])));
  const named = (token) => names.get(token) ?? token;
  const theirs = new Map(
    lines.filter(([kind]) => kind === "rule").map(([, name, ...first]) => [name, first.map(named)]),
  );
  const ours = glsJson("sets", file).rules;
  expectSame(
    "rules",
    ours.map(({ name }) => name),
    theirs.keys(),
  );
  for (const { name, first } of ours)
    expectSame(
      `FIRST of ${name}`,
      first.map(([token]) => named(token ?? "empty")),
      theirs.get(name),
    );
  return `FIRST of ${ours.length} rules, with ANTLR`;
}
