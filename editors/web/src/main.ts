// The page: which grammar it opens with, and what its buttons do.
import type { Exported } from "../../vscode/src/protocol";
import { drafts, type Grammar, lastShown } from "./drafts";
import { copy, download, openFile, saveFile } from "./files";
import { format, makeLL1, offerActions } from "./fixes";
import { forgetLink, fragmentOf, grammarIn } from "./link";
import { type Item, showMenu } from "./menu";
import { byId, dismiss, reporting, tell } from "./notice";
import { ask } from "./server";
import { Workbench } from "./workbench";

/** The files of the folder `examples`, put here by build.mjs. */
declare const EXAMPLES: Grammar[];

const blank = { name: "", text: "" };
const workbench = new Workbench();
const { view } = workbench;
const chooser = byId<HTMLInputElement>("file");

function show(grammar: Grammar): void {
  dismiss();
  forgetLink();
  workbench.show(grammar);
  view.focus();
}

function grammarItems(): Item[] {
  const item = (grammar: Grammar, detail: string): Item => ({ label: grammar.name, detail, run: () => show(grammar) });
  const opening = (text: string): string => text.trim().slice(0, 40).split("\n")[0] ?? "";
  return [
    { label: "New", run: () => show(blank) },
    ...EXAMPLES.map((example) => item(example, "Example")),
    ...drafts()
      .filter(({ text }) => text.trim() !== "")
      .map((draft) => item(draft, `Yours, ${new Date(draft.time).toLocaleString()}: ${opening(draft.text)}`)),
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
  history.replaceState(null, "", await fragmentOf(workbench.grammar));
  await copy(location.href, "The link");
}

async function followLink(): Promise<void> {
  const grammar = await grammarIn(location.hash);
  if (!grammar) return;
  dismiss();
  workbench.show(grammar);
  const { name, text } = workbench.grammar;
  const own = drafts().find((draft) => draft.name === name);
  if (own && own.text !== text)
    tell(
      [`This is the link's text. You have edited a ${name} before.`],
      [{ label: "Open mine", run: () => show(own) }],
    );
}

const commands: Record<string, (button: HTMLElement) => Promise<void> | void> = {
  examples: (button) => showMenu(button.getBoundingClientRect(), "Grammars", grammarItems()),
  open: () => chooser.click(),
  save: () => saveFile(workbench.grammar),
  share,
  export: (button) => showMenu(button.getBoundingClientRect(), "Export", exportItems()),
  help: () => byId<HTMLDialogElement>("manual").showModal(),
  "close-manual": () => byId<HTMLDialogElement>("manual").close(),
  skip: () =>
    byId<HTMLIFrameElement>("panel").contentDocument?.querySelector<HTMLElement>("[aria-selected=true]")?.focus(),
  actions: (button) => offerActions(view, button),
  format: () => format(view),
  make: () => makeLL1(view),
};
for (const [id, run] of Object.entries(commands))
  byId(id).addEventListener("click", () => reporting(Promise.resolve(run(byId(id)))));

function open(files: FileList | null | undefined): void {
  if (files?.[0]) reporting(openFile(files[0], show));
}
chooser.addEventListener("change", () => {
  open(chooser.files);
  chooser.value = "";
});

function takeKey(event: KeyboardEvent): void {
  if (event.key === "Escape") dismiss();
  const id = (event.ctrlKey || event.metaKey) && !event.altKey && { s: "save", o: "open" }[event.key];
  if (!id) return;
  event.preventDefault();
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
byId("name").addEventListener("change", () => workbench.rename(byId<HTMLInputElement>("name").value));
addEventListener("hashchange", () => reporting(followLink()));

workbench.show(lastShown() ?? EXAMPLES.find(({ name }) => name.startsWith("expressions")) ?? blank);
reporting(followLink());
if (location.protocol === "file:") tell("A browser runs this page only from a web server. Any static one will do.");
