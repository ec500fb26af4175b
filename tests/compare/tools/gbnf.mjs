import { setTimeout as sleep } from "node:timers/promises";
import { Driver, driverFile } from "./driver.mjs";
import { crash, masked } from "./errors.mjs";

const driver = new Driver(() => [process.execPath, driverFile("gbnf-driver.mjs")]);
const REASON = /error parsing grammar: .*|left recursion|does not contain a .*/;
// Short, because llama.cpp takes memory all the while when it hangs.
const PATIENCE_MS = 2000;
const REASON_PATIENCE_MS = 500;

async function judge(file) {
  const accepted = await driver.ask([file], PATIENCE_MS);
  if (accepted === undefined) return { errors: [crash()] };
  if (accepted) return { errors: [] };
  // The reason comes through another pipe than the answer, and may come later.
  for (let waited = 0; !REASON.test(driver.complaints) && waited < REASON_PATIENCE_MS; waited++) await sleep(1);
  const message = REASON.exec(driver.complaints)?.[0] ?? "no reason given";
  const kind = masked(message.replace(/^error parsing grammar: | at( .*)?$/g, ""));
  // Whether a token such as <think> exists is up to the model.
  return { errors: [{ kind, message, moot: kind.startsWith("no vocab") }] };
}

export const gbnf = { name: "gbnf", title: "llama.cpp", notation: "gbnf", suffixes: [".gbnf"], judge };
