import * as fs from "node:fs";
import * as vscode from "vscode";
import { LanguageClient, State, type StaticFeature } from "vscode-languageclient/node";
import { previewIfLarge } from "./preview";

const languages = ["grammar", "bnf", "ebnf", "abnf", "gbnf", "pgen", "yacc", "bison", "antlr", "coco", "javacc"];
const selector = languages.flatMap((language) => ["file", "untitled"].map((scheme) => ({ language, scheme })));

export function isGrammar(document: vscode.TextDocument): boolean {
  return vscode.languages.match(selector, document) > 0;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Tells the server that its code lenses may use the command `grammar-ls.showReferences`. */
const showReferences: StaticFeature = {
  fillClientCapabilities(capabilities): void {
    capabilities.experimental = { showReferences: true };
  },
  initialize(): void {},
  getState: () => ({ kind: "static" }),
  clear(): void {},
};

/** The language server's process. */
export class Server implements vscode.Disposable {
  readonly log = vscode.window.createOutputChannel("grammar-ls", { log: true });
  private readonly analysed = new vscode.EventEmitter<vscode.Uri>();
  /** Fires when the server has new findings for a document. */
  readonly onDidAnalyse = this.analysed.event;
  private current: LanguageClient | undefined;
  private starting = Promise.resolve();

  constructor(private readonly context: vscode.ExtensionContext) {}

  /** Starts the server, after stopping the one that runs. */
  restart(): Promise<void> {
    this.starting = this.starting.then(async () => {
      await this.stop();
      await this.start();
    });
    return this.starting;
  }

  async stop(): Promise<void> {
    const client = this.current;
    this.current = undefined;
    if (client?.state === State.Running) await client.dispose().catch((error) => this.log.warn(messageOf(error)));
  }

  async client(): Promise<LanguageClient> {
    await this.starting;
    if (this.current?.state !== State.Running) throw new Error("The grammar-ls server is not running. See its log.");
    return this.current;
  }

  /** Sends one of the requests under `grammar-ls/`. */
  async ask<T>(
    method: string,
    document: vscode.TextDocument,
    params: object = {},
    token?: vscode.CancellationToken,
  ): Promise<T> {
    const client = await this.client();
    const all = { ...params, textDocument: client.code2ProtocolConverter.asTextDocumentIdentifier(document) };
    return token
      ? client.sendRequest<T>(`grammar-ls/${method}`, all, token)
      : client.sendRequest<T>(`grammar-ls/${method}`, all);
  }

  dispose(): void {
    this.analysed.dispose();
    this.log.dispose();
  }

  private executable(): string {
    // VS Code leaves out the workspace's value of this setting while the workspace is not trusted.
    const chosen = vscode.workspace.getConfiguration("grammar-ls").get<string>("serverPath")?.trim();
    if (chosen) return chosen;
    const bundled = this.context.asAbsolutePath(`dist/grammar-ls${process.platform === "win32" ? ".exe" : ""}`);
    try {
      fs.accessSync(bundled, fs.constants.X_OK);
    } catch {
      fs.chmodSync(bundled, 0o755); // Some installers drop the mode.
    }
    return bundled;
  }

  private async start(): Promise<void> {
    try {
      const command = this.executable();
      this.log.info(`Starting ${command}`);
      this.current = new LanguageClient(
        "grammar-ls",
        "grammar-ls",
        // Not in the workspace's folder, where Windows would look for a command first.
        { command, args: ["--stdio"], options: { cwd: this.context.extensionPath } },
        {
          documentSelector: selector,
          outputChannel: this.log,
          initializationOptions: () => vscode.workspace.getConfiguration("grammar-ls"),
          middleware: {
            resolveCodeAction: async (item, token, next) => {
              const action = await next(item, token);
              if (action?.edit && "data" in action) previewIfLarge(action.edit, action.data);
              return action;
            },
            handleDiagnostics: (uri, diagnostics, next) => {
              next(uri, diagnostics);
              this.analysed.fire(uri);
            },
          },
        },
      );
      this.current.registerFeature(showReferences);
      await this.current.start();
    } catch (error) {
      void vscode.window.showErrorMessage(
        `grammar-ls could not start: ${messageOf(error)}. Check the setting grammar-ls.serverPath.`,
      );
    }
  }
}
