// The list in which the user looks through their drafts, and deletes those that they no longer need.
import { button, element } from "../../vscode/src/panel/dom";
import {
  addDraft,
  deleteDraft,
  type Draft,
  drafts,
  type Grammar,
  hasUnstoredDrafts,
  isSame,
  isUnstored,
} from "./drafts";
import { saveFile } from "./files";
import { byId } from "./notice";

export function describeDraft(draft: Draft): string {
  const lines = draft.text.trimEnd().split("\n").length;
  const time = new Date(draft.time).toLocaleString([], { dateStyle: "medium", timeStyle: "short" });
  return `${time}, ${lines} ${lines === 1 ? "line" : "lines"}${isUnstored(draft) ? ", only in this tab" : ""}`;
}

export function warnOfUnstoredDrafts(): void {
  byId("unstored").hidden = !hasUnstoredDrafts();
}

function rowOf(draft: Draft, isOpen: boolean, open: (draft: Draft) => void): HTMLElement {
  const row = element("li");
  const replace = (old: HTMLElement, fresh: HTMLElement): void => {
    old.replaceWith(fresh);
    fresh.querySelector("button")?.focus();
    warnOfUnstoredDrafts();
  };
  const undo = button("", "Undo", () => replace(deleted, rowOf(addDraft(draft, draft.time), false, open)));
  const deleted = element("li", {}, element("span", {}, `${draft.name} is deleted.`), undo);
  const remove = button("", "Delete", () => {
    deleteDraft(draft);
    replace(row, deleted);
  });
  row.append(
    element("span", {}, element("b", {}, draft.name), " ", element("small", {}, describeDraft(draft))),
    element(
      "div",
      { class: "tools" },
      ...(isOpen ? [element("small", {}, "In the editor")] : [button("", "Open", () => open(draft))]),
      button("", "Save", () => saveFile(draft)),
      ...(isOpen ? [] : [remove]),
    ),
    element("pre", { tabindex: "0" }, draft.text.length > 5000 ? `${draft.text.slice(0, 5000)}…` : draft.text),
  );
  return row;
}

/** The grammar that is `shown` in the editor cannot be deleted. */
export function showDraftList(shown: Grammar, show: (draft: Draft) => void): void {
  const dialog = byId<HTMLDialogElement>("drafts");
  const open = (draft: Draft): void => {
    dialog.close();
    show(draft);
  };
  const rows = drafts().map((draft) => rowOf(draft, isSame(draft, shown), open));
  byId("draft-rows").replaceChildren(...(rows.length > 0 ? rows : [element("li", {}, "There are none yet.")]));
  dialog.showModal();
}
