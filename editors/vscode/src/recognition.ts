// Gives the language Grammar to a plain text that the server takes for one.
import * as vscode from "vscode";
import { schemes, type Served } from "./served";
import type { Server } from "./server";

const mostCharacters = 200_000;
const pause = 400;

/** Spares most texts the start of a server. */
function mayBeGrammar(document: vscode.TextDocument): boolean {
  if (!schemes().includes(document.uri.scheme)) return false;
  const text = document.getText();
  return text.length <= mostCharacters && (/->|→|⟶|::=|=>|⇒|^%%/m.test(text) || /gram[^/]*$/i.test(document.uri.path));
}

export function recogniseGrammars(server: Server, served: Served): vscode.Disposable {
  // A text is claimed once, so that the user can turn it back.
  const claimed = new Set<string>();
  const recognise = async (document: vscode.TextDocument): Promise<boolean> => {
    if (!mayBeGrammar(document)) return false;
    const params = { name: document.uri.path.split("/").pop(), text: document.getText() };
    return server.send<boolean>("recognise", params).catch(() => false);
  };
  const consider = async (document: vscode.TextDocument): Promise<void> => {
    const address = document.uri.toString();
    if (document.isClosed || document.languageId !== "plaintext" || claimed.has(address)) return;
    const isGrammar = served.verdictOn(document) ?? (await recognise(document));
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
    vscode.workspace.onDidOpenTextDocument((document) => {
      const address = document.uri.toString();
      const isInSight = vscode.window.visibleTextEditors.some((editor) => editor.document === document);
      if (document.languageId === "grammar" && isInSight) claimed.add(address);
      if (document.languageId === "plaintext" && isInSight && claimed.has(address))
        void served.remember(document, false);
    }),
    // A change of language closes the document too, but leaves its tab.
    vscode.window.tabGroups.onDidChangeTabs(({ closed }) => {
      for (const { input } of closed) if (input instanceof vscode.TabInputText) claimed.delete(input.uri.toString());
    }),
    { dispose: () => clearTimeout(timer) },
  );
}
