import { Driver, driverFile } from "./driver.mjs";
import { crash, masked } from "./errors.mjs";

const driver = new Driver(() => ["/usr/bin/python3", "-B", driverFile("pgen_driver.py")]);

function errorOf({ type, message }) {
  const error = (kind, more) => ({ kind, message: `${type}: ${message}`, ...more });
  // Each copy of pgen has the tokens of its own tokenizer: lib2to3 lacks parso's FSTRING_START and CPython's '...'.
  if (type === "KeyError") return error("unknown operator", { moot: true });
  if (type === "AssertionError" && /^[A-Z][A-Z_\d]*$/.test(message)) return error("unknown token", { moot: true });
  if (type === "AssertionError") return error("undefined name");
  if (message.includes("is ambiguous")) return error("ambiguous rule", { isConflict: true });
  if (/SyntaxError|TokenError|IndentationError/.test(type)) return error("syntax error");
  return error(masked(message));
}

async function judge(file) {
  const refusal = await driver.ask([file]);
  if (refusal === undefined) return { errors: [crash()] };
  return { errors: refusal ? [errorOf(refusal)] : [] };
}

export const pgen = { name: "pgen", title: "pgen", notation: "pgen", suffixes: [".pgen"], judge };
