// The packed extension in real VS Code. Screenshots are left in build/screenshots.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import test from "node:test";
import { root } from "../process/product.mjs";
import { withWorkbench } from "./workbench.mjs";

const example = (name) => fs.readFileSync(path.join(root, "examples", name), "utf8");
const wide = Array.from({ length: 705 }, (_, i) => `R${i} -> t${i % 512} R${(i + 1) % 705} | t${(i * 7 + 1) % 512}\n`);

const sums = "%token NUMBER\n%left '+'\n%left '*'\n%%\nsum: sum '+' sum\n   | sum '*' sum\n   | NUMBER\n   ;\n";

const editing = {
  async "a typed rule gets a squiggle, a hover and a quick fix"(code) {
    await code.command("Close Primary Side Bar");
    await code.goTo(1, 1);
    await code.page.keyboard.type("T -> int * T | int");
    await code.see(".monaco-editor .squiggly-warning");
    await code.see(".statusbar-item", "arrow · start T · not LL(1)");
    await code.goTo(1, 1);
    await code.press("Control+k");
    await code.press("Control+i");
    await code.see(".monaco-hover:visible", /FIRST.*int.*FOLLOW/s);
    await code.goTo(1, 7);
    await code.quickFix("Left-factor");
    await code.gone(".monaco-editor .squiggly-warning");
    await code.see(".statusbar-item", "start T · LL(1)");
    await code.save();
    assert.equal(fs.readFileSync(`${code.folder}/grammar.txt`, "utf8"), "T -> int T'\nT' -> * T | ε");
  },

  async "a byte order mark that Bison refuses has a quick fix"(code) {
    await code.open("marked.y");
    await code.see(".monaco-editor .squiggly-error");
    await code.goTo(1, 1);
    await code.quickFix("Save with the encoding");
    await code.pick("Save with Encoding");
    await code.see(".quick-input-list .monaco-list-row", "UTF-16");
    await code.find(".quick-input-list .monaco-list-row", /^UTF-8\s*utf8$/).click();
    await code.gone(".monaco-editor .squiggly-error");
    assert.equal(fs.readFileSync(`${code.folder}/marked.y`, "utf8"), sums);
  },

  async "one undo takes a recursion fix back"(code) {
    await code.open("expressions.grammar");
    await code.see(".monaco-editor .squiggly-error");
    await code.goTo(2, 6);
    await code.quickFix("left recursion");
    await code.gone(".monaco-editor .squiggly-error");
    await code.press("Control+z");
    await code.see(".monaco-editor .squiggly-error");
    await code.save();
    assert.equal(fs.readFileSync(`${code.folder}/expressions.grammar`, "utf8"), example("expressions.grammar"));
  },

  async "a large fix is shown in the refactor preview, and applied whole"(code) {
    await code.open("operators.grammar");
    await code.see(".monaco-editor .squiggly-error");
    await code.command("Make LL(1)");
    await code.see(".bulk-edit-panel .monaco-list-row", "operators.grammar");
    assert.equal(await code.page.locator(".tab.dirty, .notification-list-item:has-text('Rewrote')").count(), 0);
    await code.screenshot("preview");
    await code.find(".bulk-edit-panel .monaco-button", "Apply").click();
    await code.see(".statusbar-item", "start E · LL(1)");
    await code.see(".notification-list-item", /Rewrote.*From the loosest/s);
    await code.command("Clear All Notifications");
    await code.command("Revert File");
    await code.see(".monaco-editor .squiggly-error");
    await code.goTo(1, 6);
    await code.quickFix("each level of precedence");
    await code.see(".bulk-edit-panel .monaco-list-row", "operators.grammar");
    assert.equal(await code.page.locator(".notification-list-item").count(), 0);
    await code.find(".bulk-edit-panel .monaco-button", "Apply").click();
    await code.see(".notification-list-item", "From the loosest");
    await code.command("Clear All Notifications");
    await code.command("Revert and Close Editor");
    await code.gone(".tab.dirty");
  },

  async "a command leaves a grammar alone while another file is in front"(code) {
    await code.open("notes.txt");
    await code.command("Make LL(1)");
    await code.see(".notification-list-item", "notes.txt is not a grammar");
    assert.equal(await code.page.locator(".tab.dirty").count(), 0);
    await code.command("Clear All Notifications");
    await code.command("Revert and Close Editor");
    await code.open("expressions.grammar");
  },

  async "a JavaCC grammar gets its conflict, a hover, navigation and a fix"(code) {
    await code.open("Calls.jj");
    await code.see(".statusbar-item", "javacc · start call · not LL(1)");
    await code.see(".monaco-editor .squiggly-warning");
    await code.goTo(3, 21);
    await code.press("F12");
    await code.see(".statusbar-item", "Ln 4, Col 6");
    await code.press("Control+k");
    await code.press("Control+i");
    await code.see(".monaco-hover:visible", /FIRST.*<NAME>.*FOLLOW/s);
    await code.screenshot("javacc");
    await code.goTo(3, 21);
    await code.quickFix("Left-factor");
    await code.gone(".monaco-editor .squiggly-warning");
    await code.save();
    assert.match(fs.readFileSync(`${code.folder}/Calls.jj`, "utf8"), /{ name\(\) \[ "\(" "\)" \] }/);
    await code.command("Revert and Close Editor");
    await code.open("expressions.grammar");
  },

  async "an ANTLR file is not judged by LL(1), and a JSON file named .yy gets no error"(code) {
    await code.open("Sums.g4");
    await code.see(".statusbar-item", /antlr · start s · \s*no errors/);
    await code.open("player.yy");
    await code.see(".statusbar-item", "JSON · not a grammar");
    await code.gone(".monaco-editor .squiggly-error");
    await code.open("expressions.grammar");
  },

  async "the panel follows the cursor and the edits"(code) {
    await code.command("Open Grammar Panel");
    await code.panel.getByRole("tab", { name: "Table" }).click();
    await code.panel.locator(".canvas .conflict").first().waitFor();
    await code.command("Focus First Editor Group");
    await code.goTo(3, 1);
    await code.press("Control+k");
    await code.press("Control+i");
    await code.see(".monaco-hover:visible", "FOLLOW");
    await code.screenshot("main");
    await code.command("Make LL(1)");
    await code.see(".statusbar-item", "start E · LL(1)");
    await code.panel.locator(".canvas .conflict").first().waitFor({ state: "detached" });
    await code.save();
  },

  async "a conflict's example opens with both trees, in every theme"(code) {
    await code.open("dangling-else.grammar");
    await code.goTo(3, 1);
    for (const [name, theme] of Object.entries({
      "high-contrast": "Dark High Contrast",
      light: "Light Modern",
      dark: "Dark Modern",
    })) {
      await code.command("Focus First Editor Group");
      await code.press("Control+k");
      await code.press("Control+t");
      await code.see(".quick-input-list .monaco-list-row", "Abyss");
      await code.pick(theme);
      await code.panel.locator(`body.vscode-${name}`).waitFor();
      await code.panel.getByRole("tab", { name: "Sets" }).click();
      await code.panel.locator("button.chip", { hasText: "else" }).last().click();
      await code.panel.getByText("can follow").first().waitFor();
      await code.screenshot(`sets-${name}`);
      await code.panel.getByRole("tab", { name: "Sets" }).press("ArrowRight");
      await code.panel.locator(".canvas .conflict").first().click();
      await code.panel.getByText("cannot choose between:").waitFor();
      await code.screenshot(`table-${name}`);
      await code.panel.getByRole("tab", { name: "Diagram" }).click();
      await code.panel.locator(".railroad svg").waitFor();
      await code.screenshot(`diagram-${name}`);
      await code.panel.getByRole("button", { name: "Show both trees" }).click();
      await code.panel.locator(".forest svg").nth(1).waitFor();
      await code.screenshot(`trees-${name}`);
    }
  },

  async "an input is parsed step by step, and its text stays text"(code) {
    await code.command("Focus First Editor Group");
    await code.open("json.ebnf");
    // The theme's colour for a regular expression in code, and not its dim one for a class of characters.
    await code.page.waitForFunction(() => {
      const pattern = [...document.querySelectorAll(".view-line span span")].find((span) =>
        span.textContent.startsWith("/-?"),
      );
      return pattern && getComputedStyle(pattern).color === "rgb(209, 105, 105)";
    });
    await code.panel.getByRole("tab", { name: "Try an input" }).click();
    await code.panel.getByLabel("Input", { exact: true }).fill('["<b>x</b>", 2]');
    await code.panel.locator(".forest svg", { hasText: "<b>x</b>" }).waitFor();
    await code.panel.getByRole("table", { name: "The parser's steps" }).getByText("accept").waitFor();
    await code.screenshot("steps");
    assert.equal(await code.panel.locator("b").count(), 0);
  },

  async "a sample sentence is filled in, and accepted"(code) {
    await code.panel.getByRole("textbox", { name: "Input" }).fill("?");
    await code.panel.getByText("Rejected").waitFor();
    await code.panel.getByRole("button", { name: "Sample" }).click();
    await code.panel.getByText("Accepted by").waitFor();
    await code.screenshot("sample");
  },

  async "a diagram is saved as SVG, and a parser is generated"(code) {
    await code.command("Focus First Editor Group");
    await code.goTo(6, 1);
    await code.panel.getByRole("tab", { name: "Diagram" }).click();
    await code.panel.locator(".railroad svg", { hasText: "object" }).waitFor();
    await code.panel.getByRole("button", { name: "Export as SVG" }).click();
    await code.see(".quick-input-list .monaco-list-row", "..");
    await code.press("Enter");
    const saved = () => fs.readdirSync(code.folder).find((name) => name.endsWith(".svg"));
    const text = () => (saved() ? fs.readFileSync(`${code.folder}/${saved()}`, "utf8") : "");
    for (let i = 0; i < 600 && !text().includes("</svg>"); i++) await code.page.waitForTimeout(50);
    assert.match(text(), /<svg[^]*object/);

    await code.command("Focus First Editor Group");
    await code.command("Generate a Parser");
    await code.pick("JavaScript");
    await code.see(".view-line", "A recursive-descent parser");
    await code.command("Revert and Close Editor");
  },

  async "a large table draws only what is in sight, and is copied as Markdown"(code) {
    await code.command("Focus First Editor Group");
    await code.open("wide.grammar");
    await code.panel.getByRole("tab", { name: "Table" }).click();
    await code.panel.locator(".current .entry").first().waitFor();
    assert.ok((await code.panel.getByRole("gridcell").count()) < 2000);
    await code.panel.locator("input[type=search]:visible").fill("R704");
    await code.panel.locator(".details li", { hasText: /t192 R0\s*PREDICT\s*t192/ }).waitFor();
    await code.panel.getByRole("button", { name: "Markdown" }).click();
    await code.page.waitForFunction(async () => (await navigator.clipboard.readText()).includes("R704"));
    await code.command("Focus First Editor Group");
  },

  async "a conflict appears when a %left is deleted, and a fix brings it back"(code) {
    await code.open("sums.y");
    await code.see(".statusbar-item", "start sum · LALR(1)");
    await code.goTo(3, 1);
    await code.press("Control+Shift+k");
    await code.see(".monaco-editor .squiggly-info");
    await code.see(".statusbar-item", "3 shift/reduce conflicts");
    await code.panel.getByRole("tab", { name: "LR" }).click();
    await code.panel.getByRole("table", { name: "The LALR(1) table" }).getByText("/r").first().waitFor();
    await code.command("Focus First Editor Group");
    await code.goTo(4, 8);
    await code.press("Control+k");
    await code.press("Control+i");
    await code.see(".monaco-hover:visible", /Shifting reads.*Reducing reads/s);
    await code.screenshot("conflict");
    await code.goTo(4, 8);
    await code.quickFix("Declare the usual precedence");
    await code.gone(".monaco-editor .squiggly-info");
    await code.see(".statusbar-item", "start sum · LALR(1)");
    await code.save();
    assert.equal(fs.readFileSync(`${code.folder}/sums.y`, "utf8"), sums);
  },

  async "notes are dimmed, and a click on the verdict tells how the file was read"(code) {
    await code.open("homework.grammar");
    await code.see(".statusbar-item", "LL(1) on 1 assumption");
    // The editor replaces a line's spans whenever it paints, so they are found and measured in one turn of the page.
    await code.page.waitForFunction(() => {
      const spans = [...document.querySelectorAll(".view-line > span > span")];
      const opacityOf = (text) => {
        const span = spans.find(({ textContent }) => textContent.includes(text));
        return span && getComputedStyle(span).opacity;
      };
      return opacityOf("Exercise") === "0.5" && opacityOf("stmt") === "1";
    });
    await code.find(".statusbar-item", "assumption").click();
    await code.see(".quick-input-list .monaco-list-row", /Tokens.*name/);
    await code.see(".quick-input-list .monaco-list-row", /Empty.*vide/);
    await code.screenshot("reading");
    await code.pick("Exercise", "Line 1");
    await code.see(".statusbar-item", "Ln 1,");
  },

  async "an untitled grammar is analysed, converted, and read as the status bar says"(code) {
    await code.command("New Grammar from an Example");
    await code.see(".tab.active", "Untitled");
    await code.see(".monaco-editor .squiggly-error");
    await code.find(".statusbar-item", "not LL(1)").click();
    await code.pick("Target");
    await code.see(".quick-input-title", "Target");
    await code.pick("lr");
    await code.see(".view-line", "grammar-ls: target=lr");
    await code.gone(".monaco-editor .squiggly-error");
    await code.command("Restart the Server");
    await code.command("Convert to Another Notation");
    await code.pick("Yacc", /yacc/i);
    await code.see(".view-line", "%start");
  },
};

