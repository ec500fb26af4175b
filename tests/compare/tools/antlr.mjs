import fs from "node:fs";
import path from "node:path";
import { root, scratch } from "../../process/product.mjs";
import { javaDriver } from "./driver.mjs";
import { crash } from "./errors.mjs";

const driver = javaDriver("AntlrDriver", path.join(root, "build/programs/antlr/lib/antlr4.jar"));
const output = path.join(scratch().folder, "output");
const PARSE_PATIENCE_MS = 10_000;

/** The name that ANTLR wants the file of this grammar to have. */
export const fileNameOf = (text) => `${/^\s*(?:lexer\s+|parser\s+)?grammar\s+(\w+)/m.exec(text)?.[1] ?? "Unnamed"}.g4`;

/** Sentences are texts. The driver holds one grammar, so this is of use only until the next is judged. */
function parserOf({ rules, closedRules, hasPredicates }, wantedStart) {
  const start = rules.includes(wantedStart) ? wantedStart : closedRules[0];
  if (!start) return undefined;
  return {
    start,
    hasPredicates,
    derive: async (random, count) => (await driver.ask(["derive", start, random.below(2 ** 30), count])) ?? [],
    spellings: (words) => [words.join(" "), words.join("")],
    read: async (texts) => (await driver.ask(["parse", start, ...texts], PARSE_PATIENCE_MS)) ?? [],
  };
}

function classified(errors) {
  // Whether a file is found depends on the folder that ANTLR is given, and the other errors may follow from that.
  const lacksFile = errors.some(({ kind }) => /CANNOT_FIND_(IMPORTED_GRAMMAR|TOKENS_FILE)/.test(kind));
  return errors.map((error) =>
    /crash|INTERNAL_ERROR/.test(error.kind) ? crash(error.message) : { ...error, moot: error.moot || lacksFile },
  );
}

async function judge(file) {
  fs.rmSync(output, { recursive: true, force: true });
  fs.mkdirSync(output);
  const answer = await driver.ask(["judge", file, output]);
  if (!answer) return { errors: [crash()] };
  return {
    errors: classified(answer.errors),
    parser: (original) => answer.rules && parserOf(answer, original?.start),
    firstSets: () => driver.ask(["first"]),
  };
}

export const antlr = { name: "antlr", title: "ANTLR", notation: "antlr", suffixes: [".g4"], judge };
