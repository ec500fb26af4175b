// Shows how a file was read, and changes that.
import * as vscode from "vscode";
import type { WorkspaceEdit } from "vscode-languageclient";
import type { Range, Reading, Status } from "./protocol";
import type { Server } from "./server";

interface Entry extends vscode.QuickPickItem {
  run?: () => Thenable<unknown>;
}

/** Keeps `$(name)` in the user's text from becoming an icon. */
export function withoutIcons(text: string): string {
  return text.replaceAll("$(", "\\$(");
}

export function toRange({ start, end }: Range): vscode.Range {
  return new vscode.Range(start.line, start.character, end.line, end.character);
}

/** Records the choice in the file, as a directive, so that the command line and other people read it the same way. */
async function setOption(server: Server, document: vscode.TextDocument, name: string, value: string): Promise<void> {
  const edit = await server.ask<WorkspaceEdit>("setOption", document, { name, value });
  await vscode.workspace.applyEdit(await (await server.client()).protocol2CodeConverter.asWorkspaceEdit(edit));
}

function settings(server: Server, document: vscode.TextDocument, status: Status, reading: Reading): Entry[] {
  const entry = (label: string, now: string, name: string, values = status.choices[name] ?? []): Entry => ({
    label,
    description: withoutIcons(now),
    async run(): Promise<void> {
      const choice = await vscode.window.showQuickPick(
        [...values.map((value) => ({ label: withoutIcons(value), value })), { label: "Detect it", value: "" }],
        { title: label, placeHolder: "The choice is written into the file as a comment" },
      );
      if (choice) await setOption(server, document, name, choice.value);
    },
  });
  const changeable = reading.options.map((option) => option.split("=")).filter(([name = ""]) => name in status.choices);
  return [
    entry("Notation", reading.document ? `${status.notation}, in ${reading.document}` : status.notation, "notation"),
    entry("Start symbol", status.start.join(", "), "start", status.rules),
    { ...entry("Target", status.target, "target"), detail: "The kind of parser, which sets the severities" },
    ...changeable.map(([name = "", value = ""]) => entry(name.charAt(0).toUpperCase() + name.slice(1), value, name)),
  ];
}

/** A list may be longer than its line, so a click shows it whole. */
function symbols(label: string, names: string[]): Entry {
  const labels = names.map(withoutIcons);
  return {
    label,
    description: labels.length > 0 ? labels.join("  ") : "none",
    run: () => vscode.window.showQuickPick(labels, { title: label }),
  };
}

function place(document: vscode.TextDocument, range: Range, text: string): Entry {
  return {
    label: `Line ${range.start.line + 1}`,
    description: withoutIcons(text.trim().slice(0, 200)),
    run: () => vscode.window.showTextDocument(document, { selection: toRange(range) }),
  };
}

function section(label: string, entries: Entry[]): Entry[] {
  return entries.length > 0 ? [{ label, kind: vscode.QuickPickItemKind.Separator }, ...entries] : [];
}

export async function showReading(server: Server, document: vscode.TextDocument): Promise<void> {
  const [status, reading] = await Promise.all([
    server.ask<Status>("status", document),
    server.ask<Reading>("reading", document),
  ]);
  const assumed = reading.assumptions.map(({ range, message }) => place(document, range, message));
  const passedOver = reading.passedOver.map((range) => place(document, range, document.getText(toRange(range))));
  const chosen = await vscode.window.showQuickPick<Entry>(
    [
      ...section("Pick one to change it", settings(server, document, status, reading)),
      ...section("Symbols", [
        symbols("Terminals", reading.terminals),
        symbols("Tokens", reading.tokens),
        symbols("Empty", reading.empty),
      ]),
      ...section("Assumed", assumed),
      ...section("Passed over", passedOver),
    ],
    { title: "How this grammar is read", matchOnDescription: true },
  );
  await chosen?.run?.();
}
