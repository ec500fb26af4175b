// Gives the language Grammar to a plain text that the server takes for one.
import * as vscode from "vscode";
import { schemes } from "./served";
import type { Server } from "./server";

const mostCharacters = 200_000;
const pause = 400;

/** Spares most texts the start of a server. */
function mayBeGrammar(document: vscode.TextDocument): boolean {
  if (document.languageId !== "plaintext" || !schemes().includes(document.uri.scheme)) return false;
  const text = document.getText();
  return text.length <= mostCharacters && (/->|→|⟶|::=|=>|⇒|^%%/m.test(text) || /gram[^/]*$/i.test(document.uri.path));
}

export function recogniseGrammars(server: Server): vscode.Disposable {
  // A text is claimed once, so that the user can turn it back.
  const claimed = new Set<string>();
  const consider = async (document: vscode.TextDocument): Promise<void> => {
    const address = document.uri.toString();
    if (claimed.has(address) || document.isClosed || !mayBeGrammar(document)) return;
    const params = { name: document.uri.path.split("/").pop(), text: document.getText() };
    const isGrammar = await server.send<boolean>("recognise", params).catch(() => false);
    if (!isGrammar || document.isClosed || document.languageId !== "plaintext") return;
    claimed.add(address);
    await vscode.languages.setTextDocumentLanguage(document, "grammar");
  };
  const considerVisible = (): void => {
    for (const { document } of vscode.window.visibleTextEditors) void consider(document);
  };
  let timer: ReturnType<typeof setTimeout> | undefined;
  considerVisible();
  return vscode.Disposable.from(
    vscode.window.onDidChangeVisibleTextEditors(considerVisible),
    vscode.workspace.onDidChangeTextDocument(() => {
      clearTimeout(timer);
      timer = setTimeout(considerVisible, pause);
    }),
    // A change of language closes the document too, but leaves its tab.
    vscode.window.tabGroups.onDidChangeTabs(({ closed }) => {
      for (const { input } of closed) if (input instanceof vscode.TabInputText) claimed.delete(input.uri.toString());
    }),
    { dispose: () => clearTimeout(timer) },
  );
}
