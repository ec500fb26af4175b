// A thin client: everything about grammars is the server's.
import * as vscode from "vscode";
import { convert, generate, makeLL1, newGrammar, showReferences, withoutLinks } from "./commands";
import { CurrentGrammar } from "./current";
import { PanelHost } from "./panel-host";
import { showReading } from "./reading";
import { messageOf, Server } from "./server";
import { showStatus } from "./status-bar";

let running: Server | undefined;

export async function activate(context: vscode.ExtensionContext): Promise<void> {
  const server = new Server(context);
  const current = new CurrentGrammar();
  const panel = new PanelHost(context.extensionUri, server, current);
  running = server;

  const commands: Record<string, () => unknown> = {
    openPanel: () => panel.open(),
    makeLL1: async () => makeLL1(server, await current.requireInFront()),
    convert: () => convert(server, current.require()),
    generate: () => generate(server, current.require()),
    changeReading: async () => showReading(server, await current.requireInFront()),
    newGrammar,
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
  context.subscriptions.push(
    server,
    current,
    panel,
    showStatus(server),
    ...Object.entries(commands).map(register),
    vscode.commands.registerCommand("grammar-ls.showReferences", showReferences),
    vscode.workspace.onDidChangeConfiguration((change) => {
      if (change.affectsConfiguration("grammar-ls.serverPath")) void server.restart();
    }),
  );
  await server.restart();
}

export async function deactivate(): Promise<void> {
  await running?.stop();
}
