// The web page, as a student would use it. Screenshots go to build/screenshots.
import assert from "node:assert/strict";
import { scratch, slowGrammar } from "../process/product.mjs";
import { fragment, testScenes } from "./browser.mjs";

const { write } = scratch();
const sums = "E -> T + E | T\nT -> id";
const factored = "E -> T E'\nE' -> + E | ε\nT -> id";

const scenes = {
  async "type, squiggle, hover, fix, table, share, reload"(site, open) {
    const tab = await open();
    await tab.find("#status", /start E · not LL\(1\)/);
    await tab.screenshot("start");
    await tab.replaceText(sums);
    await tab.find("#findings", /^[^\n]*both begin with[^]*$/);
    await tab.find(".cm-line .is-function", /^T$/);
    await tab.pointAt(".cm-lintRange");
    await tab.find(".cm-tooltip", /FIRST: id/);
    await tab.find(".finding-card button", /Left-factor/);
    await tab.screenshot("hover");
    await tab.click(".finding-card button", /Left-factor/);
    await tab.find("#status", /· LL\(1\)/);
    assert.equal(await tab.text(), factored);
    await tab.click(".tab", /TABLE/, await tab.panel());
    await tab.find("[role=gridcell]", /\+ E/, await tab.panel());
    await tab.screenshot("table");

    await tab.page.reload();
    await tab.find("#status", /· LL\(1\)/);
    assert.equal(await tab.text(), factored);
    await tab.find("[role=gridcell]", /\+ E/, await tab.panel());
    await tab.click("#share");
    await tab.find("#notice", /The link/);
    const link = await tab.page.evaluate(() => location.href);
    await tab.replaceText("S -> mine");
    const other = await open(link.slice(site.address.length));
    await other.find(".cm-content", /E' -> \+ E/);
    assert.equal(await other.text(), factored);
    await other.click("#examples");
    await other.click(".menu button", /S -> mine/);
    assert.equal(await other.text(), "S -> mine");
  },

  async "a text that is typed over, or hidden by its link, can be had again"(site, open) {
    const tab = await open(fragment("hw1.txt", sums));
    await tab.find(".cm-content", /T -> id/);
    await tab.page.focus(".cm-content");
    await tab.page.keyboard.type("Mine -> E\n");
    await tab.page.evaluate((hash) => (location.hash = hash), fragment("hw1.txt", sums));
    await tab.click("#notice button", /Open mine/);
    await tab.replaceText("Next -> y");
    await tab.click("#examples");
    await tab.click(".menu button", /Mine -> E/);
    assert.equal(await tab.text(), `Mine -> E\n${sums}`);
  },

  async "it goes on when its host is gone, and offers the first arrow"(site, open) {
    const tab = await open(fragment("a.txt", "S -> a"));
    await tab.find("#status", /· LL\(1\)/);
    await tab.find("[role=gridcell]", /a/, await tab.panel());
    site.withheld = /./;
    await tab.replaceText("S \\");
    await tab.click(".cm-tooltip-autocomplete li", /→/);
    await tab.page.keyboard.type(" b | b c");
    await tab.find("#findings", /Example/);
  },

  async "two tabs keep their own texts"(site, open) {
    const first = await open();
    await first.replaceText("S -> one");
    const second = await open();
    await second.replaceText("S -> two");
    await first.page.bringToFront();
    await first.page.keyboard.type(" more");
    await first.page.reload();
    await first.find(".cm-content", /S -> one more/);
    await first.click("#examples");
    await first.find(".menu button", /S -> two/);
  },

  async "the keyboard does all"(site, open) {
    const tab = await open(fragment("sums.txt", sums));
    await tab.find("#findings", /both begin with/);
    await tab.page.focus("#help");
    await tab.press("Tab");
    await tab.press("Control", "i");
    await tab.find(".cm-tooltip", /FOLLOW/);
    await tab.press("F8");
    await tab.press("Control", ".");
    await tab.find(".menu button:focus", /Left-factor/);
    await tab.screenshot("menu");
    await tab.press("Enter");
    await tab.find("#status", /· LL\(1\)/);
    await tab.press("Control", "z");
    assert.equal(await tab.text(), sums);
    await tab.press("Control", "Home");
    await tab.press("F2");
    await tab.find(".cm-dialog input:focus");
    await tab.page.keyboard.type("Sum\n");
    await tab.find(".cm-content", /Sum -> T \+ Sum/);
    await tab.press("Tab");
    await tab.find("#actions:focus");
  },

  async "a file is saved as it came, and its code page is asked for"(site, open) {
    const tab = await open();
    const chooser = await tab.page.$("#file");
    await chooser.uploadFile(write("Sum.g4", "\ufeffgrammar Sum;\r\ns : 'é' EOF ;\r\n"));
    await tab.find("#status", /antlr · start s · LL\(1\)/);
    await tab.click("#save");
    assert.equal(await tab.downloaded("Sum.g4"), "\ufeffgrammar Sum;\r\ns : 'é' EOF ;\r\n");
    await tab.click("#export");
    await tab.click(".menu button", /Bison/);
    assert.match(await tab.downloaded("Sum.y"), /%%/);
    await chooser.uploadFile(write("greek.txt", Buffer.from("S -> a S | \xe5\n", "latin1")));
    await tab.click("#notice button", /Greek/);
    assert.equal(await tab.text(), "S -> a S | ε\n");
  },

  async "text from a link stays text"(site, open) {
    const markup = "<img src=x>[a](b)www.example.org";
    const tab = await open(fragment(`${markup}.ebnf`, `s ::= '${markup}' a | '${markup}'\na ::= 'a'`));
    await tab.find("#findings", /<img src=x>/);
    await tab.pointAt(".cm-lintRange");
    await tab.find(".cm-lsp-hover-tooltip", /<img src=x>\[a\]\(b\)/);
    const panel = await tab.panel();
    await tab.click(".tab", /DIAGRAM/, panel);
    await tab.find("article", /<img src=x>/, panel);
    for (const frame of [tab.page, panel]) assert.deepEqual(await frame.$$("img[src=x], main a, article a"), []);
  },

  async "a link that was cut short says so"(site, open) {
    await (await open("#name=a.txt&z=c1XQtVNw")).find("#notice", /This link is damaged/);
  },

  async "a long search holds up no hover, and can be stopped"(site, open) {
    const tab = await open();
    await (await tab.page.$("#file")).uploadFile(write("long.grammar", slowGrammar));
    await tab.find("#status", /start r0/);
    await tab.click("#make");
    await tab.find("#notice button", /Stop/);
    await tab.pointAt(".cm-line .is-function");
    await tab.find(".cm-tooltip", /FIRST: B/);
    await tab.click("#notice button", /Stop/);
    await (await tab.page.$("#file")).uploadFile(write("sums.grammar", sums));
    await tab.find("#status", /start E/);
    await tab.click("#make");
    await tab.find(".cm-content", /E' -> \+ E/);
    await tab.click("#notice button", /Undo/);
    assert.equal(await tab.text(), sums);
  },

  async "a server that cannot load says so, and starts when it can"(site, open) {
    site.withheld = /wasm/;
    const tab = await open(fragment("sums.txt", sums));
    await tab.find("#status", /stopped/);
    site.withheld = undefined;
    await tab.find(".problem", /has stopped/, await tab.panel());
    await tab.click("#notice button", /Restart/);
    await tab.find("#status", /not LL\(1\)/);
  },

  async "it fits a narrow screen, and follows a dark theme"(site, open) {
    const tab = await open(fragment("sums.txt", sums));
    await tab.page.setViewport({ width: 360, height: 740 });
    await tab.find("#findings", /both begin with/);
    assert.ok(await tab.page.evaluate(() => document.documentElement.scrollWidth <= innerWidth));
    if (site.name !== "chromium") return; // Puppeteer cannot set Firefox's theme.
    const background = async (frame) => frame.evaluate(() => getComputedStyle(document.body).backgroundColor);
    assert.equal(await background(tab.page), "rgb(255, 255, 255)");
    await tab.page.emulateMediaFeatures([{ name: "prefers-color-scheme", value: "dark" }]);
    for (const frame of [tab.page, await tab.panel()]) assert.equal(await background(frame), "rgb(23, 25, 29)");
    await tab.screenshot("narrow-dark");
  },
};

testScenes(scenes);
