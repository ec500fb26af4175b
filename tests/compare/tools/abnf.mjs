// ABNF has no tool of its own. The judge is the parser in npm's `abnf`.
import fs from "node:fs";
import { masked } from "./errors.mjs";

const CORE_RULES = "ALPHA BIT CHAR CR CRLF CTL DIGIT DQUOTE HEXDIG HTAB LF LWSP OCTET SP VCHAR WSP".split(" ");

/** RFC 5234 lets all rules share a margin, where this parser would take each for a continuation of the first. */
function withoutMargin(text) {
  const margin = /^([ \t]*)[^\s;]/m.exec(text)?.[1] ?? "";
  return text.replace(new RegExp(`^[ \\t]{0,${margin.length}}`, "gm"), "");
}

async function judge(file) {
  const { parseString } = await import("abnf");
  const text = withoutMargin(fs.readFileSync(file, "utf8"));
  // After an empty line this parser takes an indented rule, which the RFC's `rulelist` does not.
  if (/^[ \t]+[a-z][a-z\d-]*[ \t]*=/im.test(text))
    return { errors: [{ kind: "syntax error", message: "an indented rule" }] };
  let rules;
  try {
    rules = parseString(text, "grammar", false);
  } catch (error) {
    const reason = error.message.split("\n")[0].replace(/^Error: /, "");
    const kind = reason.startsWith("Expected")
      ? "syntax error"
      : masked(reason.replace(/:.*| \(line .*|(?<=out of order).*/, ""));
    // An RFC may extend the core rules, and those of another RFC.
    const moot = reason.startsWith("Trying to add");
    return { errors: [{ kind, message: `line ${error.location?.start.line}: ${reason}`, moot }] };
  }
  const isDefined = (name) => Object.hasOwn(rules.defs, name) || CORE_RULES.includes(name);
  const missing = rules.refs.filter(({ name }) => !isDefined(name.toUpperCase()));
  // An RFC may use the rules of another without a word in its ABNF.
  return { errors: missing.map(({ name }) => ({ kind: "undefined rule", message: `no rule ${name}`, moot: true })) };
}

export const abnf = { name: "abnf", title: "the ABNF parser", notation: "abnf", suffixes: [".abnf"], judge };
