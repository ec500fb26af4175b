// No ordinary action on the page loses a text.
import assert from "node:assert/strict";
import { scratch } from "../process/product.mjs";
import { fragment, testScenes } from "./browser.mjs";
import { actAtRandom } from "./random-actions.mjs";

const { write } = scratch();
const sums = "E -> E + T | T\nT -> id";
const listedTexts = async (tab) => (await tab.listedDrafts()).map(({ text }) => text).sort();

async function choose(tab, pattern) {
  await tab.click("#examples");
  await tab.click(".menu button", pattern);
}

/** The same actions as a simulated tab has, through the page's own controls. */
function driverOf(tab) {
  const { page } = tab;
  const shown = async () => ({ name: await page.$eval("#name", ({ value }) => value), text: await tab.text() });
  const shows = async ({ name, text }) => {
    const holds = (name, text) =>
      document.querySelector("#name").value === name &&
      [...document.querySelectorAll(".cm-line")].map((line) => line.textContent).join("\n") === text;
    await page.waitForFunction(holds, { polling: 20 }, name, text);
  };
  const inEditor = async (...keys) => {
    await page.focus(".cm-content");
    await tab.press(...keys);
  };
  const inList = (label) => async (draft) => {
    const index = (await tab.listedDrafts()).findIndex(({ name, text }) => name === draft.name && text === draft.text);
    await choose(tab, /^Your drafts/);
    await tab.click(`#draft-rows li:nth-child(${index + 1}) button`, label);
    if (await page.$("#drafts[open]")) await tab.click("#close-drafts");
  };
  const navigate = (hash) =>
    page.evaluate((hash) => {
      const arrived = new Promise((resolve) => addEventListener("popstate", () => resolve(), { once: true }));
      if (hash) location.hash = hash;
      else history.back();
      return arrived;
    }, hash);
  let links = 0;
  return {
    shown,
    activate: () => page.bringToFront(),
    drafts: () => tab.listedDrafts(),
    type: (text) => inEditor("Control", "End").then(() => page.keyboard.type(text)),
    undo: () => inEditor("Control", "z"),
    paste: (text) => tab.pasteOver(text),
    example: ({ name }) => choose(tab, RegExp(`^${name}\\s+Example`)),
    openDraft: inList(/Open/),
    deleteDraft: inList(/Delete/),
    back: () => navigate(),
    reload: () => page.reload().then(() => true),
    close: () =>
      page
        .goto(`${tab.site.address}blank`)
        .then(() => page.close())
        .then(() => true),
    async rename(name) {
      await page.focus("#name");
      await tab.press("Control", "a");
      await page.keyboard.type(`${name}\n`);
    },
    async makeLL1() {
      await tab.press("Escape");
      await tab.click("#make");
      await tab.find("#notice > span", /[^…]$/);
      await tab.press("Escape");
    },
    async openFile(grammar) {
      await page.focus("#help");
      await (await page.$("#file")).uploadFile(write(grammar.name, grammar.text));
      await tab.find(".cm-content:focus");
    },
    async followLink(grammar) {
      // A link to the present address would make no new entry in the history.
      await navigate(`${fragment(grammar.name, grammar.text)}&link=${++links}`);
      await shows(grammar);
    },
  };
}

const inEachBrowser = {
  async "a second tab that changes a text leaves the first tab's alone"(site, open) {
    const first = await open();
    await first.replaceText("S -> one");
    const second = await open();
    await second.page.focus(".cm-content");
    await second.press("End");
    await second.page.keyboard.type(" two");
    await first.page.bringToFront();
    await choose(first, /^json.ebnf/);
    await first.click("#examples");
    await first.find(".menu button", /S -> one two/);
    assert.deepEqual(await listedTexts(first), ["S -> one", "S -> one two"]);
  },

  async "Back and Forward bring back the text of their place"(site, open) {
    const tab = await open();
    await tab.replaceText("S -> mine");
    await tab.page.evaluate((hash) => (location.hash = hash), fragment("hw.txt", sums));
    await tab.find(".cm-content", /T -> id/);
    await tab.page.keyboard.type("Top -> E\n");
    await tab.page.evaluate(() => history.back());
    await tab.find(".cm-content", /^S -> mine$/);
    await tab.page.evaluate(() => history.forward());
    await tab.find(".cm-content", /Top -> E/);
  },

  async "the drafts and links of the first release open whole"(site, open) {
    const tab = await open("blank");
    const stored = Array.from({ length: 30 }, (_, index) => ({
      name: `old${index}.g4`,
      text: `grammar Old;\ns : 'é${index}' ;\n`,
      crlf: true,
      bom: true,
      key: `draft/${1000 + index}`,
      time: 1_700_000_000_000 + index,
    }));
    // Another tab has overwritten the draft of the text that this one shows.
    const shown = { ...stored[0], text: "S -> only in this tab", time: 1 };
    await tab.page.evaluate(
      (stored, shown) => {
        for (const draft of stored) localStorage.setItem(`grammar-ls/${draft.key}`, JSON.stringify(draft));
        sessionStorage.setItem("grammar-ls/shown", JSON.stringify(shown));
      },
      stored,
      shown,
    );
    await tab.visit(site.address);
    assert.equal(await tab.text(), shown.text);
    await choose(tab, /^old7.g4/);
    await tab.click("#save");
    assert.equal(await tab.downloaded("old7.g4"), "\ufeffgrammar Old;\r\ns : 'é7' ;\r\n");
    const linked = await open("#name=sum+%CE%B5.txt&z=C1Z41DZJIVEhWKFG4dxWLgA");
    await linked.find(".cm-content", /ε/);
    assert.equal(await linked.text(), "S → a S | ε\n");
    assert.equal(await linked.page.title(), "sum ε.txt · grammar-ls");
    assert.deepEqual(
      await listedTexts(linked),
      [...stored, shown, { text: "S → a S | ε\n" }].map(({ text }) => text).sort(),
    );
  },
};

