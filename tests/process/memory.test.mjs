import assert from "node:assert/strict";
import test from "node:test";
import { executable, run, scratch } from "./product.mjs";

const { write } = scratch();
const onLinux = { skip: process.platform !== "linux" };

test("a lack of memory is named, by a subcommand and by the server", onLinux, () => {
  const limited = (...words) =>
    run("bash", ["-c", 'ulimit -s 8192 -v 30000; exec timeout 20 "$0" "$@"', executable, ...words]);
  const large = Array.from({ length: 50_000 }, (_, i) => `r${i} -> a r${i + 1}\n`).join("");
  const checked = limited("check", write("large.grammar", large));
  assert.deepEqual([checked.status, checked.stderr], [2, "grammar-ls: There is not enough memory.\n"]);
  const served = limited();
  assert.equal(served.status, 2);
  assert.match(served.stderr, /the server cannot go on: thread/);
});
