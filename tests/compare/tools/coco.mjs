import fs from "node:fs";
import { run, scratch } from "../../process/product.mjs";
import { crash, masked } from "./errors.mjs";

const { folder, write } = scratch();
export const cocoArguments = (file) => [file, "-frames", "/usr/share/coco-cpp", "-o", folder];

// Where Coco/R names symbols without quoting them.
const kinds = [
  [/No production for/, "no production"],
  [/ --> /, "circular derivation"],
  [/cannot be derived to terminals/, "cannot be derived to terminals"],
  [/cannot be reached/, "cannot be reached"],
  [/cannot be distinguished/, "tokens cannot be distinguished"],
];
const isError = (line) => line.startsWith("-- line") || kinds.some(([pattern]) => pattern.test(line));

function errorOf(line) {
  const message = line.replace(/^-- line \d+ col \d+: /, "");
  const kind = kinds.find(([pattern]) => pattern.test(line))?.[1] ?? masked(message);
  return { kind, message: line.trim() };
}

const HEAD = /^\s*(\w+)\s*(?:<[^=]*?>)?\s*(?:\(\.[^]*?\.\))?\s*=/gm;

function ruleAt(file, line) {
  const above = fs.readFileSync(file, "utf8").split("\n").slice(0, line).join("\n");
  return [...above.matchAll(HEAD)].at(-1)?.[1];
}

function judge(file) {
  // Coco/R may write a trace beside its input.
  const copy = write("copy.atg", fs.readFileSync(file));
  // A section of another Coco/R, which this one takes for host code: it is no judge of that file.
  if (/^TERMINALS\b/m.test(fs.readFileSync(file, "utf8")))
    return { errors: [{ kind: "for another Coco/R", message: "it has a section TERMINALS", moot: true }] };
  const { status, stdout } = run("timeout", ["10", "cococpp", ...cocoArguments(copy)]);
  if (status === 0 && stdout.includes("generated"))
    return {
      errors: [],
      conflicts: [...stdout.matchAll(/LL1 warning in (\w+)/g)].map(([, rule]) => rule),
      possibleConflicts: [...stdout.matchAll(/line (\d+) col \d+: .*never be evaluated/g)].map(([, line]) =>
        ruleAt(file, Number(line)),
      ),
    };
  const errors = stdout.split("\n").filter(isError).map(errorOf);
  return { errors: errors.length > 0 ? errors : [crash(stdout)] };
}

export const coco = { name: "coco", title: "Coco/R", notation: "coco", suffixes: [".atg", ".ATG"], judge };