const inChromium = {
  async "random actions in two tabs lose no text"(site, open) {
    const first = Number(process.env.GLS_SEED ?? 1);
    const browser = { open: async () => driverOf(await open()) };
    await actAtRandom(browser, { seed: first, steps: Number(process.env.GLS_RUNS ?? 30) });
  },

  async "Make LL(1) and its Undo leave one draft of each text"(site, open) {
    const tab = await open(fragment("sums.txt", sums));
    await tab.find("#status", /start E/);
    for (let round = 0; round < 4; round++) {
      await tab.click("#make");
      await tab.click("#notice button", /Undo/);
    }
    assert.deepEqual(await listedTexts(tab), [sums, "E -> T E'\nE' -> + T E' | ε\nT -> id"]);
    assert.equal(await (await open()).text(), sums);
  },

  async "a text that is erased key by key is kept, and a corrected slip is not"(site, open) {
    const tab = await open();
    const erase = async (count) => {
      for (let erased = 0; erased < count; erased++) await tab.press("Backspace");
    };
    await choose(tab, /^New/);
    await tab.page.keyboard.type("S -> first | slip");
    await erase(4);
    await tab.page.keyboard.type("one");
    await erase("S -> first | one".length);
    await tab.page.keyboard.type("T -> next");
    assert.deepEqual(await listedTexts(tab), ["S -> first | one", "T -> next"]);
  },

  async "a reload of one's own shared text does not offer an older draft instead"(site, open) {
    const tab = await open(fragment("sums.txt", sums));
    await tab.find(".cm-content", /T -> id/);
    await tab.pasteOver("S -> newer");
    await tab.click("#share");
    await tab.find("#notice", /The link/);
    await tab.page.reload();
    await tab.find("#status", /start S/);
    assert.equal(await tab.page.$eval("#notice", ({ textContent }) => textContent), "");
  },

  async "an opened file is listed, and can be deleted and restored"(site, open) {
    const tab = await open();
    await (await tab.page.$("#file")).uploadFile(write("mine.txt", sums));
    await tab.find(".cm-content", /T -> id/);
    await choose(tab, /^json.ebnf/);
    await choose(tab, /^Your drafts/);
    await tab.screenshot("drafts");
    await tab.click("#drafts button", /Delete/);
    await tab.click("#drafts button", /Undo/);
    await tab.click("#close-drafts");
    assert.deepEqual(await tab.listedDrafts(), [{ name: "mine.txt", text: sums }]);
    await choose(tab, /^Your drafts/);
    await tab.click("#drafts button", /Delete/);
    await tab.page.reload();
    assert.deepEqual(await tab.listedDrafts(), []);
  },

  async "with storage forbidden, the texts stay in the tab, which warns before it is left"(site, open) {
    const tab = await open("blank");
    const { identifier } = await tab.page.evaluateOnNewDocument(() => {
      const get = () => {
        throw new DOMException("Access is denied.", "SecurityError");
      };
      for (const name of ["localStorage", "sessionStorage"]) Object.defineProperty(window, name, { get });
    });
    await tab.visit(site.address);
    await tab.replaceText("S -> one");
    await tab.find("#unstored", /turned off/);
    await choose(tab, /^json.ebnf/);
    assert.deepEqual(await listedTexts(tab), ["S -> one"]);
    const warnings = [];
    tab.page.on("dialog", (dialog) => warnings.push(dialog.type()));
    await tab.page.reload();
    assert.deepEqual(warnings, ["beforeunload"]);
    await tab.page.removeScriptToEvaluateOnNewDocument(identifier);
  },

  async "a full storage is told of, and the texts wait for room"(site, open) {
    const tab = await open(fragment("large.txt", `S -> ${"a".repeat(1000)}`));
    await tab.find(".cm-content", /aaa/);
    await choose(tab, /^New/);
    await tab.page.evaluate(() => {
      for (let size = 1 << 22, count = 0; size >= 1;) {
        try {
          localStorage.setItem(`other${count++}`, "x".repeat(size));
        } catch {
          size >>= 1;
        }
      }
    });
    await tab.page.keyboard.type("S -> one");
    await tab.find("#unstored", /full/);
    await choose(tab, /^json.ebnf/);
    await tab.page.reload();
    await tab.click("#unstored button");
    await tab.find("#draft-rows li", /only in this tab[^]*S -> one/);
    await tab.click("#draft-rows li:last-child button", /Delete/);
    await tab.find("body:has(#unstored[hidden])");
    assert.deepEqual(await listedTexts(await open()), ["S -> one"]);
  },
};

testScenes({ ...inEachBrowser, ...inChromium }, ["chromium"]);
testScenes(inEachBrowser, ["firefox"]);
