// The page's own code for drafts, in a simulated browser that is quick enough for thousands of random actions.
import { createRequire } from "node:module";
import test from "node:test";
import { root } from "../process/product.mjs";
import { actAtRandom, examples } from "./random-actions.mjs";

const { buildSync } = createRequire(`${root}/editors/web/`)("esbuild");
const contents = 'export * from "./drafts"; export * from "./open-grammar";';
const stdin = { contents, resolveDir: `${root}/editors/web/src` };
const [{ text: script }] = buildSync({ stdin, bundle: true, globalName: "page", write: false }).outputFiles;
const loadPage = new Function("window", "history", "addEventListener", `${script}; return page;`);

/** With room for so many characters. With none, it is forbidden. */
function makeStorage(room, items = {}) {
  if (room === 0) return undefined;
  const methods = {
    getItem: (key) => storage[key] ?? null,
    removeItem: (key) => delete storage[key],
    setItem(key, value) {
      if (Object.values({ ...storage, [key]: value }).join("").length > room) throw new Error("The storage is full.");
      storage[key] = value;
    },
  };
  const storage = Object.assign(Object.create(methods), items);
  return storage;
}

class SimulatedTab {
  constructor(window, entry = null) {
    /** The states of the history, the present one first. */
    this.entries = [entry];
    this.window = window;
    this.forgetsOnReload = !window.sessionStorage;
    this.load();
  }

  load() {
    this.events = new EventTarget();
    const history = { replaceState: (state) => (this.entries[0] = state) };
    Object.defineProperty(history, "state", { get: () => this.entries[0] });
    this.page = loadPage(this.window, history, (type, listener) => this.events.addEventListener(type, listener));
    this.current = new this.page.OpenGrammar(examples);
    this.open(this.current.enterHistoryEntry() ?? this.page.latestDraft() ?? examples[0]);
  }

  async open(grammar) {
    this.current.open(grammar);
    this.undoable = [];
  }

  /** Returns the old text. */
  change(text, keepsOld) {
    const old = this.current.grammar.text;
    const removed = text.startsWith(old) ? 0 : old.startsWith(text) ? old.length - text.length : old.length;
    this.current.edit({ text }, keepsOld || this.page.replacesText(removed, old.length));
    return old;
  }

  async close() {
    const mayLeave = this.events.dispatchEvent(new Event("beforeunload", { cancelable: true }));
    if (mayLeave) this.events.dispatchEvent(new Event("pagehide"));
    return mayLeave;
  }

  async reload() {
    const mayLeave = await this.close();
    if (mayLeave) this.load();
    return mayLeave;
  }

  async followLink(grammar) {
    this.entries.unshift(null);
    await this.open(this.current.enterHistoryEntry() ?? this.current.grammar);
    await this.open(grammar);
  }

  async back() {
    this.entries.shift();
    await this.open(this.current.enterHistoryEntry() ?? this.current.grammar);
  }

  async paste(text) {
    const old = this.current.grammar.text;
    this.current.edit({ text }, this.page.replacesText(old.length, old.length));
    this.undoable.push(old);
  }

  activate = async () => {};
  shown = async () => this.current.grammar;
  drafts = async () => this.page.drafts();
  type = async (text) => this.undoable.push(this.change(this.current.grammar.text + text));
  makeLL1 = async () => this.undoable.push(this.change(`${this.current.grammar.text}\nS' -> ε`, true));
  undo = async () => this.undoable.length > 0 && this.change(this.undoable.pop());
  rename = async (name) => this.current.edit({ name });
  openFile = this.open;
  example = this.open;
  openDraft = this.open;
  deleteDraft = async (draft) => this.page.deleteDraft(draft);
}

const first = Number(process.env.GLS_SEED ?? 1);
const runs = Number(process.env.GLS_RUNS ?? 40);
const rooms = {
  "sound storage": [Infinity, Infinity],
  "storage that fills up": [800, Infinity],
  "no lasting storage": [0, Infinity],
  "no storage at all": [0, 0],
};

for (const [title, [lasting, ofTab]] of Object.entries(rooms)) {
  test(`no text is lost in two tabs with ${title}`, async () => {
    for (let seed = first; seed < first + runs; seed++) {
      const localStorage = makeStorage(lasting);
      // A duplicate of a tab begins with a copy of that tab's storage, and at the same entry of its history.
      const open = async (original) => {
        const sessionStorage = makeStorage(ofTab, original?.window.sessionStorage);
        return new SimulatedTab({ localStorage, sessionStorage }, original?.entries[0]);
      };
      await actAtRandom({ open }, { seed, steps: 60, isSound: lasting === Infinity });
    }
  });
}
