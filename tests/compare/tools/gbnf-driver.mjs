// The llama.cpp end of driver.mjs. A request names a file, and the answer says whether llama.cpp takes it. Its parser
// needs no model. It has a process of its own because it prints its reasons, and can overflow the stack.
import fs from "node:fs";
import readline from "node:readline";
import { getLlama } from "node-llama-cpp";

const llama = await getLlama({
  gpu: false,
  build: "never",
  skipDownload: true,
  logger: (_, message) => console.error(message),
});
console.log("ready");
for await (const request of readline.createInterface({ input: process.stdin })) {
  const grammar = fs.readFileSync(decodeURIComponent(request), "utf8");
  const accepted = await llama.createGrammar({ grammar }).then(Boolean, () => false);
  console.log(JSON.stringify(accepted));
}
