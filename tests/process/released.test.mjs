// What worked with a release keeps working: a list may grow, and all else stays.
import assert from "node:assert/strict";
import fs from "node:fs";
import test from "node:test";
import { describe } from "./released.mjs";

const released = JSON.parse(fs.readFileSync(new URL("../data/released.json", import.meta.url), "utf8"));
const current = await describe();

function expectKept(before, now, path) {
  if (Array.isArray(before))
    assert.deepEqual(
      before.filter((each) => !now.includes(each)),
      [],
      `${path} has lost these`,
    );
  else if (typeof before !== "object") assert.equal(now, before, path);
  else for (const key of Object.keys(before)) expectKept(before[key], now[key], `${path}.${key}`);
}

test("the released command line still works", () =>
  expectKept(released.commandLine, current.commandLine, "commandLine"));
test("the released settings and requests still work", () => expectKept(released.server, current.server, "server"));
test("stored grammars open whole, and mean the same", () => expectKept(released.stored, current.stored, "stored"));
