import * as vscode from "vscode";
import type { Served } from "./served";

/** The grammar that was edited last. It stays current while the panel or another kind of file has the focus. */
export class CurrentGrammar implements vscode.Disposable {
  private readonly changed = new vscode.EventEmitter<void>();
  readonly onDidChange = this.changed.event;
  private readonly moved = new vscode.EventEmitter<void>();
  readonly onDidMoveCursor = this.moved.event;
  document: vscode.TextDocument | undefined;
  cursor = new vscode.Position(0, 0);
  column: vscode.ViewColumn | undefined;
  private readonly subscriptions = [
    this.changed,
    this.moved,
    vscode.window.onDidChangeActiveTextEditor(() => this.follow()),
    // A change of language closes the document and opens it again.
    vscode.workspace.onDidOpenTextDocument(() => this.follow()),
    vscode.workspace.onDidCloseTextDocument((closed) => {
      if (closed === this.document) this.set(undefined);
    }),
    vscode.window.onDidChangeTextEditorSelection(({ textEditor }) => {
      if (textEditor.document !== this.document) return;
      this.cursor = textEditor.selection.active;
      this.moved.fire();
    }),
  ];

  constructor(private readonly served: Served) {
    this.subscriptions.push(
      served.onDidChange(() => {
        if (this.document && !served.has(this.document)) this.set(undefined);
        this.follow();
      }),
      vscode.window.onDidChangeVisibleTextEditors(() => this.follow()),
    );
    this.follow();
  }

  require(): vscode.TextDocument {
    if (!this.document) throw new Error("Open a grammar first, or run “Grammar: Treat This File as a Grammar”.");
    return this.document;
  }

  /** For a command that edits. It refuses while another kind of file is in front, and else shows the grammar. */
  async requireInFront(): Promise<vscode.TextDocument> {
    const document = this.require();
    const editor = vscode.window.activeTextEditor;
    if (editor?.viewColumn !== undefined && editor.document !== document) {
      const [other, grammar] = [editor.document, document].map(({ uri }) => vscode.workspace.asRelativePath(uri));
      throw new Error(`${other} is not a grammar, so nothing was changed. To change ${grammar}, go to its tab first.`);
    }
    await vscode.window.showTextDocument(document, this.column);
    return document;
  }

  dispose(): void {
    for (const subscription of this.subscriptions) subscription.dispose();
  }

  private follow(): void {
    const { activeTextEditor: active, visibleTextEditors } = vscode.window;
    void vscode.commands.executeCommand(
      "setContext",
      "grammar-ls.isGuest",
      !!active && this.served.isGuest(active.document),
    );
    // After a reload the panel may have the focus, with its grammar beside it.
    const editor = [active, ...(this.document ? [] : visibleTextEditors)].find(
      (each) => each && this.served.has(each.document),
    );
    if (!editor) return;
    this.cursor = editor.selection.active;
    this.column = editor.viewColumn;
    if (editor.document !== this.document) this.set(editor.document);
  }

  private set(document: vscode.TextDocument | undefined): void {
    this.document = document;
    void vscode.commands.executeCommand("setContext", "grammar-ls.hasGrammar", document !== undefined);
    this.changed.fire();
  }
}
