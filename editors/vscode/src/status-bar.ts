// What follows from the server's status of a file: the verdict in the status bar, the dimming of the lines that it does
// not rest on, and the marks that toggling a comment uses.
import * as vscode from "vscode";
import type { CurrentGrammar } from "./current";
import type { Status } from "./protocol";
import { toRange, withoutIcons } from "./reading";
import type { Served } from "./served";
import type { Server } from "./server";
import { summaryOf } from "./verdict";

export class StatusBar implements vscode.Disposable {
  private readonly item = vscode.window.createStatusBarItem("status", vscode.StatusBarAlignment.Right, 100);
  private readonly dimmed = vscode.window.createTextEditorDecorationType({
    opacity: "0.5",
    rangeBehavior: vscode.DecorationRangeBehavior.ClosedClosed,
  });
  private readonly subscriptions: vscode.Disposable[];
  private comments: { key: string; configuration: vscode.Disposable } | undefined;
  private latest = 0;

  constructor(
    private readonly server: Server,
    private readonly served: Served,
    private readonly current: CurrentGrammar,
  ) {
    this.item.name = "Grammar";
    const events = [
      server.onDidAnalyse,
      server.onDidChangeState,
      vscode.window.onDidChangeActiveTextEditor,
      vscode.window.onDidChangeVisibleTextEditors,
      vscode.window.tabGroups.onDidChangeTabGroups,
    ];
    this.subscriptions = [this.item, this.dimmed, ...events.map((event) => event(() => void this.refresh()))];
  }

  dispose(): void {
    this.comments?.configuration.dispose();
    for (const subscription of this.subscriptions) subscription.dispose();
  }

  /** The one in the active editor, or the one that the panel shows while that has the focus. */
  private documentInFront(): vscode.TextDocument | undefined {
    const input = vscode.window.tabGroups.activeTabGroup.activeTab?.input;
    if (input instanceof vscode.TabInputWebview && input.viewType.endsWith("grammar-ls.panel"))
      return this.current.document;
    const document = vscode.window.activeTextEditor?.document;
    return document && this.served.has(document) ? document : undefined;
  }

  private async statusOf(document: vscode.TextDocument | undefined): Promise<Status | undefined> {
    if (!document || !this.served.has(document) || this.server.isStopped) return undefined;
    return this.server.ask<Status>("status", document).catch(() => undefined);
  }

  private async refresh(): Promise<void> {
    const turn = ++this.latest;
    const editors = vscode.window.visibleTextEditors;
    const inFront = this.documentInFront();
    const documents = [...new Set([inFront, ...editors.map(({ document }) => document)])];
    const statuses = await Promise.all(documents.map((document) => this.statusOf(document)));
    if (turn !== this.latest) return;
    for (const editor of editors) {
      // The prose of a Markdown file is no note that was passed over.
      const status = this.served.isGuest(editor.document) ? undefined : statuses[documents.indexOf(editor.document)];
      editor.setDecorations(this.dimmed, status?.passedOver.map(toRange) ?? []);
    }
    if (inFront && this.server.isStopped) return this.showStopped();
    if (!inFront || !statuses[0]) return this.item.hide();
    this.show(statuses[0]);
    if (!this.served.isGuest(inFront)) this.setComments(inFront.languageId, statuses[0].comment);
  }

  private show(status: Status): void {
    const { facts, icon, verdict } = summaryOf(status);
    this.item.text = `${withoutIcons(facts)} · ${icon ? `$(${icon}) ` : ""}${verdict}`;
    this.item.tooltip = `Read as ${status.notation} notation, for the target ${status.target}. Click to see how, or to change that.`;
    this.item.command = "grammar-ls.changeReading";
    this.item.backgroundColor = undefined;
    this.item.show();
  }

  private showStopped(): void {
    this.item.text = "$(debug-disconnect) grammar-ls stopped";
    this.item.tooltip = "Click to restart the server.";
    this.item.command = "grammar-ls.restart";
    this.item.backgroundColor = new vscode.ThemeColor("statusBarItem.errorBackground");
    this.item.show();
  }

  /** VS Code knows comments by language only, so the language follows the file in front. */
  private setComments(language: string, [open, close]: string[] = []): void {
    const key = `${language} ${open} ${close}`;
    if (!open || key === this.comments?.key) return;
    this.comments?.configuration.dispose();
    const comments: vscode.CommentRule = close ? { blockComment: [open, close] } : { lineComment: open };
    if (open === "//") comments.blockComment = ["/*", "*/"];
    this.comments = { key, configuration: vscode.languages.setLanguageConfiguration(language, { comments }) };
  }
}
