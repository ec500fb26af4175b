// Generated parsers with their drivers, as programs.
import assert from "node:assert/strict";
import { createRequire } from "node:module";
import { gls, run, scratch } from "./product.mjs";

export const { write, folder } = scratch();
const suffixes = { js: "cjs", cpp: "cpp", python: "py" };
export const languages = Object.keys(suffixes);
let count = 0;

export function generate(language, file) {
  const { status, stdout, stderr } = gls(["generate", "--language", language, "--main", file]);
  assert.equal(status, 0, stderr);
  return write(`parser${++count}.${suffixes[language]}`, stdout);
}

export const inJavaScript = (file) => createRequire(import.meta.url)(generate("js", file));

export function compile(source, ...flags) {
  const all = ["-std=c++17", "-Wall", "-Wextra", "-Werror", ...flags, source, "-o", `${folder}/${++count}.exe`];
  const { status, stderr } = run(process.env.CXX ?? "c++", all);
  assert.equal(status, 0, stderr);
  return all.at(-1);
}

/** A function of the driver's arguments and its standard input. */
export function driverOf(language, file) {
  const source = generate(language, file);
  const [command, ...first] =
    language === "cpp" ? [compile(source)] : [language === "js" ? process.execPath : "python3", source];
  return (args, input) => run(command, [...first, ...args], { input, timeout: 60_000 });
}
