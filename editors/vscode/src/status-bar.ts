// The verdict in the status bar, and the dimming of the lines that it does not rest on.
import * as vscode from "vscode";
import type { Status } from "./protocol";
import { toRange, withoutIcons } from "./reading";
import { isGrammar, type Server } from "./server";

function verdictOf(status: Status): string {
  if (status.syntaxError) return "$(error) syntax error";
  if (status.rules.length === 0) return "no rules";
  const fits = status.ll1 || status.llk;
  const verdict = status.ll1 ? "LL(1)" : `${fits ? "" : "not "}LL(${status.k})`;
  if (status.assumptions === 0) return fits ? `$(check) ${verdict}` : verdict;
  return `$(question) ${verdict} on ${status.assumptions} assumption${status.assumptions === 1 ? "" : "s"}`;
}

export function showStatus(server: Server): vscode.Disposable {
  const item = vscode.window.createStatusBarItem("status", vscode.StatusBarAlignment.Right, 100);
  item.name = "Grammar";
  item.command = "grammar-ls.changeReading";
  const dimmed = vscode.window.createTextEditorDecorationType({
    opacity: "0.5",
    rangeBehavior: vscode.DecorationRangeBehavior.ClosedClosed,
  });
  const show = (status: Status): void => {
    const more = status.start.length > 1 ? ` +${status.start.length - 1}` : "";
    const start = status.start.slice(0, 1).map((name) => `start ${withoutIcons(name.slice(0, 30))}${more}`);
    item.text = [status.notation, ...start, verdictOf(status)].join(" · ");
    item.tooltip = `Read as ${status.notation} notation, for the target ${status.target}. Click to see how, or to change that.`;
    item.show();
  };
  let latest = 0;
  const refresh = async (): Promise<void> => {
    const turn = ++latest;
    const editors = vscode.window.visibleTextEditors;
    const statuses = await Promise.all(
      editors.map(async ({ document }) =>
        isGrammar(document) ? server.ask<Status>("status", document).catch(() => undefined) : undefined,
      ),
    );
    if (turn !== latest) return;
    editors.forEach((editor, i) => editor.setDecorations(dimmed, statuses[i]?.passedOver.map(toRange) ?? []));
    const active = statuses[editors.findIndex((editor) => editor === vscode.window.activeTextEditor)];
    if (active) show(active);
    else item.hide();
  };
  return vscode.Disposable.from(
    item,
    dimmed,
    server.onDidAnalyse(() => void refresh()),
    vscode.window.onDidChangeActiveTextEditor(() => void refresh()),
    vscode.window.onDidChangeVisibleTextEditors(() => void refresh()),
  );
}
