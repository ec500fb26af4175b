// The page's edits do what was asked, and its panel shows results that are right, whole and in sight.
import assert from "node:assert/strict";
import { fragment, testScenes } from "./browser.mjs";

const sums = "E -> E + T | T\nT -> id";
const phone = { width: 390, height: 800 };

async function openWith(open, text, name = "g.txt") {
  const tab = await open(fragment(name, text));
  await tab.page.waitForFunction((name) => document.title.startsWith(name), {}, name);
  await tab.find("#status", / · /);
  return tab;
}

const edits = {
  async "a rename is refused if the text changes while its box is open"(site, open) {
    const tab = await openWith(open, sums);
    await tab.page.focus(".cm-content");
    await tab.press("F2");
    await tab.find(".cm-dialog input:focus");
    await tab.page.focus(".cm-content");
    await tab.page.keyboard.type("S -> E\n");
    await tab.page.type(".cm-dialog input", "Sum\n");
    await tab.find("#notice", /E was not renamed/);
    assert.equal(await tab.text(), `S -> E\n${sums}`);
  },

  async "a rename tells what it did"(site, open) {
    const tab = await open(fragment("a.txt", "S -> a S | b"));
    await tab.find("#status", /start S/);
    await tab.page.focus(".cm-content");
    await tab.press("F2");
    await tab.find(".cm-dialog input:focus");
    await tab.page.keyboard.type("List\n");
    await tab.find("#notice", /Renamed S to List\./);
    assert.equal(await tab.text(), "List -> a List | b");
  },

  async "Make LL(1) tells why it allows a dangling else"(site, open) {
    const tab = await openWith(open, "S -> if E then S R | a\nR -> else S | ε\nE -> id\n");
    await tab.click("#make");
    await tab.find("#notice", /else.*nearest.*allow/);
    await tab.find("#status", /not LL\(1\), 1 conflict allowed/);
    await tab.find("#findings", /apart from 1 conflict/);
  },

  async "a double click makes one rewrite, which Ctrl+Z takes back"(site, open) {
    const tab = await openWith(open, sums);
    await (await tab.find("#make")).click({ count: 2 });
    await tab.find("#notice", /Rewrote[^]*Undo/);
    await tab.press("Control", "z");
    assert.equal(await tab.text(), sums);
    assert.equal(await tab.page.$("#notice *"), null);
    await tab.pointAt(".cm-lintRange");
    await tab.click(".finding-card button", /left recursion/);
    await tab.find(".cm-content:focus", /E'/);
    await tab.press("Control", "z");
    assert.equal(await tab.text(), sums);
  },

  async "Ctrl+S in the field for the name saves under the new name"(site, open) {
    const tab = await openWith(open, sums);
    await tab.page.focus("#name");
    await tab.press("Control", "a");
    await tab.page.keyboard.type("renamed.txt");
    await tab.press("Control", "s");
    assert.equal(await tab.downloaded("renamed.txt"), sums);
  },
};

const panel = {
  async "an example's tokens do not outlive their grammar, and its trees can be read"(site, open) {
    const tab = await openWith(open, '<e> ::= <e> "-" <e> | <n>\n<n> ::= "1" | "2"\n');
    const panel = await tab.view(/DIAGRAM/);
    await tab.click("article button", /Show both trees/, panel);
    await tab.find(".verdict", /ambiguous/, panel);
    await tab.find(".scrolling > .note", /first remove its left recursion/, panel);
    const scales = await panel.$$eval(".tree svg", (all) =>
      all.map((svg) => svg.clientWidth / svg.viewBox.baseVal.width),
    );
    assert.deepEqual(scales, [1, 1]);
    await tab.pasteOver("E -> E - N | N\nN -> 1 | 2\n");
    await tab.find(".verdict", /^Accepted by/, panel);
  },

  async "the empty input is named, and ε as an input gets a hint"(site, open) {
    const tab = await openWith(open, "S -> A | B\nA -> a | ε\nB -> b | ε\n");
    const panel = await tab.view(/TRY/);
    await tab.find(".verdict", /The empty input, ε, is accepted, but ambiguous/, panel);
    await tab.find(".scrolling > .note", /choose Backtracking/, panel);
    await panel.type("textarea", "ε");
    await tab.find(".verdict", /leave the box empty/, panel);
  },

  async "each view tells of a rule that was not read, and of rules that are tokens"(site, open) {
    const tab = await openWith(open, "E -> T + E | T\nT  F * T | F\nF -> ( E ) | id\n");
    for (const title of [/SETS/, /TABLE/, /STEPS/]) await tab.find(".caveats", /Line 2/, await tab.view(title));
    const digits = [..."0123456789"].join(" | ");
    await tab.pasteOver(`E -> E + T | T\nT -> ( E ) | number\nnumber -> digit number | digit\ndigit -> ${digits}`);
    const panel = await tab.view(/DIAGRAM/);
    await tab.find(".caveats", /^number and digit are read as definitions of tokens/, panel);
    await tab.find("figcaption", /digit at the cursor is a token/, panel);
    await tab.pasteOver(" ");
    await tab.find(".problem", /no rules/, await tab.view(/LR/));
  },

  async "the sets are those for the file's k"(site, open) {
    const tab = await openWith(open, "// grammar-ls: k=2\nS -> a b | a c\n");
    await tab.find("[role=columnheader]", /FIRST₂/, await tab.panel());
    await tab.find("[role=gridcell]", /a b, a c/, await tab.panel());
  },

  async "cells are whole where there is room, and findings keep their lines"(site, open) {
    const tab = await open();
    await tab.page.setViewport({ width: 1600, height: 720 });
    await tab.find(".finding", /\nExample/);
    const panel = await tab.view(/TABLE/);
    await tab.find(".conflict", /E - T vs T/, panel);
    const cut = (cells) => cells.filter((cell) => cell.scrollWidth > cell.clientWidth).map((cell) => cell.textContent);
    assert.deepEqual(await panel.$$eval("[role=gridcell]", cut), []);
    await tab.click(".entry", /\( E \)/, panel);
    await tab.find(".revealed", /\( E \)/);
  },

  async "on a phone, a tap on a cell keeps its answer in sight"(site, open) {
    const tab = await openWith(open, sums);
    await tab.page.setViewport(phone);
    const panel = await tab.view(/TABLE/);
    await tab.find(".entry", /id/, panel);
    const heights = await panel.$$eval(".tab, .entry", (all) => all.map((each) => each.offsetHeight));
    assert.ok(
      heights.every((height) => height >= 36),
      String(heights),
    );
    const scrolled = await tab.page.evaluate(() => (scrollTo(0, document.body.scrollHeight), scrollY));
    await tab.click(".entry", /id/, panel);
    await tab.find(".revealed", /id/);
    await tab.page.evaluate(
      () => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))),
    );
    assert.equal(await tab.page.evaluate(() => scrollY), scrolled);

    // A reason has no answer but its place in the text, so that is brought into sight.
    await tab.view(/SETS/);
    // The tab shows its old cells until the server answers. Then it draws new ones, and selects the rule at the cursor.
    await tab.find(".set", /FIRST\(T\)/, panel);
    await tab.click(".first", /^E$/, panel);
    await tab.click("button.chip", /id/, panel);
    await tab.click(".steps button", /E can begin with T/, panel);
    await tab.find(".revealed", /^T$/);
    await tab.page.waitForFunction(() => document.querySelector(".revealed").getBoundingClientRect().top >= 0);
  },
};

testScenes({ ...edits, ...panel }, ["chromium"]);