test("editing", (context) => {
  const examples = ["expressions.grammar", "dangling-else.grammar", "json.ebnf"].map((name) => [name, example(name)]);
  const files = {
    "grammar.txt": "",
    "Calls.jj": [
      "PARSER_BEGIN(Calls) class Calls {} PARSER_END(Calls)",
      'TOKEN : { <NAME: ( ["a"-"z"] )+> }',
      'void call() : {} { name() "(" ")" | name() }',
      "void name() : {} { <NAME> }",
    ].join("\n"),
    "homework.grammar": [
      "Exercise 3: statements",
      "======================",
      "",
      "stmts -> stmt stmts | vide",
      "stmt -> print name tail",
      "tail -> , name tail | vide",
      "name -> letter | name letter",
      "letter -> a | b | ... | z",
    ].join("\n"),
    "operators.grammar": "E -> E + E | E * E | - E | ( E ) | id\n",
    "Sums.g4": "grammar Sums;\ns : e EOF ;\ne : e '+' e | 'n' ;\n",
    "player.yy": '{\n  "$GMObject":"",\n  "name":"obj_player",\n}\n',
    "notes.txt": "Due on Monday.\n",
    "marked.y": `\uFEFF${sums}`,
    "sums.y": sums,
    "wide.grammar": wide.join(""),
    ...Object.fromEntries(examples),
  };
  return withWorkbench(context, files, {}, editing);
});

test("an untrusted workspace", (context) => {
  const files = { "a.grammar": "E -> E + n | n\n", ".vscode/settings.json": '{"grammar-ls.serverPath": "./missing"}' };
  return withWorkbench(
    context,
    files,
    { trusted: false },
    {
      async "cannot choose the executable"(code) {
        await code.see(".statusbar-item", "Restricted Mode");
        await code.see(".monaco-editor .squiggly-error");
      },
    },
  );
});
