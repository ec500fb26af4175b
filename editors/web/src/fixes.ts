// Code actions, which the client library does not have.
import { isolateHistory, undo } from "@codemirror/commands";
import { Annotation } from "@codemirror/state";
import type { EditorView } from "@codemirror/view";
import type { CodeAction, Range, TextEdit, WorkspaceEdit } from "vscode-languageserver-protocol";
import type { ActionOutcome, Status } from "../../vscode/src/protocol";
import { showMenu } from "./menu";
import { dismiss, reporting, tell } from "./notice";
import { ask, selectionOf, spanOf } from "./server";

/** Marks an edit before which the text is worth a draft of its own. */
export const keepsOldText = Annotation.define<boolean>();

/** What to do to the text, and what to tell the user. Without edits, it only tells. */
interface Outcome {
  edits?: TextEdit[];
  summary?: string;
  keepsOldText?: boolean;
}

/** In milliseconds. Work that takes longer says so, and can be stopped. */
const patience = 400;

/** None if the file was closed meanwhile. */
export async function actionsAt(view: EditorView, range: Range, only?: string[]): Promise<CodeAction[]> {
  const params = { range, context: { diagnostics: [], only } };
  return (await ask<CodeAction[] | null>(view, "textDocument/codeAction", params)) ?? [];
}

/** One edit is made at a time: a newer one stops the older. */
let running: AbortController | undefined;

export function stopEditing(): void {
  running?.abort();
}

/** Nothing if it is stopped. */
async function patiently<T>(title: string, work: (signal: AbortSignal) => Promise<T>): Promise<T | undefined> {
  stopEditing();
  const stop = (running = new AbortController());
  const label = Object.assign(document.createElement("span"), { textContent: `${title.replaceAll("`", "")}…` });
  const timer = setTimeout(() => tell([label], [{ label: "Stop", run: () => stop.abort() }]), patience);
  try {
    const result = await work(stop.signal);
    return stop.signal.aborted ? undefined : result;
  } catch (error) {
    if (!stop.signal.aborted) throw error;
  } finally {
    clearTimeout(timer);
    if (label.isConnected) dismiss();
  }
}

export async function edit(
  view: EditorView,
  title: string,
  make: (signal: AbortSignal) => Promise<Outcome>,
): Promise<void> {
  const before = view.state.doc;
  dismiss();
  const outcome = (await patiently(title, make)) ?? {};
  const { edits = [], summary } = outcome;
  if (edits.length === 0) return summary ? tell(summary) : undefined;
  if (view.state.doc !== before) throw new Error("The text changed while the edit was being made.");
  const changes = edits.map(({ range, newText }) => ({ ...spanOf(view, range), insert: newText }));
  view.dispatch({ changes, annotations: [isolateHistory.of("full"), keepsOldText.of(outcome.keepsOldText ?? false)] });
  // A touch screen has no key to undo with.
  tell(summary || title, [{ label: "Undo", run: () => undo(view) }]);
  // The button of a hover has gone with the hover. On a touch screen, the focus would bring up the keyboard.
  if (document.activeElement === document.body && !matchMedia("(pointer: coarse)").matches) view.focus();
}

export const editsOf = (edit: WorkspaceEdit | undefined): TextEdit[] => Object.values(edit?.changes ?? {}).flat();

async function resolve(view: EditorView, action: CodeAction, signal: AbortSignal): Promise<Outcome> {
  const resolved = await ask<CodeAction>(view, "codeAction/resolve", action, signal);
  return { edits: editsOf(resolved.edit), summary: (resolved.data as ActionOutcome | undefined)?.summary };
}

export function apply(view: EditorView, action: CodeAction): Promise<void> {
  return edit(view, action.title, (signal) => resolve(view, action, signal));
}

async function requireRules(view: EditorView): Promise<void> {
  const { syntaxError, rules } = await ask<Status>(view, "grammar-ls/status");
  if (syntaxError) throw new Error("The grammar has a syntax error. Mend that first.");
  if (rules.length === 0) throw new Error("There are no rules yet.");
}

export function format(view: EditorView): Promise<void> {
  const options = { tabSize: 2, insertSpaces: true };
  return edit(view, "Format", async (signal) => {
    await requireRules(view);
    const edits = (await ask<TextEdit[] | null>(view, "textDocument/formatting", { options }, signal)) ?? [];
    return { edits, summary: edits.length > 0 ? "Formatted the grammar." : "The grammar is formatted already." };
  });
}

export function makeLL1(view: EditorView): Promise<void> {
  const params = { range: selectionOf(view), context: { diagnostics: [], only: ["source.makeLL1"] } };
  return edit(view, "Make LL(1)", async (signal) => {
    const [action] = (await ask<CodeAction[] | null>(view, "textDocument/codeAction", params, signal)) ?? [];
    if (action?.disabled) return { summary: action.disabled.reason };
    if (action) return { ...(await resolve(view, action, signal)), keepsOldText: true };
    await requireRules(view);
    return { summary: "There is nothing to do: this grammar has no left recursion and no conflict." };
  });
}

/** Below `anchor`, or at the cursor. */
export async function offerActions(view: EditorView, anchor?: HTMLElement): Promise<void> {
  const actions = await actionsAt(view, selectionOf(view), ["quickfix", "refactor"]);
  const items = actions.map((action) => ({
    label: action.title,
    detail: action.disabled?.reason,
    run: action.disabled ? undefined : () => reporting(apply(view, action)),
  }));
  const where =
    anchor?.getBoundingClientRect() ?? view.coordsAtPos(view.state.selection.main.head) ?? new DOMRect(0, 0, 0, 0);
  showMenu(where, "Actions", items.length > 0 ? items : [{ label: "There is no action for this place." }]);
}
