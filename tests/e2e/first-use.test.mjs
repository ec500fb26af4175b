// What a newcomer meets in real VS Code: files of their own, a calm editor, the panel's worked steps, a dead server.
import assert from "node:assert/strict";
import fs from "node:fs";
import test from "node:test";
import { executable, scratch } from "../process/product.mjs";
import { withWorkbench } from "./workbench.mjs";

const languageIs = (code, name) => code.see("#status\\.editor\\.mode", name);
const clipboardHas = (code, text) =>
  code.page.waitForFunction(async (wanted) => (await navigator.clipboard.readText()).includes(wanted), text);
const saved = async (code, name) => {
  await code.save();
  return fs.readFileSync(`${code.folder}/${name}`, "utf8");
};

const ownFiles = {
  async "a text file is recognised by its content, and notes are left alone"(code) {
    await code.command("Close Primary Side Bar");
    await languageIs(code, "Plain Text");
    await code.open("hw3.txt");
    await code.see(".statusbar-item", "start E · not LL(1)");
    await code.open("english-grammar-notes.txt");
    await code.gone(".statusbar-item", "LL(1)");
    await code.command("New Untitled Text File");
    await code.see(".tab.active", "Untitled");
    await code.page.keyboard.type("S -> S a | b");
    await code.see(".statusbar-item", "start S · not LL(1)");
    await code.command("Revert and Close Editor");
    await code.open("english-grammar-notes.txt");
    await languageIs(code, "Plain Text");
  },

  async "a Markdown file is served, and stays Markdown"(code) {
    await code.open("report.md");
    await code.command("Treat This File as a Grammar");
    await code.see(".statusbar-item", "start L · not LL(1)");
    await code.see(".monaco-editor .squiggly-error");
    await languageIs(code, "Markdown");
    await code.command("Stop Treating This File");
    await code.gone(".monaco-editor .squiggly-error");
  },

  async "what the user says of a plain text is remembered"(code) {
    const reopen = async () => {
      await code.command("Close All Editor Groups");
      await code.reload();
      await code.see(".statusbar-item");
      await code.open("colon.txt");
    };
    await code.open("colon.txt");
    await code.command("Treat This File as a Grammar");
    await code.see(".statusbar-item", "start expr");
    await reopen();
    await code.see(".statusbar-item", "start expr");
    await code.command("Stop Treating This File");
    await languageIs(code, "Plain Text");
  },

  async "a file opens with few hints, no lenses, and a hover that fits"(code) {
    await code.open("sums.grammar");
    await code.see(".view-line", "‹on ) $›");
    assert.equal(await code.page.locator(".view-line", { hasText: "‹" }).count(), 1);
    assert.equal(await code.page.locator(".codelens-decoration").count(), 0);
    await code.open("three.grammar");
    await code.see(".monaco-editor .squiggly-warning");
    for (const column of [1, 6]) {
      await code.goTo(2, column);
      await code.press("Control+k");
      await code.press("Control+i");
      await code.see(".monaco-hover:visible", /FOLLOW/);
      await code.see(".monaco-hover:visible", /all it sees/);
      await code.screenshot(`hover-${column}`);
      const hidden = (content) => content.scrollHeight - content.clientHeight;
      assert.ok((await code.find(".monaco-hover:visible .monaco-hover-content").evaluate(hidden)) <= 1);
      await code.press("Escape");
    }
  },

  async "comments are toggled as the file writes them, and Enter takes no suggestion"(code) {
    await code.open("hashes.ebnf");
    await code.see(".statusbar-item", "start list");
    await code.goTo(2, 1);
    await code.press("Control+/");
    await code.see(".view-line", "# list");
    await code.press("Control+/");
    await code.press("End");
    await code.page.keyboard.type(" it");
    await code.press("Control+Space");
    await code.see(".suggest-widget .monaco-list-row", "item");
    await code.press("Enter");
    assert.match(await saved(code, "hashes.ebnf"), /^list ::= item\* it\n/m);
  },

  async "a fix that cannot work is disabled with its reason"(code) {
    await code.open("hopeless.grammar");
    await code.see(".monaco-editor .squiggly-warning");
    await code.command("Make LL(1)");
    await code.see(".notification-list-item", "No rewrite helps");
    assert.equal(await code.page.locator(".notification-list-item", { hasText: /Request|32803/ }).count(), 0);
    await code.command("Clear All Notifications");
  },

  async "the host code of a Bison file is coloured"(code) {
    await code.open("calc.y");
    await code.page.waitForFunction(() => {
      const line = [...document.querySelectorAll(".view-line")].find(({ textContent }) =>
        textContent.includes("static"),
      );
      return new Set([...(line?.querySelectorAll("span > span") ?? [])].map((span) => span.className)).size > 2;
    });
  },

  async "the panel gives the steps to copy, and keeps the status bar"(code) {
    await code.open("sums.grammar");
    await code.command("Open Grammar Panel");
    await code.panel.getByRole("tab", { name: "Steps" }).click();
    await code.panel.getByRole("table", { name: "FOLLOW" }).getByText("is a start symbol").waitFor();
    await code.panel.getByRole("button", { name: "LaTeX" }).click();
    await clipboardHas(code, "\\emptyset");
    await code.see(".statusbar-item", "start E · LL(1)");
    await code.screenshot("worked-steps");

    await code.panel.getByRole("tab", { name: "Try an input" }).click();
    const input = code.panel.getByLabel("Input", { exact: true });
    await input.fill("a + b");
    await code.panel.getByText("has no definition").waitFor();
    await input.fill("id + ( id + id ) $");
    await code.panel.getByRole("table", { name: "Leftmost derivation" }).waitFor();
    await code.panel.getByRole("button", { name: "Markdown" }).click();
    await clipboardHas(code, "| Stack | Input | Action |");
    const width = () => code.panel.locator(".tree svg").evaluate((svg) => svg.getBoundingClientRect().width);
    const fitted = await width();
    await code.panel.getByRole("button", { name: "Zoom in" }).click();
    assert.ok((await width()) > fitted);
    await code.screenshot("trial");
    await code.panel.getByRole("button", { name: "Save as SVG" }).click();
    await code.see(".quick-input-list .monaco-list-row", "..");
    await code.press("Enter");
    const picture = () =>
      fs.existsSync(`${code.folder}/tree.svg`) ? fs.readFileSync(`${code.folder}/tree.svg`, "utf8") : "";
    for (let i = 0; i < 600 && !picture().includes("</svg>"); i++) await code.page.waitForTimeout(50);
    assert.match(picture(), /<svg xmlns[^]*>id</);
  },

  async "the panel comes back after a reload"(code) {
    await code.reload();
    await code.panel.getByRole("table", { name: "Leftmost derivation" }).waitFor();
  },

  async "the walkthrough's example opens beside it"(code) {
    await code.command("Close All Editor Groups");
    await code.command("Open Walkthrough");
    await code.pick("Get started with grammar-ls");
    await code.find(".getting-started-step .monaco-button", "New Grammar").click();
    await code.see(".editor-group-container.active .tab.active", "Untitled");
    assert.equal(await code.page.locator(".editor-group-container").count(), 2);
  },
};

