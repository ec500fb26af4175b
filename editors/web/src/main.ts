// The page: which grammar it opens with, and what its buttons do.
import { runScopeHandlers } from "@codemirror/view";
import type { Exported } from "../../vscode/src/protocol";
import { describeDraft, showDraftList } from "./draft-list";
import { drafts, type Grammar, latestDraft } from "./drafts";
import { copy, download, openFile, saveFile } from "./files";
import { format, makeLL1, offerActions } from "./fixes";
import { forgetLink, fragmentOf, grammarIn } from "./link";
import { type Item, showMenu } from "./menu";
import { byId, dismiss, reporting, tell } from "./notice";
import { OpenGrammar } from "./open-grammar";
import { ask } from "./server";
import { normalised, Workbench } from "./workbench";

/** The files of the folder `examples`, put here by build.mjs. */
declare const EXAMPLES: Grammar[];

const blank = { name: "", text: "" };
const current = new OpenGrammar(EXAMPLES);
const workbench = new Workbench(current);
const { view } = workbench;
const chooser = byId<HTMLInputElement>("file");
const nameField = byId<HTMLInputElement>("name");

function show(grammar: Grammar): void {
  forgetLink();
  workbench.show(grammar);
  view.focus();
}

const manageDrafts = (): void => showDraftList(workbench.grammar, show);

function grammarItems(): Item[] {
  const item = (grammar: Grammar, detail: string): Item => ({ label: grammar.name, detail, run: () => show(grammar) });
  const opening = (text: string): string => text.trim().slice(0, 40).split("\n")[0] ?? "";
  return [
    { label: "New", run: () => show(blank) },
    { label: "Your drafts…", detail: "Look through them, save or delete them", run: manageDrafts },
    ...EXAMPLES.map((example) => item(example, "Example")),
    ...drafts().map((draft) => item(draft, `Yours, ${describeDraft(draft)}: ${opening(draft.text)}`)),
  ];
}

function exportItems(): Item[] {
  const stem = workbench.grammar.name.replace(/\.[^.]*$/, "");
  const save = async (what: string, format: string, ending: string): Promise<void> => {
    dismiss();
    const { text, notes } = await ask<Exported>(view, "grammar-ls/export", { what, format });
    download(stem + ending, text);
    if (notes.length > 0) tell(notes.join(" "));
  };
  const item = (label: string, what: string, format: string, ending: string): Item => ({
    label,
    run: () => reporting(save(what, format, ending)),
  });
  return [
    item("With arrows", "convert", "arrow", ".grammar"),
    item("As BNF", "convert", "bnf", ".bnf"),
    item("As EBNF", "convert", "ebnf", ".ebnf"),
    item("For Bison", "convert", "yacc", ".y"),
    item("For ANTLR", "convert", "antlr", ".g4"),
    item("A parser in C++", "generate", "cpp", ".hpp"),
    item("A parser in JavaScript", "generate", "js", ".cjs"),
    item("A parser in Python", "generate", "python", ".py"),
  ];
}

async function share(): Promise<void> {
  const { grammar } = workbench;
  const link = new URL(await fragmentOf(grammar), location.href).href;
  if (grammar === workbench.grammar) history.replaceState(history.state, "", link);
  await copy(link, "The link");
}

/** On a reload or Back, the tab `returns` to a link that it has shown before, or that Share has made of its own text. */
async function followLink(returns: boolean): Promise<void> {
  const { hash } = location;
  const linked = await grammarIn(hash);
  if (!linked || hash !== location.hash) return;
  const { name, text } = normalised(linked);
  if (name !== workbench.grammar.name || text !== workbench.grammar.text) workbench.show(linked);
  else if (returns) return;
  const own = drafts().find((draft) => draft.name === name && draft.text !== text);
  if (own)
    tell(
      [`This is the link's text. You have another draft of ${name}.`],
      [{ label: "Open mine", run: () => show(own) }],
    );
}

/** When the page loads, when a link is followed, and on Back and Forward. */
function followHistory(otherwise: Grammar): void {
  const earlier = current.enterHistoryEntry();
  workbench.show(earlier ?? otherwise);
  reporting(followLink(earlier !== undefined));
}

/** A field tells of its new value only when the focus leaves it, and a shortcut leaves the focus there. */
const takeName = (): void => workbench.rename(nameField.value);

const commands: Record<string, (button: HTMLElement) => Promise<void> | void> = {
  examples: (button) => showMenu(button.getBoundingClientRect(), "Grammars", grammarItems()),
  open: () => chooser.click(),
  save: () => saveFile(workbench.grammar),
  share,
  export: (button) => showMenu(button.getBoundingClientRect(), "Export", exportItems()),
  help: () => byId<HTMLDialogElement>("manual").showModal(),
  "manage-drafts": manageDrafts,
  "close-drafts": () => byId<HTMLDialogElement>("drafts").close(),
  "close-manual": () => byId<HTMLDialogElement>("manual").close(),
  skip: () =>
    byId<HTMLIFrameElement>("panel").contentDocument?.querySelector<HTMLElement>("[aria-selected=true]")?.focus(),
  actions: (button) => offerActions(view, button),
  format: () => format(view),
  make: () => makeLL1(view),
};
for (const [id, run] of Object.entries(commands)) {
  byId(id).addEventListener("click", ({ detail: clicks }) => {
    // The second half of a double click would find the work done, and its notice would replace the one with Undo.
    if (clicks < 2 || byId(id).hasAttribute("aria-haspopup")) reporting(Promise.resolve(run(byId(id))));
  });
}

function open(files: FileList | null | undefined): void {
  if (files?.[0]) reporting(openFile(files[0], show));
}
chooser.addEventListener("change", () => {
  open(chooser.files);
  chooser.value = "";
});

/** Undo and redo are for the grammar wherever the focus is, unless that place has text of its own. */
function passToEditor(event: KeyboardEvent): void {
  const hasOwnText = (event.target as Element).closest?.("input, textarea, dialog, .cm-content");
  if (!hasOwnText && runScopeHandlers(view, event, "editor")) event.preventDefault();
}

function takeKey(event: KeyboardEvent): void {
  if (event.key === "Escape") dismiss();
  if (!(event.ctrlKey || event.metaKey) || event.altKey) return;
  if (/^[yz]$/i.test(event.key)) return passToEditor(event);
  const id = { s: "save", o: "open" }[event.key];
  if (!id) return;
  event.preventDefault();
  takeName();
  byId(id).click();
}

function takeFile(event: DragEvent): void {
  if (!event.dataTransfer?.types.includes("Files")) return;
  event.preventDefault();
  event.stopPropagation();
  if (event.type === "drop") open(event.dataTransfer.files);
}

/** The panel's frame has events of its own. */
function listenIn(target: Window | null): void {
  target?.addEventListener("keydown", takeKey);
  for (const type of ["dragover", "drop"] as const) target?.addEventListener(type, takeFile, { capture: true });
}
const frame = byId<HTMLIFrameElement>("panel");
frame.addEventListener("load", () => listenIn(frame.contentWindow));
for (const target of [window, frame.contentWindow]) listenIn(target);
nameField.addEventListener("change", takeName);
addEventListener("popstate", () => followHistory(workbench.grammar));

followHistory(latestDraft() ?? EXAMPLES.find(({ name }) => name.startsWith("expressions")) ?? blank);
if (location.protocol === "file:") tell("A browser runs this page only from a web server. Any static one will do.");
