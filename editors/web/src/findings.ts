// Findings, as squiggles and as a list.
import { type Diagnostic as Squiggle, setDiagnostics } from "@codemirror/lint";
import type { EditorView } from "@codemirror/view";
import type { CodeAction, Diagnostic } from "vscode-languageserver-protocol";
import type { Status } from "../../vscode/src/protocol";
import { button, element, withCode } from "../../vscode/src/panel/dom";
import { actionsAt, apply, offerActions } from "./fixes";
import { byId, reporting } from "./notice";
import { select, spanOf } from "./server";

const severities = ["error", "warning", "info", "hint"] as const;
const severityOf = (finding: Diagnostic): Squiggle["severity"] => severities[(finding.severity ?? 1) - 1] ?? "error";
const textOf = ({ message }: Diagnostic): string => (typeof message === "string" ? message : message.value);

/** Its fixes join it when the server has tried them. */
function tooltipOf(view: EditorView, finding: Diagnostic): HTMLElement {
  const card = element("div", { class: "finding-card" }, element("p", {}, textOf(finding)));
  const cures = (action: CodeAction): boolean =>
    !action.disabled && (action.diagnostics ?? []).some(({ code }) => code === finding.code);
  actionsAt(view, finding.range, ["quickfix"]).then(
    (actions) =>
      card.append(
        ...actions.filter(cures).map((each) => button("", withCode(each.title), () => reporting(apply(view, each)))),
      ),
    () => {}, // The text has changed, and the tooltip is gone.
  );
  return card;
}

function rowOf(view: EditorView, finding: Diagnostic): HTMLElement {
  const place = element("small", {}, `Line ${finding.range.start.line + 1}, ${severityOf(finding)}: `);
  const show = button(`finding ${severityOf(finding)}`, [place, textOf(finding)], () => {
    select(view, finding.range);
    view.focus();
  });
  const fix = button("", "Fix…", () => {
    select(view, finding.range);
    // The list may be drawn anew meanwhile, so the focus comes back to the editor.
    view.focus();
    reporting(offerActions(view, fix.isConnected ? fix : undefined));
  });
  fix.setAttribute("aria-haspopup", "menu");
  return element("li", {}, show, fix);
}

/** Without `findings`, nothing is known of the text. */
export function showFindings(view: EditorView, findings?: Diagnostic[]): void {
  const squiggles = (findings ?? []).map((finding) => ({
    ...spanOf(view, finding.range),
    severity: severityOf(finding),
    message: textOf(finding),
    renderMessage: () => tooltipOf(view, finding),
  }));
  view.dispatch(setDiagnostics(view.state, squiggles));
  const rows = (findings ?? []).map((finding) => rowOf(view, finding));
  if (findings?.length === 0) rows.push(element("li", { class: "none" }, "No findings."));
  byId("findings").replaceChildren(...rows);
}

/** Without this, "No findings" could stand beside "not LL(1)". */
export function mentionAllowed({ allowedConflicts: count }: Status): void {
  const none = byId("findings").querySelector(".none");
  if (!none || count === 0) return;
  const conflicts = count === 1 ? "1 conflict that a comment allows" : `${count} conflicts that comments allow`;
  none.textContent = `No findings, apart from ${conflicts}.`;
}