test("a newcomer's files", (context) =>
  withWorkbench(
    context,
    {
      "english-grammar-notes.txt": "Irregular verbs\n\ngo -> went | gone\nsee -> saw | seen\n",
      "hw3.txt": "Homework 3\n\nE -> E + T | T\nT -> id\n",
      "colon.txt": "expr : term '+' expr | term ;\nterm : 'x' ;\n",
      "report.md": "# Lists\n\nThe grammar is:\n\n```\nL -> L , x | x\n```\n",
      "sums.grammar": "E -> T X\nX -> + T X | ε\nT -> ( E ) | id\n",
      "three.grammar": "E -> E + T | T\nT -> F * T | F\nF -> ( E ) | id\n",
      "hashes.ebnf": "# a list\nlist ::= item*\nitem ::= 'x'\n",
      "hopeless.grammar": "S -> A | B\nA -> a A b | 0\nB -> a B b b | 1\n",
      "calc.y": "%{\nstatic int count = 0; /* of sums */\n%}\n%%\nsum : sum '+' 'n' { ++count; } | 'n' ;\n",
    },
    {},
    ownFiles,
  ));

test("a server that dies", (context) => {
  const { folder } = scratch();
  const files = {
    "a.grammar": "E -> E + n | n\n",
    "bin/server": `#!/bin/sh\necho $$ > '${folder}/pid'\nexec '${executable}' "$@"\n`,
    // A remote window, as this one is, does not take a machine's setting from the user's file.
    ".vscode/settings.json": '{"grammar-ls.serverPath": "${workspaceFolder}/bin/server"}',
  };
  return withWorkbench(
    context,
    files,
    {},
    {
      async "is shown as stopped, and starts again at a click"(code) {
        await code.until(() => fs.existsSync(`${folder}/pid`));
        await code.see(".monaco-editor .squiggly-error");
        await code.command("Open Grammar Panel");
        await code.panel.getByRole("gridcell").first().waitFor();
        process.kill(Number(fs.readFileSync(`${folder}/pid`, "utf8")), "SIGKILL");
        await code.see(".statusbar-item", "grammar-ls stopped");
        await code.panel.getByText("The server has stopped").waitFor();
        await code.gone(".monaco-editor .squiggly-error");
        await code.see(".notification-list-item", "has stopped");
        assert.equal(await code.page.locator(".notification-list-item").count(), 1);
        await code.screenshot("stopped");
        await code.find(".notification-list-item .monaco-button", "Restart").click();
        await code.see(".monaco-editor .squiggly-error");
        await code.panel.getByRole("gridcell").first().waitFor();
      },
    },
  );
});
