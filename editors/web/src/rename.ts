// Rename. The client library's own takes a word for the name, which `E'` and `my-rule` are not.
import { type EditorView, showDialog } from "@codemirror/view";
import type { WorkspaceEdit } from "vscode-languageserver-protocol";
import { edit } from "./fixes";
import { tell } from "./notice";
import { ask, selectionOf } from "./server";

export async function rename(view: EditorView): Promise<void> {
  const position = selectionOf(view).start;
  const old = await ask<{ placeholder: string } | null>(view, "textDocument/prepareRename", { position });
  if (!old) return tell("Put the cursor on a name to rename it.", [], true);
  const input = { name: "name", value: old.placeholder };
  const form = await showDialog(view, { label: "New name", input, focus: true, submitLabel: "Rename" }).result;
  if (!form) return;
  const newName = new FormData(form).get("name");
  await edit(view, "Rename", async () => {
    const { changes } = await ask<WorkspaceEdit>(view, "textDocument/rename", { position, newName });
    return Object.values(changes ?? {}).flat();
  });
}
