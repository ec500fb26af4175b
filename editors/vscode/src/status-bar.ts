import * as vscode from "vscode";
import type { WorkspaceEdit } from "vscode-languageclient/node";
import type { Status } from "./protocol";
import { isGrammar, type Server } from "./server";

/** Keeps `$(name)` in the user's text from becoming an icon. */
function withoutIcons(text: string): string {
  return text.replaceAll("$(", "\\$(");
}

function verdictOf(status: Status): string {
  if (status.syntaxError) return "$(error) syntax error";
  if (status.rules.length === 0) return "no rules";
  if (status.ll1) return "$(check) LL(1)";
  return status.llk ? `$(check) LL(${status.k})` : `not LL(${status.k})`;
}

export function showStatusBar(server: Server): vscode.Disposable {
  const item = vscode.window.createStatusBarItem("status", vscode.StatusBarAlignment.Right, 100);
  item.name = "Grammar";
  item.command = "grammar-ls.changeReading";
  let latest = 0;
  const refresh = async (): Promise<void> => {
    const turn = ++latest;
    const document = vscode.window.activeTextEditor?.document;
    const status =
      document && isGrammar(document) ? await server.ask<Status>("status", document).catch(() => undefined) : undefined;
    if (turn !== latest) return;
    if (!status) return item.hide();
    const more = status.start.length > 1 ? ` +${status.start.length - 1}` : "";
    const start = status.start.slice(0, 1).map((name) => `start ${withoutIcons(name.slice(0, 30))}${more}`);
    item.text = [status.notation, ...start, verdictOf(status)].join(" · ");
    item.tooltip = `Read as ${status.notation} notation, for the target ${status.target}. Click to change that, or the start symbol.`;
    item.show();
  };
  return vscode.Disposable.from(
    item,
    server.onDidAnalyse(() => void refresh()),
    vscode.window.onDidChangeActiveTextEditor(() => void refresh()),
  );
}

/** Records the choice in the file, as a directive, so that the command line and other people read it the same way. */
export async function changeReading(server: Server, document: vscode.TextDocument): Promise<void> {
  const status = await server.ask<Status>("status", document);
  const option = await vscode.window.showQuickPick(
    [
      { label: "Notation", description: status.notation, name: "notation", values: status.choices.notation },
      { label: "Start symbol", description: status.start.join(", "), name: "start", values: status.rules },
      {
        label: "Target",
        description: status.target,
        detail: "The kind of parser, which sets the severities",
        name: "target",
        values: status.choices.target,
      },
    ],
    { title: "How to read this grammar" },
  );
  if (!option) return;
  const choice = await vscode.window.showQuickPick(
    [
      ...(option.values ?? []).map((value) => ({ label: withoutIcons(value), value })),
      { label: "Detect it", value: "" },
    ],
    { title: option.label, placeHolder: "The choice is written into the file as a comment" },
  );
  if (!choice) return;
  const edit = await server.ask<WorkspaceEdit>("setOption", document, { name: option.name, value: choice.value });
  await vscode.workspace.applyEdit(await (await server.client()).protocol2CodeConverter.asWorkspaceEdit(edit));
}
