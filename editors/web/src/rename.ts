// Rename. The client library's own takes a word for the name, which `E'` and `my-rule` are not.
import { type EditorView, showDialog } from "@codemirror/view";
import type { WorkspaceEdit } from "vscode-languageserver-protocol";
import { edit, editsOf } from "./fixes";
import { tell } from "./notice";
import { ask, selectionOf } from "./server";

export async function rename(view: EditorView): Promise<void> {
  const { doc } = view.state;
  const position = selectionOf(view).start;
  const old = await ask<{ placeholder: string } | null>(view, "textDocument/prepareRename", { position });
  if (!old) return tell("Put the cursor on a name to rename it.", [], true);
  const input = { name: "name", value: old.placeholder };
  const form = await showDialog(view, { label: "New name", input, focus: true, submitLabel: "Rename" }).result;
  if (!form) return;
  // The position may now be that of another name.
  if (!view.state.doc.eq(doc))
    return tell(
      `The text has changed, so \`${old.placeholder}\` was not renamed. Put the cursor on it and press F2 again.`,
    );
  const newName = new FormData(form).get("name") as string;
  await edit(view, "Rename", async (signal) => {
    const renaming = await ask<WorkspaceEdit>(view, "textDocument/rename", { position, newName }, signal);
    return { edits: editsOf(renaming), summary: `Renamed \`${old.placeholder}\` to \`${newName}\`.` };
  });
}
