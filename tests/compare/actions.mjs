// Resolves every action that is on offer at the findings of every real grammar under a folder. Each must give an edit.
// Usage: node actions.mjs FOLDER [FINDINGS], where FINDINGS is the most for a file, spread evenly.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import test from "node:test";
import { pathToFileURL } from "node:url";
import { Client } from "../process/product.mjs";
import { grammarsIn } from "./folder.mjs";

const [folder, most = Infinity] = process.argv.slice(2);

for (const name of grammarsIn(folder)) {
  test(name, async (context) => {
    const client = await new Client().initialize();
    context.after(() => client.stop());
    const file = path.resolve(folder, name);
    const { diagnostics } = (await client.open(pathToFileURL(file).href, fs.readFileSync(file, "utf8"))).params;
    const stride = Math.max(1, Math.ceil(diagnostics.length / Number(most)));
    const seen = new Set();
    for (const { range } of diagnostics.filter((_, index) => index % stride === 0)) {
      // The search of the whole file is offered everywhere, and tried once.
      const only = seen.size > 0 ? ["quickfix", "refactor"] : undefined;
      const listed = await client.ask("codeAction", { range, context: { diagnostics: [], only } });
      assert.equal(listed.error, undefined);
      for (const action of listed.result) {
        const key = JSON.stringify([action.title, action.diagnostics?.[0]?.range ?? range]);
        if (seen.has(key) || action.disabled?.reason) continue;
        seen.add(key);
        const { error, result } = await client.request("codeAction/resolve", action);
        assert.ok(!error && result.edit, `${action.title}, at line ${range.start.line + 1}: ${error?.message}`);
      }
    }
    context.diagnostic(`${seen.size} actions`);
  });
}
