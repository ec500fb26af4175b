// A thin client: everything about grammars is the server's.
import * as vscode from "vscode";
import { convert, generate, makeLL1, newGrammar, showReferences, showSummary, withoutLinks } from "./commands";
import { CurrentGrammar } from "./current";
import type { Launcher } from "./launcher";
import { PanelHost } from "./panel-host";
import type { Position } from "./protocol";
import { showReading } from "./reading";
import { recogniseGrammars } from "./recognition";
import { Served } from "./served";
import { messageOf, Server } from "./server";
import { StatusBar } from "./status-bar";

let running: Server | undefined;

function activeDocument(): vscode.TextDocument {
  const document = vscode.window.activeTextEditor?.document;
  if (!document) throw new Error("Open the file in a text editor first.");
  return document;
}

export function activateWith(context: vscode.ExtensionContext, launcher: Launcher): void {
  const served = new Served(context.workspaceState);
  const server = new Server(launcher, served);
  const current = new CurrentGrammar(served);
  const panel = new PanelHost(context.extensionUri, server, current);
  running = server;

  const commands: Record<string, () => unknown> = {
    openPanel: () => panel.open(),
    makeLL1: async () => makeLL1(server, await current.requireInFront()),
    convert: () => convert(server, current.require()),
    generate: () => generate(server, current.require()),
    changeReading: async () => showReading(server, await current.requireInFront()),
    treatAsGrammar: () => served.add(activeDocument()),
    stopTreating: () => served.remove(activeDocument()),
    newGrammar,
    changeEncoding: () => vscode.commands.executeCommand("workbench.action.editor.changeEncoding"),
    restart: () => server.restart(),
    showLog: () => server.log.show(),
  };
  const register = ([name, run]: [string, () => unknown]): vscode.Disposable =>
    vscode.commands.registerCommand(`grammar-ls.${name}`, async () => {
      try {
        await run();
      } catch (error) {
        void vscode.window.showWarningMessage(withoutLinks(messageOf(error)));
      }
    });
  const startFor = (document: vscode.TextDocument): void => {
    if (served.has(document)) void server.ensureStarted();
  };
  context.subscriptions.push(
    server,
    current,
    panel,
    new StatusBar(server, served, current),
    recogniseGrammars(server, served),
    served.onDidChange(() => void server.restart()),
    vscode.workspace.onDidOpenTextDocument(startFor),
    ...Object.entries(commands).map(register),
    vscode.commands.registerCommand("grammar-ls.showReferences", async (address: string, position: Position) =>
      showReferences(await server.uriOf(address), position),
    ),
    vscode.commands.registerCommand("grammar-ls.showSummary", showSummary),
    vscode.workspace.onDidChangeConfiguration(() => server.followChoice()),
    vscode.workspace.onDidGrantWorkspaceTrust(() => server.followChoice()),
    vscode.workspace.onDidChangeWorkspaceFolders(() => server.followChoice()),
  );
  vscode.workspace.textDocuments.forEach(startFor);
}

export async function deactivate(): Promise<void> {
  await running?.stop();
}
