// The extension in a browser's extension host, as vscode.dev and github.dev run it.
import assert from "node:assert/strict";
import fs from "node:fs";
import test from "node:test";
import { slowGrammar } from "../process/product.mjs";
import { withWorkbench } from "./workbench.mjs";

const files = {
  "sums.grammar": "E -> T + E | T\nT -> id\n",
  "Main.g4": "grammar Main;\nimport Parts;\ns : part EOF ;\n",
  "Parts.g4": "grammar Parts;\npart : 'imported' ;\n",
  "long.grammar": slowGrammar,
};

async function hoverAt(code, line, column, text) {
  await code.goTo(line, column);
  await code.press("Control+k");
  await code.press("Control+i");
  await code.see(".monaco-hover:visible", text);
}

test("in a browser's extension host", (context) =>
  withWorkbench(
    context,
    files,
    { server: "browser" },
    {
      async "a squiggle, its example, a quick fix and the panel"(code) {
        await code.see(".monaco-editor .squiggly-warning");
        await code.see(".statusbar-item", "start E · not LL(1)");
        await hoverAt(code, 1, 1, /FIRST.*id.*all it sees/s);
        await code.goTo(1, 6);
        await code.quickFix("Left-factor");
        await code.see(".statusbar-item", "start E · LL(1)");
        await code.save();
        assert.equal(fs.readFileSync(`${code.folder}/sums.grammar`, "utf8"), "E -> T E'\nE' -> + E | ε\nT -> id\n");
        await code.command("Open Grammar Panel");
        await code.panel.getByRole("rowheader", { name: "E'" }).waitFor();
        await code.command("Close All Editor Groups");
      },

      async "an import is read through the workspace's file system"(code) {
        await code.open("Main.g4");
        await code.see(".statusbar-item", "antlr · start s · LL(1)");
        await code.gone(".monaco-editor .squiggly-error");
        await hoverAt(code, 3, 1, /FIRST.*imported/s);
        await code.goTo(3, 6);
        await code.press("F12");
        await code.see(".tab.active", "Parts.g4");
      },

      async "a long search holds up no hover, and an edit cancels it"(code) {
        await code.open("long.grammar");
        await code.see(".monaco-editor .squiggly-warning");
        await code.command("Make LL(1)");
        await code.see(".statusbar-item, .notification-list-item", "Rewriting the grammar");
        await hoverAt(code, 2, 1, /FIRST.*B/s);
        await code.see(".statusbar-item, .notification-list-item", "Rewriting the grammar");
        await code.page.keyboard.type(" ");
        await code.gone(".statusbar-item, .notification-list-item", "Rewriting the grammar");
      },
    },
  ));
