// Colours come from the server's own reading, so that they are right for every notation.
import { LSPPlugin } from "@codemirror/lsp-client";
import { type Range as Marked, StateEffect, StateField } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView } from "@codemirror/view";
import type { Range, SemanticTokens } from "vscode-languageserver-protocol";
import { ask, spanOf } from "./server";

const recolour = StateEffect.define<DecorationSet>();

export const colours = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (marks, { effects, changes }) => effects.find((each) => each.is(recolour))?.value ?? marks.map(changes),
  provide: (field) => EditorView.decorations.from(field),
});

/** `passedOver` are the lines that the verdict does not rest on. */
export async function colour(view: EditorView, passedOver: Range[]): Promise<void> {
  const { doc } = view.state;
  const { data } = await ask<SemanticTokens>(view, "textDocument/semanticTokens/full");
  if (view.state.doc !== doc) return;
  const types = LSPPlugin.get(view)?.client.serverCapabilities?.semanticTokensProvider?.legend.tokenTypes ?? [];
  const kinds = types.map((type) => Decoration.mark({ class: `is-${type}` }));
  const marks: Marked<Decoration>[] = [];
  const add = (kind: Decoration | undefined, range: Range): void => {
    const { from, to } = spanOf(view, range);
    if (kind && from < to) marks.push(kind.range(from, to));
  };
  for (let index = 0, line = 0, character = 0; index < data.length; index += 5) {
    const [down = 0, across = 0, length = 0, type = 0] = data.slice(index, index + 4);
    line += down;
    character = down === 0 ? character + across : across;
    add(kinds[type], { start: { line, character }, end: { line, character: character + length } });
  }
  for (const range of passedOver) add(Decoration.mark({ class: "is-passed-over" }), range);
  view.dispatch({ effects: recolour.of(Decoration.set(marks, true)) });
}
