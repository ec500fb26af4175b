// Holds another build against the native one: on each grammar under a folder, both must print the same.
// Usage: node builds.mjs FOLDER COMMAND...
import assert from "node:assert/strict";
import test from "node:test";
import { gls, run } from "../process/product.mjs";
import { grammarsIn } from "./folder.mjs";

const [cwd, program, ...lead] = process.argv.slice(2);

function expectSame(args) {
  const [native, other] = [gls(args, { cwd }), run(program, [...lead, ...args], { cwd })];
  for (const part of ["status", "stderr"]) assert.equal(other[part], native[part], args.join(" "));
  const lines = other.stdout.split("\n");
  const line = native.stdout.split("\n").findIndex((each, index) => each !== lines[index]);
  assert.ok(
    other.stdout === native.stdout,
    `${args.join(" ")} differs at line ${line + 1}: ${lines[line]?.slice(0, 300)}`,
  );
}

const names = grammarsIn(cwd);
test("check", () => expectSame(["check", "--hints", ...names]));
// Each of the other subcommands takes its turn, as starting the other build is slow.
const commands = [
  ["sets"],
  ["fix"],
  ["table"],
  ["explain"],
  ["format"],
  ["convert", "--to", "antlr"],
  ["reading"],
  ["diagram"],
];
for (const [index, name] of names.entries()) {
  const [command, ...flags] = commands[index % commands.length];
  test(`${command} ${name}`, () => expectSame([command, name, ...flags]));
}
