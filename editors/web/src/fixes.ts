// Code actions, which the client library does not have.
import { isolateHistory, undo } from "@codemirror/commands";
import type { EditorView } from "@codemirror/view";
import type { CodeAction, Range, TextEdit } from "vscode-languageserver-protocol";
import type { Status } from "../../vscode/src/protocol";
import { showMenu } from "./menu";
import { byId, dismiss, reporting, tell } from "./notice";
import { ask, selectionOf, spanOf } from "./server";

/** In milliseconds. Work that takes longer says so, and can be stopped. */
const patience = 400;

/** None if the file was closed meanwhile. */
export async function actionsAt(view: EditorView, range: Range, only?: string[]): Promise<CodeAction[]> {
  const params = { range, context: { diagnostics: [], only } };
  return (await ask<CodeAction[] | null>(view, "textDocument/codeAction", params)) ?? [];
}

/** Nothing if the user stops it. */
async function patiently<T>(title: string, work: (signal: AbortSignal) => Promise<T>): Promise<T | undefined> {
  const stop = new AbortController();
  const label = Object.assign(document.createElement("span"), { textContent: `${title.replaceAll("`", "")}…` });
  const timer = setTimeout(() => tell([label], [{ label: "Stop", run: () => stop.abort() }]), patience);
  try {
    return await work(stop.signal);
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
  make: (signal: AbortSignal) => Promise<TextEdit[]>,
): Promise<void> {
  const before = view.state.doc;
  dismiss();
  const edits = (await patiently(title, make)) ?? [];
  if (edits.length === 0) return;
  if (view.state.doc !== before) throw new Error("The text changed while the edit was being made.");
  const changes = edits.map(({ range, newText }) => ({ ...spanOf(view, range), insert: newText }));
  view.dispatch({ changes, annotations: isolateHistory.of("full") });
  // What the server said of the edit is shown already. A touch screen has no key to undo with.
  const said = byId("notice").querySelector("span");
  tell(said ? [said] : title, [{ label: "Undo", run: () => undo(view) }], !said);
  byId("notice").querySelector("button")?.classList.add("until-edit");
}

export function apply(view: EditorView, action: CodeAction): Promise<void> {
  return edit(view, action.title, async (signal) => {
    const resolved = await ask<CodeAction>(view, "codeAction/resolve", action, signal);
    return Object.values(resolved.edit?.changes ?? {}).flat();
  });
}

async function requireRules(view: EditorView): Promise<void> {
  const { syntaxError, rules } = await ask<Status>(view, "grammar-ls/status");
  if (syntaxError) throw new Error("The grammar has a syntax error. Mend that first.");
  if (rules.length === 0) throw new Error("There are no rules yet.");
}

export async function format(view: EditorView): Promise<void> {
  await requireRules(view);
  const options = { tabSize: 2, insertSpaces: true };
  return edit(view, "Format", async (signal) => {
    const edits = (await ask<TextEdit[] | null>(view, "textDocument/formatting", { options }, signal)) ?? [];
    if (edits.length === 0) tell("The grammar is formatted already.", [], true);
    return edits;
  });
}

export async function makeLL1(view: EditorView): Promise<void> {
  const params = { range: selectionOf(view), context: { diagnostics: [], only: ["source.makeLL1"] } };
  const actions = await patiently("Make LL(1)", (signal) =>
    ask<CodeAction[]>(view, "textDocument/codeAction", params, signal),
  );
  if (!actions) return;
  const [action] = actions;
  if (!action) await requireRules(view);
  if (!action) return tell("There is nothing to do: this grammar has no left recursion and no conflict.", [], true);
  return action.disabled ? tell(action.disabled.reason) : apply(view, action);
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
