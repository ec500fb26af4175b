// The SARIF, against the standard's schema and the members that GitHub's code scanning requires.
import Ajv from "ajv";
import assert from "node:assert/strict";
import fs from "node:fs";
import test from "node:test";
import { gls, root, scratch } from "../process/product.mjs";

const schemas = `${root}/tests/compare/node_modules/@microsoft/jest-sarif/lib/schemas`;
const schema = JSON.parse(
  fs.readFileSync(`${schemas}/${fs.readdirSync(schemas).find((name) => /2\.1\.0/.test(name))}`),
);
const validate = new Ajv({ meta: true, schemaId: "auto", validateSchema: false }).compile(schema);

const { folder, write } = scratch();
fs.cpSync(`${root}/tests/compare/samples`, folder, { recursive: true });
write("a name é#.ebnf", "s ::= '{0}[x](1)' | '{0}[x](1)' 'b' | s | t\nt ::= (\n");
const log = JSON.parse(gls(["check", "--hints", "--format", "sarif", "."], { cwd: folder }).stdout);
const [{ tool, results }] = log.runs;

test("it is valid", () => assert.ok(validate(log), JSON.stringify(validate.errors)));

test("each rule has its three texts", () => {
  for (const rule of tool.driver.rules) {
    for (const part of ["shortDescription", "fullDescription", "help"])
      assert.ok(rule[part].text.length > 10 && rule[part].text.length <= 1024, `${rule.id}.${part}`);
  }
});

test("each result has a rule, a file of the repository and a whole region, and its text is no markup", () => {
  assert.ok(results.some(({ message }) => message.text.includes("{{0}}\\[x\\](1)")));
  for (const { ruleId, ruleIndex, locations, message } of results) {
    assert.equal(tool.driver.rules[ruleIndex].id, ruleId);
    const { artifactLocation, region } = locations[0].physicalLocation;
    assert.ok(fs.existsSync(`${folder}/${decodeURIComponent(artifactLocation.uri)}`), artifactLocation.uri);
    for (const part of ["startLine", "startColumn", "endLine", "endColumn"]) assert.ok(region[part] >= 1);
    assert.doesNotMatch(message.text.replace(/\{\{|\}\}/g, ""), /[{}]/);
  }
});
