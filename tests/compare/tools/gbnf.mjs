import fs from "node:fs";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { root } from "../../process/product.mjs";
import { Driver, driverFile } from "./driver.mjs";
import { crash, masked } from "./errors.mjs";

const library = path.join(root, "build/programs/llama.cpp/lib/libllama.so");
const driver = new Driver(() => ["/usr/bin/python3", "-B", driverFile("gbnf_driver.py"), library]);
const REASON = /error parsing grammar: .*|left recursion|does not contain a .*/;
// Short, because llama.cpp takes memory all the while when it hangs.
const PATIENCE_MS = 2000;
const REASON_PATIENCE_MS = 500;
const MOST_REPETITIONS = 2000;

/** We follow llama.cpp 0.4.0, which takes two things that the judge's older build refuses. */
function isTakenByLaterBuilds(message, file) {
  if (message.includes("unknown escape at \\-")) return true;
  const counts = [...fs.readFileSync(file, "utf8").matchAll(/\{\s*(\d+)\s*,\s*(\d+)\s*\}/g)];
  const isLoop = ([, least, most]) => Number(least) < MOST_REPETITIONS && Number(most) > MOST_REPETITIONS;
  return message.includes("number of repetitions") && counts.some(isLoop);
}

async function judge(file) {
  const accepted = await driver.ask([file], PATIENCE_MS);
  if (accepted === undefined) return { errors: [crash()] };
  if (accepted) return { errors: [] };
  // The reason comes through another pipe than the answer, and may come later.
  for (let waited = 0; !REASON.test(driver.complaints) && waited < REASON_PATIENCE_MS; waited++) await sleep(1);
  const message = REASON.exec(driver.complaints)?.[0] ?? "no reason given";
  const kind = masked(message.replace(/^error parsing grammar: | at( .*)?$/g, ""));
  // Whether a token such as <think> exists is up to the model.
  return { errors: [{ kind, message, moot: kind.startsWith("no vocab") || isTakenByLaterBuilds(message, file) }] };
}

export const gbnf = { name: "gbnf", title: "llama.cpp", notation: "gbnf", suffixes: [".gbnf"], judge };
