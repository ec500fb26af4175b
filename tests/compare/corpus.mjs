// Runs the rewrites over every real grammar under a folder, and checks what must hold for any of them.
// Usage: node corpus.mjs FOLDER
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import test from "node:test";
import { gls, glsJson, scratch } from "../process/product.mjs";
import { grammarsIn } from "./folder.mjs";

const { folder, write } = scratch();
fs.cpSync(process.argv[2], path.join(folder, "corpus"), { recursive: true });
const findingsOf = (file) => glsJson("check", file).files[0].diagnostics;
const has = (findings, ...codes) => findings.some(({ code }) => codes.includes(code));
/** A terminal goes by its first spelling in the file, which a rewrite may move. */
const spelled = (token) =>
  String(token)
    .replace(/^%x([0-9A-F]{2})$/i, (_, code) => `"${String.fromCharCode(parseInt(code, 16))}"`)
    .replace(/^%s/, "")
    .replaceAll('"', "'");
const setsOf = (file) =>
  new Map(glsJson("sets", file).rules.map(({ name, first }) => [name, first.map(spelled).sort()]));

function rewrite(file, ...command) {
  const { status, stderr } = gls([...command, "--write", file]);
  assert.ok(status === 0 || (status === 1 && command[0] === "fix"), `${command[0]}: ${stderr}`);
  return fs.readFileSync(file, "latin1");
}

for (const name of grammarsIn(process.argv[2])) {
  const file = path.join(folder, "corpus", name);
  const findings = findingsOf(file);
  if (has(findings, "syntax", "not-a-grammar") || gls(["sets", file]).stdout === "") continue;

  test(name, (context) => {
    const original = fs.readFileSync(file);
    context.after(() => fs.writeFileSync(file, original));
    const before = setsOf(file);
    for (const to of ["arrow", "bnf", "ebnf", "yacc", "antlr"]) {
      const converted = write("converted", gls(["convert", "--to", to, file]).stdout);
      assert.ok(!has(findingsOf(converted), "syntax") && setsOf(converted).size >= before.size, `convert to ${to}`);
    }

    assert.equal(rewrite(file, "format"), rewrite(file, "format"), "a second format changed the file");
    assert.deepEqual(setsOf(file), before);

    fs.writeFileSync(file, original);
    assert.ok(rewrite(file, "fix") === rewrite(file, "fix"), "a second fix changed the file");
    assert.ok(!has(findingsOf(file), "syntax"));
    const [start] = glsJson("sets", file).start;
    if (!has(findings, "unproductive-rule")) assert.deepEqual(setsOf(file).get(start), before.get(start));
  });
}

const postgresql = path.join(folder, "corpus/large/postgresql.grammar");
test("PostgreSQL's rules", { skip: !fs.existsSync(postgresql) }, () => {
  const rulesWith = (findings, pattern) =>
    new Set(findings.filter(({ code }) => pattern.test(code)).map(({ rule }) => rule));
  const findings = findingsOf(postgresql);
  const recursive = rulesWith(findings, /left-recursion/);
  assert.equal(recursive.size, 110);
  assert.equal([...rulesWith(findings, /conflict|factoring/)].filter((rule) => !recursive.has(rule)).length, 229);

  const size = () => fs.readFileSync(postgresql, "utf8").split(/\s+/).length;
  const before = size();
  rewrite(postgresql, "fix", "--only", "left-recursion");
  assert.ok(!has(findingsOf(postgresql), "left-recursion") && size() <= 2 * before);
});
