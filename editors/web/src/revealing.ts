// Shows a place that the panel points at. The editor does not have the focus then, so its selection cannot be seen.
import { StateEffect, StateField } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView } from "@codemirror/view";
import type { Range } from "vscode-languageserver-protocol";
import { spanOf } from "./server";

const setMarks = StateEffect.define<DecorationSet>();

export const revealedPlace = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(marks, { effects, docChanged, selection }): DecorationSet {
    const effect = effects.find((each) => each.is(setMarks));
    if (effect) return effect.value;
    return docChanged || selection ? Decoration.none : marks;
  },
  provide: (field) => EditorView.decorations.from(field),
});

/** On a phone the editor is above the panel. With `keepsPanelInSight`, only the editor scrolls, and not the page. */
export function reveal(view: EditorView, range: Range, keepsPanelInSight: boolean): void {
  const { from, to } = spanOf(view, range);
  const marks = [Decoration.line({ class: "revealed-line" }).range(view.state.doc.lineAt(from).from)];
  if (from < to) marks.push(Decoration.mark({ class: "revealed" }).range(from, to));
  view.dispatch({
    selection: { anchor: to, head: from },
    effects: setMarks.of(Decoration.set(marks, true)),
    scrollIntoView: !keepsPanelInSight,
  });
  if (!keepsPanelInSight) return;
  const { top, bottom } = view.lineBlockAt(from);
  const { scrollTop, clientHeight } = view.scrollDOM;
  if (top < scrollTop || bottom > scrollTop + clientHeight) view.scrollDOM.scrollTop = top - clientHeight / 2;
}
