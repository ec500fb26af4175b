import * as vscode from "vscode";
import { CodeActionRequest, CodeActionResolveRequest } from "vscode-languageclient";
import { previewIfLarge } from "./preview";
import type { ActionOutcome, Exported, Position } from "./protocol";
import type { Server } from "./server";

export async function makeLL1(server: Server, document: vscode.TextDocument): Promise<void> {
  const client = await server.client();
  const start = { line: 0, character: 0 };
  const version = document.version;
  const actions = await client.sendRequest(CodeActionRequest.type, {
    textDocument: client.code2ProtocolConverter.asTextDocumentIdentifier(document),
    range: { start, end: start },
    context: { diagnostics: [], only: ["source.makeLL1"] },
  });
  const action = actions?.[0];
  if (!action || !("kind" in action)) {
    void vscode.window.showInformationMessage(
      "There is nothing to do: this grammar has no left recursion and no conflict.",
    );
    return;
  }
  if (action.disabled) {
    void vscode.window.showInformationMessage(withoutLinks(action.disabled.reason));
    return;
  }
  const resolved = await client.sendRequest(CodeActionResolveRequest.type, action);
  if (!resolved.edit) return;
  const converted = await client.protocol2CodeConverter.asWorkspaceEdit(resolved.edit);
  const outcome = (resolved.data ?? {}) as ActionOutcome;
  previewIfLarge(client, converted, outcome);
  if (document.version !== version) throw new Error("The text changed while the edit was being made.");
  if ((await vscode.workspace.applyEdit(converted)) && outcome.summary) showSummary(outcome.summary);
}

export function showSummary(summary: string): void {
  void vscode.window.showInformationMessage(withoutLinks(summary));
}

interface ExportChoice extends vscode.QuickPickItem {
  format: string;
  language: string;
}

async function exportAs(
  server: Server,
  document: vscode.TextDocument,
  what: string,
  title: string,
  choices: ExportChoice[],
): Promise<void> {
  const choice = await vscode.window.showQuickPick(choices, { title });
  if (!choice) return;
  const { text, notes } = await server.ask<Exported>("export", document, { what, format: choice.format });
  const result = await vscode.workspace.openTextDocument({ content: text, language: choice.language });
  await vscode.window.showTextDocument(result, vscode.ViewColumn.Beside);
  if (notes.length > 0) void vscode.window.showInformationMessage(withoutLinks(notes.join(" ")));
}

/** A notification turns `[text](target)` into a link, and messages quote the user's text. */
export function withoutLinks(message: string): string {
  return message.replaceAll("](", "]\u200b(");
}

export function convert(server: Server, document: vscode.TextDocument): Promise<void> {
  return exportAs(server, document, "convert", "Convert to", [
    { label: "Arrow", description: "A -> b C | ε", format: "arrow", language: "grammar" },
    { label: "BNF", description: '<a> ::= "b" <c>', format: "bnf", language: "bnf" },
    { label: "EBNF", description: "a ::= 'b' c*", format: "ebnf", language: "ebnf" },
    { label: "Yacc", format: "yacc", language: "yacc" },
    { label: "ANTLR", format: "antlr", language: "antlr" },
  ]);
}

export function generate(server: Server, document: vscode.TextDocument): Promise<void> {
  return exportAs(server, document, "generate", "Generate a recursive-descent parser in", [
    { label: "C++", format: "cpp", language: "cpp" },
    { label: "JavaScript", format: "js", language: "javascript" },
    { label: "Python", format: "python", language: "python" },
  ]);
}

export async function newGrammar(): Promise<void> {
  const content =
    "// Hover on a rule for its sets, and use the light bulb on a squiggle.\nE -> E + T | T\nT -> F * T | F\nF -> ( E ) | id\n";
  // A page such as the walkthrough stays in sight.
  const onPage = !vscode.window.activeTextEditor && vscode.window.tabGroups.activeTabGroup.activeTab !== undefined;
  const document = await vscode.workspace.openTextDocument({ content, language: "grammar" });
  await vscode.window.showTextDocument(document, onPage ? vscode.ViewColumn.Beside : undefined);
}

export async function showReferences(uri: vscode.Uri, { line, character }: Position): Promise<void> {
  const position = new vscode.Position(line, character);
  const locations = await vscode.commands.executeCommand("vscode.executeReferenceProvider", uri, position);
  await vscode.commands.executeCommand("editor.action.showReferences", uri, position, locations);
}
