// Times the executable against Coco/R on the same rules, and prints ratios. docs/performance.md has the method.
// Usage: node bench.mjs [--edits N] [--only rules|editing|shapes|parsing|generated|lalr|growth|page] [--growth PATTERN] [FILE...]
import fs from "node:fs";
import path from "node:path";
import { parseArgs } from "node:util";
import { gzipSync } from "node:zlib";
import { cocoArguments } from "../compare/coco.mjs";
import { executable, root, run, scratch } from "../process/product.mjs";
import { timeEditing } from "./editing.mjs";
import { measureGenerated } from "./generated.mjs";
import { measureLalr } from "./lalr.mjs";
import { measureGrowth } from "./growth.mjs";
import { asArrow, asCoco, awkwardShapes, generated, rulesOf, tenCopies } from "./grammars.mjs";

const { values, positionals } = parseArgs({
  options: {
    edits: { type: "string", default: "5000" },
    only: { type: "string" },
    growth: { type: "string", default: "" },
  },
  allowPositionals: true,
});
const { write } = scratch();
const wanted = (part) => (values.only ?? part) === part;
const quantile = (times, share) => [...times].sort((a, b) => a - b)[Math.floor((times.length - 1) * share)];
const median = (times) => quantile(times, 0.5);
const round = (number) => Number(number.toPrecision(3));
const row = (measure, result) => console.log(`  ${measure.padEnd(44)}${result}`);

/** The median time of the whole process in milliseconds, with its output discarded. */
function time(command, args, runs) {
  const flags = ["--shell=none", "--ignore-failure", "--style=none", `--runs=${runs}`];
  const line = [command, ...args].map((word) => JSON.stringify(word)).join(" ");
  const report = write("times.json", "");
  run("hyperfine", [...flags, `--export-json=${report}`, line]);
  const [{ median, exit_codes: codes }] = JSON.parse(fs.readFileSync(report, "utf8")).results;
  if (codes.some((code) => code !== 0 && code !== 1)) throw new Error(`${line} ended with status ${codes[0]}`);
  return median * 1000;
}

const megabytes = (args) =>
  Number(run("/usr/bin/time", ["-qf%M", executable, ...args], { stdio: ["ignore", "ignore", "pipe"] }).stderr) / 1024;

async function measure(title, file, rules) {
  console.log(`${title}: ${rules.length} rules`);
  const coco = time("cococpp", cocoArguments(write("rules.atg", asCoco(rules))), 3);
  const against = (ms) => `${round(ms)} ms, 1/${round(coco / ms)} of Coco/R`;
  row("Coco/R", `${round(coco)} ms`);
  const [one, ten] = [write("one.grammar", asArrow(rules)), write("ten.grammar", asArrow(tenCopies(rules)))];
  if (wanted("rules")) {
    row("check", against(time(executable, ["check", file], 31)));
    const explain = time(executable, ["explain", file], 3);
    row("explain", `${round(explain)} ms, ${round(explain / coco)} times Coco/R`);
    const slower = time(executable, ["check", ten], 11) / time(executable, ["check", one], 31);
    const larger = megabytes(["check", ten]) / megabytes(["check", one]);
    row("check of ten copies", `${round(slower)} times the time of one, ${round(larger)} times the memory`);
  }
  if (!wanted("editing")) return;
  const { key, hover, actions, memory } = await timeEditing(file, Number(values.edits));
  row("keystroke to diagnostics, median", against(median(key)));
  row("keystroke to diagnostics, p99", against(quantile(key, 0.99)));
  row("hover, median", against(median(hover)));
  row("list of code actions, median", against(median(actions)));
  row(
    `peak memory over ${key.length} edits`,
    `${round(quantile(memory, 0.1))} MB after a tenth, ${round(memory.at(-1))} MB at the end`,
  );
  const wasm = await timeEditing(file, Number(values.edits), path.join(root, "build/wasm/npm/command.js"));
  row(
    "keystroke in WebAssembly, median",
    `${round(median(wasm.key))} ms, ${round(median(wasm.key) / median(key))} times native`,
  );
  const copies = await timeEditing(ten, 1000);
  row(
    "keystroke in ten copies, median",
    `${round(median(copies.key))} ms, 1/${round(copies.open / median(copies.key))} of a fresh analysis`,
  );
}

function growth(title, size, argumentsFor) {
  const [small, large] = [size / 10, size].map((each) => time(executable, argumentsFor(each), 5));
  row(`${title}, ${size}`, `${round(large)} ms, ${round(large / small)} times a tenth of the size`);
}

if (wanted("rules") || wanted("editing")) {
  if (positionals.length === 0)
    await measure("Generated", write("generated.grammar", asArrow(generated())), generated());
  for (const file of positionals) await measure(path.basename(file), path.resolve(file), rulesOf(file, write));
}
if (wanted("shapes")) {
  console.log("check of awkward shapes");
  for (const [title, size, make] of awkwardShapes)
    growth(title, size, (each) => ["check", write("shape.grammar", asArrow(make(each)))]);
}
if (wanted("parsing")) {
  console.log("parse");
  const parse = (grammar, text) => ["parse", path.join(root, "examples", grammar), write("input", text)];
  growth("JSON objects", 50_000, (size) =>
    parse("json.ebnf", JSON.stringify(Array(size).fill({ a: [1.5, "x"], b: null }))),
  );
  growth("statements", 50_000, (size) => parse("calculator.ebnf", "let x = f(1, y) * -2; # note\n".repeat(size)));
}
if (wanted("generated")) {
  console.log("Generated parsers, from JSON text to a tree");
  measureGenerated(write, row);
}
if (wanted("lalr")) measureLalr(positionals, { time, write, row });
if (wanted("growth")) {
  console.log("Ten times the input, with the grammar that grows worst");
  await measureGrowth(new RegExp(values.growth), write, row);
}
if (wanted("page")) {
  const folder = path.join(root, "build/web");
  const loaded = fs.readdirSync(folder).filter((name) => !name.endsWith(".txt"));
  const bytes = loaded.reduce((sum, name) => sum + gzipSync(fs.readFileSync(path.join(folder, name))).length, 0);
  console.log("The web page");
  row("download, with gzip", `${round(bytes / 1e6)} MB`);
}
