import * as vscode from "vscode";
import type { BaseLanguageClient } from "vscode-languageclient";
import type { ActionOutcome } from "./protocol";

const fewRules = 4;

/**
 * Makes VS Code open its refactor preview for an edit that touches more than a few rules. It does so if one part of the
 * edit needs confirmation, and leaves that part unticked; so the part is an empty one, and Apply takes all the rest.
 */
export function previewIfLarge(client: BaseLanguageClient, edit: vscode.WorkspaceEdit, outcome: ActionOutcome): void {
  const { textDocument, rewritten = [], added = [], deleted = [] } = outcome;
  if (!textDocument || rewritten.length + added.length + deleted.length <= fewRules) return;
  const uri = client.protocol2CodeConverter.asUri(textDocument.uri);
  const label = `Rules: ${rewritten.length} rewritten, ${added.length} added, ${deleted.length} deleted`;
  edit.insert(uri, new vscode.Position(0, 0), "", { needsConfirmation: true, label });
}
