// What belongs to a file stays with it through --write, and a write that fails loses nothing.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import test from "node:test";
import { executable, gls, run, scratch } from "./product.mjs";

const { folder, write } = scratch();
const text = "E -> E + T | T\nT -> id\n";
const isFixed = (file) => fs.readFileSync(file, "utf8").includes("E'");
const beside = (file) => fs.readdirSync(path.dirname(file)).sort();
const onLinux = { skip: process.platform !== "linux" };
const asRoot = { skip: process.platform !== "linux" || process.getuid() !== 0 };

/** As a user without a name, who is in the group 4242 too. Node itself may lie where only root can run it. */
function asColleague(...args) {
  fs.chmodSync(folder, 0o755);
  const home = path.dirname(fs.realpathSync(executable));
  const isScript = fs.readFileSync(executable, "latin1").startsWith("#!");
  const copy = path.join(folder, "program", path.basename(fs.realpathSync(executable)));
  fs.cpSync(isScript ? home : executable, isScript ? path.dirname(copy) : copy, { recursive: true });
  if (isScript) fs.copyFileSync(process.execPath, `${folder}/program/node`);
  const command = isScript ? [`${folder}/program/node`, copy] : [copy];
  return run("setpriv", ["--reuid=65534", "--regid=65534", "--groups=4242", ...command, ...args], { cwd: folder });
}

test("hard links and symbolic links stay", onLinux, () => {
  const file = write("links/a.txt", text);
  fs.linkSync(file, `${folder}/links/hard.txt`);
  fs.symlinkSync("a.txt", `${folder}/links/soft.txt`);
  assert.equal(gls(["fix", "--write", `${folder}/links/soft.txt`]).status, 0);
  assert.ok(isFixed(file) && isFixed(`${folder}/links/hard.txt`));
  assert.ok(fs.lstatSync(`${folder}/links/soft.txt`).isSymbolicLink());
  assert.deepEqual(beside(file), ["a.txt", "hard.txt", "soft.txt"]);
});

test("a shorter text leaves no tail of the old one", onLinux, () => {
  const file = write("short/a.txt", "S    ->      a\n");
  fs.linkSync(file, `${folder}/short/b.txt`);
  assert.equal(gls(["format", "--write", file]).status, 0);
  assert.equal(fs.readFileSync(file, "utf8"), "S -> a\n");
});

test("the mode, the access list and the extended attributes stay, and the folder's list is not added", onLinux, (t) => {
  const [file, plain] = [write("lists/a.txt", text), write("lists/plain.txt", text)];
  if (run("setfacl", ["-m", "user:65534:rw,group::---", file]).status !== 0)
    return t.skip("The disk has no such lists.");
  run("setfattr", ["-n", "user.tag", "-v", "mine", file]);
  run("setfacl", ["-d", "-m", "user:4243:rw", path.dirname(file)]);
  const describe = () =>
    [file, plain].map((each) => run("getfattr", ["-d", "-m", "-", each]).stdout + fs.statSync(each).mode);
  const before = describe();
  for (const each of [file, plain]) assert.ok(gls(["fix", "--write", each]).status === 0 && isFixed(each));
  assert.deepEqual(describe(), before);
});

test("a colleague's file keeps its owner and group, also in a folder that is closed", asRoot, () => {
  for (const mode of [0o777, 0o755]) {
    const file = write(`shared-${mode}/a.txt`, text);
    fs.chmodSync(path.dirname(file), mode);
    fs.chownSync(file, 4243, 4242);
    fs.chmodSync(file, 0o660);
    assert.equal(asColleague("fix", "--write", file).status, 0);
    const { uid, gid, mode: kept } = fs.statSync(file);
    assert.deepEqual([uid, gid, kept & 0o777, isFixed(file), beside(file)], [4243, 4242, 0o660, true, ["a.txt"]]);
  }
});

test("a file that may not be written, and a folder that may not be read, are named", asRoot, () => {
  const file = write("guarded/a.grammar", text);
  fs.chmodSync(path.dirname(file), 0o777);
  const refused = asColleague("fix", "--write", file);
  assert.deepEqual([refused.status, isFixed(file), beside(file)], [2, false, ["a.grammar"]]);
  assert.match(refused.stderr, /cannot write .*a\.grammar: Permission denied/);
  fs.mkdirSync(`${folder}/guarded/closed`, 0o700);
  write("guarded/closed/b.grammar", text);
  for (const mode of [0o700, 0o744]) {
    fs.chmodSync(`${folder}/guarded/closed`, mode);
    const checked = asColleague("check", "guarded");
    assert.equal(checked.status, 2);
    assert.match(checked.stderr, /cannot read guarded\/closed: Permission denied/);
  }
});

test("a write that runs out of room leaves the old text and no other file", onLinux, () => {
  // The old text fits the limit of 1024 bytes and the new one does not; then neither does.
  for (const size of [1020, 5000]) {
    const old = `${text}//`.padEnd(size, "x");
    const file = write(`full-${size}/a.txt`, old);
    const { status, stderr } = run("bash", ["-c", 'ulimit -f 1; exec "$0" fix --write "$1"', executable, file]);
    assert.deepEqual([status, fs.readFileSync(file, "utf8"), beside(file)], [2, old, ["a.txt"]]);
    assert.match(stderr, /cannot write .*: File too large/);
  }
});

test("output that cannot be written is an error", onLinux, () => {
  const full = fs.openSync("/dev/full", "w");
  const { status, stderr } = gls(["fix", write("out.txt", text)], { stdio: ["ignore", full, "pipe"] });
  assert.equal(status, 2);
  assert.match(stderr, /cannot write to the standard output/);
});

test("a reader that stops early is no error", onLinux, () => {
  const file = write("long.txt", Array.from({ length: 5000 }, (_, i) => `R${i} -> t${i} R${i + 1} | end\n`).join(""));
  const { status, stderr } = run("bash", ["-c", 'set -o pipefail; "$0" sets "$1" | head -1', executable, file]);
  assert.deepEqual([status, stderr], [0, ""]);
});

test("no escape of a grammar reaches a terminal, and a pipe gets every byte", onLinux, () => {
  const file = write("escape.txt", 'S -> "\x1b]0;title\x07" a | b // \x1b[2J\n');
  const env = { ...process.env, TERM: "xterm" };
  for (const command of ["fix", "format"]) {
    const { stdout } = run("script", ["-qec", `"${executable}" ${command} "${file}"`, `${folder}/typescript`], { env });
    assert.match(stdout, /\ufffd\]0;title/);
    assert.ok(!stdout.includes("\x1b]") && !stdout.includes("\x1b[2J"));
    assert.ok(gls([command, file]).stdout.includes("\x1b[2J"));
  }
});
