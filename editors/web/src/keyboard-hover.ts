// The hover at the cursor. CodeMirror's own gives up if the view changes while the answer is on its way.
import { LSPPlugin } from "@codemirror/lsp-client";
import { StateEffect, StateField } from "@codemirror/state";
import { EditorView, showTooltip, type Tooltip } from "@codemirror/view";
import type { Hover, MarkupContent } from "vscode-languageserver-protocol";
import { element } from "../../vscode/src/panel/dom";
import { ask, selectionOf } from "./server";

const setHover = StateEffect.define<Tooltip | null>();

export const keyboardHover = StateField.define<Tooltip | null>({
  create: () => null,
  update(shown, { effects, docChanged, selection }): Tooltip | null {
    const effect = effects.find((each) => each.is(setHover));
    if (effect) return effect.value;
    return docChanged || selection ? null : shown;
  },
  provide: (field) => showTooltip.from(field),
});

export async function showHover(view: EditorView): Promise<void> {
  const { selection, doc } = view.state;
  const hover = await ask<Hover | null>(view, "textDocument/hover", { position: selectionOf(view).start });
  if (!hover || view.state.doc !== doc || !view.state.selection.eq(selection)) return;
  const dom = element("div", { class: "cm-tooltip-hover cm-lsp-documentation" });
  // The client passes it through the sanitiser that server.ts has given it.
  dom.innerHTML = LSPPlugin.get(view)?.docToHTML(hover.contents as MarkupContent) ?? "";
  const tooltip = { pos: selection.main.from, create: () => ({ dom }) };
  view.dispatch({ effects: [setHover.of(tooltip), EditorView.announce.of(dom.textContent)] });
}

export function closeHover(view: EditorView): void {
  view.dispatch({ effects: setHover.of(null) });
}
