// How CodeMirror is set up.
import {
  acceptCompletion,
  autocompletion,
  closeCompletion,
  CompletionContext,
  completionKeymap,
  type CompletionSource,
} from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { nextDiagnostic, previousDiagnostic } from "@codemirror/lint";
import { hoverTooltips, jumpToDefinition, serverCompletionSource } from "@codemirror/lsp-client";
import { searchKeymap } from "@codemirror/search";
import { EditorState, type Extension } from "@codemirror/state";
import * as cm from "@codemirror/view";
import { colours } from "./colours";
import { offerActions } from "./fixes";
import { closeHover, keyboardHover, showHover } from "./keyboard-hover";
import { reporting } from "./notice";
import { rename } from "./rename";
import { revealedPlace } from "./revealing";

const theme = cm.EditorView.theme({
  "&": { height: "100%", fontSize: "14px" },
  "&.cm-focused": { outline: "none" },
  ".cm-scroller": { fontFamily: "var(--vscode-editor-font-family)", lineHeight: "1.6" },
  ".cm-content": { caretColor: "var(--ink)" },
  ".cm-gutters": { border: "0", color: "var(--faint)", background: "var(--paper)" },
  ".cm-lineNumbers .cm-gutterElement": { padding: "0 8px 0 14px" },
  ".cm-panels, .cm-tooltip": { borderColor: "var(--rule)", color: "var(--ink)", background: "var(--tint)" },
  ".cm-button, .cm-textfield": { background: "var(--paper)", fontSize: "inherit" },
  ".cm-panel [name=close], .cm-dialog-close": { color: "inherit" },
  ".cm-tooltip-hover": { maxWidth: "min(600px, 94vw)", overflow: "auto", fontSize: "13px", lineHeight: "1.5" },
  ".cm-tooltip table": { margin: "4px 0 6px", borderCollapse: "collapse" },
  ".cm-tooltip :is(th, td)": { padding: "1px 8px", border: "1px solid var(--rule)", textAlign: "left" },
  ".cm-lintRange-error": { backgroundColor: "color-mix(in srgb, var(--error) 22%, transparent)" },
  ".cm-lintRange-warning": { backgroundColor: "color-mix(in srgb, var(--warning) 25%, transparent)" },
  ".revealed-line": { backgroundColor: "var(--tint)" },
  ".revealed": {
    borderRadius: "2px",
    outline: "1px solid var(--accent)",
    backgroundColor: "color-mix(in srgb, var(--accent) 25%, transparent)",
  },
  ".finding-card p": { margin: "2px 0", whiteSpace: "pre-wrap" },
  ".finding-card button": { margin: "2px 6px 2px 0", padding: "2px 8px", color: "var(--accent)", textAlign: "left" },
  ".is-function": { color: "var(--accent)" },
  ".is-enumMember": { color: "var(--token)" },
  ".is-string, .is-regexp": { color: "var(--literal)" },
  ".is-keyword, .is-macro": { color: "var(--keyword)" },
  ".is-comment, .is-operator, .cm-placeholder": { color: "var(--faint)" },
  ".is-passed-over": { opacity: "0.55" },
});

function closeTooltips(view: cm.EditorView): boolean {
  closeHover(view);
  view.dispatch({ effects: cm.closeHoverTooltips });
  return false;
}

const command =
  (work: (view: cm.EditorView) => Promise<void>): cm.Command =>
  (view) => {
    closeTooltips(view);
    reporting(work(view));
    return true;
  };

/** Enter never accepts a suggestion, and Tab is free to leave the editor while none is shown. */
const keys: cm.KeyBinding[] = [
  { key: "Mod-.", run: command(offerActions) },
  { key: "Mod-i", run: command(showHover) },
  { key: "F2", run: command(rename) },
  { key: "Mod-Enter", run: jumpToDefinition },
  { key: "F8", run: nextDiagnostic, shift: previousDiagnostic },
  { key: "Escape", run: (view) => closeCompletion(view) || closeTooltips(view) },
  { key: "Tab", run: acceptCompletion },
  ...completionKeymap.filter(({ key }) => key !== "Enter"),
  ...defaultKeymap,
  ...historyKeymap,
  ...searchKeymap,
];

/** The library asks the server only after an ASCII letter. */
const completeAnyScript: CompletionSource = (context) => {
  const explicit =
    context.explicit || /\p{L}$/u.test(context.state.sliceDoc(Math.max(context.pos - 2, 0), context.pos));
  return serverCompletionSource(new CompletionContext(context.state, context.pos, explicit, context.view));
};

export const editing: Extension = [
  theme,
  colours,
  keyboardHover,
  revealedPlace,
  history(),
  hoverTooltips(),
  autocompletion({ override: [completeAnyScript], defaultKeymap: false, icons: false }),
  cm.lineNumbers(),
  cm.highlightSpecialChars(),
  cm.keymap.of(keys),
  cm.placeholder("Type or paste a grammar, such as  E -> E + T | T"),
  cm.EditorView.contentAttributes.of({ "aria-label": "The grammar's text" }),
];

/** `marks` are what opens a comment in this file, and what closes it if the end of the line does not. */
export function commenting(marks: () => string[] | undefined): Extension {
  return EditorState.languageData.of(() => {
    const [open = "//", close] = marks() ?? [];
    return [{ commentTokens: close ? { block: { open, close } } : { line: open } }];
  });
}
