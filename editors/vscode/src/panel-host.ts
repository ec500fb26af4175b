import * as vscode from "vscode";
import { withoutLinks } from "./commands";
import type { CurrentGrammar } from "./current";
import type { Exported, FromPanel, Location, Position, ToPanel } from "./protocol";
import { messageOf, type Server } from "./server";

const allowedMethods = ["status", "overview", "rule", "why", "parse", "sample", "steps", "classes"];
const viewType = "grammar-ls.panel";

function pageFor(webview: vscode.Webview, root: vscode.Uri): string {
  const address = (file: string): string => webview.asWebviewUri(vscode.Uri.joinPath(root, file)).toString();
  return `<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src ${webview.cspSource}; script-src ${webview.cspSource}">
<link rel="stylesheet" href="${address("media/panel.css")}">
<title>Grammar</title>
</head>
<body><script src="${address("dist/panel.js")}"></script></body>
</html>`;
}

/** The extension's side of the grammar panel: it passes requests to the server, and acts in the editor. */
export class PanelHost implements vscode.Disposable {
  private panel: vscode.WebviewPanel | undefined;
  private readonly pending = new Map<string, vscode.CancellationTokenSource>();
  private readonly subscriptions: vscode.Disposable[];

  constructor(
    private readonly root: vscode.Uri,
    private readonly server: Server,
    private readonly current: CurrentGrammar,
  ) {
    this.subscriptions = [
      vscode.window.registerWebviewPanelSerializer(viewType, {
        deserializeWebviewPanel: (panel) => Promise.resolve(this.adopt(panel)),
      }),
      server.onDidChangeState(() => this.announce()),
      current.onDidChange(() => this.announce()),
      current.onDidMoveCursor(() => this.post({ type: "cursor", position: this.position() })),
      server.onDidAnalyse((uri) => {
        if (uri.toString() === current.document?.uri.toString()) this.announce();
      }),
    ];
  }

  open(): void {
    if (this.panel) return this.panel.reveal();
    this.adopt(
      vscode.window.createWebviewPanel(viewType, "Grammar", vscode.ViewColumn.Beside, {
        retainContextWhenHidden: true,
      }),
    );
  }

  /** A new panel, or the one that VS Code has kept across a reload. */
  private adopt(panel: vscode.WebviewPanel): void {
    this.panel?.dispose();
    this.panel = panel;
    panel.webview.options = {
      enableScripts: true,
      localResourceRoots: ["dist", "media"].map((folder) => vscode.Uri.joinPath(this.root, folder)),
    };
    panel.onDidDispose(() => (this.panel = undefined));
    let visible = true;
    panel.onDidChangeViewState(() => {
      if (panel.visible && !visible) this.announce();
      visible = panel.visible;
    });
    panel.webview.onDidReceiveMessage((message: FromPanel) => {
      this.receive(message).catch((error) => vscode.window.showErrorMessage(withoutLinks(messageOf(error))));
    });
    panel.webview.html = pageFor(panel.webview, this.root);
  }

  dispose(): void {
    for (const subscription of this.subscriptions) subscription.dispose();
  }

  private position(): Position {
    return { line: this.current.cursor.line, character: this.current.cursor.character };
  }

  private post(message: ToPanel): void {
    if (this.panel?.visible || message.type === "reply") void this.panel?.webview.postMessage(message);
  }

  private announce(): void {
    const name = this.current.document?.uri.path.split("/").pop() ?? "";
    if (this.panel) this.panel.title = name ? `Grammar: ${name}` : "Grammar";
    const revision = `${this.current.document?.uri.toString()} ${this.current.document?.version}`;
    this.post({ type: "changed", name, revision, stopped: this.server.isStopped, position: this.position() });
  }

  private async receive(message: FromPanel): Promise<void> {
    switch (message.type) {
      case "ready":
        return this.announce();
      case "request":
        return this.forward(message.id, message.method, message.params);
      case "reveal":
        return this.reveal(message.location);
      case "copy": {
        const { text } = await this.server.ask<Exported>("export", this.current.require(), message.params);
        await vscode.env.clipboard.writeText(text);
        vscode.window.setStatusBarMessage("Copied", 3000);
        return;
      }
      case "saveSvg":
        return this.saveSvg(message.name, message.svg);
      case "restart":
        return this.server.restart();
    }
  }

  /** A newer request of one kind cancels the older. */
  private async forward(id: number, method: string, params: object): Promise<void> {
    if (!allowedMethods.includes(method)) return;
    this.pending.get(method)?.cancel();
    const source = new vscode.CancellationTokenSource();
    this.pending.set(method, source);
    try {
      this.post({
        type: "reply",
        id,
        result: await this.server.ask(method, this.current.require(), params, source.token),
      });
    } catch (error) {
      this.post({ type: "reply", id, error: messageOf(error) });
    }
  }

  private async reveal({ uri, range: { start, end } }: Location): Promise<void> {
    const selection = new vscode.Range(start.line, start.character, end.line, end.character);
    await vscode.window.showTextDocument(await this.server.uriOf(uri), {
      selection,
      viewColumn: this.current.column,
      preserveFocus: true,
    });
  }

  private async saveSvg(title: string, svg: string): Promise<void> {
    const { uri } = this.current.require();
    const name = `${title.replace(/[^\p{L}\p{N}_-]/gu, "_")}.svg`;
    const defaultUri = uri.scheme === "untitled" ? undefined : vscode.Uri.joinPath(uri, "..", name);
    const target = await vscode.window.showSaveDialog({ defaultUri, filters: { SVG: ["svg"] } });
    if (target) await vscode.workspace.fs.writeFile(target, new TextEncoder().encode(svg));
  }
}
