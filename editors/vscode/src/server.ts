import * as fs from "node:fs";
import * as os from "node:os";
import * as vscode from "vscode";
import { CloseAction, ErrorAction, LanguageClient, State, type StaticFeature } from "vscode-languageclient/node";
import { previewIfLarge } from "./preview";
import type { Served } from "./served";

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

/** The library would show a notification for each request that a dead server fails. Those go to the log. */
class QuietClient extends LanguageClient {
  override error(message: string, data?: unknown): void {
    super.error(message, data, false);
  }
}

/** The language server's process. It starts when it is first needed. */
export class Server implements vscode.Disposable {
  readonly log = vscode.window.createOutputChannel("grammar-ls", { log: true });
  private readonly analysed = new vscode.EventEmitter<vscode.Uri>();
  /** Fires when the server has new findings for a document. */
  readonly onDidAnalyse = this.analysed.event;
  private readonly stoppedOrStarted = new vscode.EventEmitter<void>();
  readonly onDidChangeState = this.stoppedOrStarted.event;
  /** It has died, or could not start. */
  isStopped = false;
  private current: LanguageClient | undefined;
  private starting: Promise<void> | undefined;

  constructor(
    private readonly context: vscode.ExtensionContext,
    private readonly served: Served,
  ) {}

  /** Starts the server, after stopping the one that runs. */
  restart(): Promise<void> {
    this.starting = (this.starting ?? Promise.resolve()).then(async () => {
      await this.stop();
      await this.start();
    });
    return this.starting;
  }

  ensureStarted(): Promise<void> {
    return this.starting ?? this.restart();
  }

  async stop(): Promise<void> {
    const client = this.current;
    this.current = undefined;
    if (client?.state === State.Running) await client.dispose().catch((error) => this.log.warn(messageOf(error)));
  }

  async client(): Promise<LanguageClient> {
    await this.ensureStarted();
    if (this.current?.state !== State.Running) throw new Error("The grammar-ls server has stopped.");
    return this.current;
  }

  /** Sends one of the requests under `grammar-ls/`. */
  async send<T>(method: string, params: object, token?: vscode.CancellationToken): Promise<T> {
    const client = await this.client();
    return token
      ? client.sendRequest<T>(`grammar-ls/${method}`, params, token)
      : client.sendRequest<T>(`grammar-ls/${method}`, params);
  }

  /** The same, about a document. */
  async ask<T>(
    method: string,
    document: vscode.TextDocument,
    params: object = {},
    token?: vscode.CancellationToken,
  ): Promise<T> {
    const textDocument = (await this.client()).code2ProtocolConverter.asTextDocumentIdentifier(document);
    return this.send<T>(method, { ...params, textDocument }, token);
  }

  dispose(): void {
    this.analysed.dispose();
    this.stoppedOrStarted.dispose();
    this.log.dispose();
  }

  private chosenExecutable(): string {
    // VS Code leaves out the workspace's value of this setting while the workspace is not trusted.
    const chosen = vscode.workspace.getConfiguration("grammar-ls").get("serverPath", "").trim();
    const folder = vscode.workspace.workspaceFolders?.[0]?.uri.fsPath;
    const variable = "${workspaceFolder}";
    // Even in the user's own setting, that would run whatever an untrusted folder holds.
    if (chosen.includes(variable) && (folder === undefined || !vscode.workspace.isTrusted)) return "";
    return chosen.replaceAll(variable, () => folder ?? "").replaceAll("${userHome}", () => os.homedir());
  }

  private bundledExecutable(): string {
    const bundled = this.context.asAbsolutePath(`dist/grammar-ls${process.platform === "win32" ? ".exe" : ""}`);
    try {
      fs.accessSync(bundled, fs.constants.X_OK);
    } catch {
      fs.chmodSync(bundled, 0o755); // Some installers drop the mode.
    }
    return bundled;
  }

  private async start(): Promise<void> {
    this.isStopped = false;
    try {
      const command = this.chosenExecutable() || this.bundledExecutable();
      this.log.info(`Starting ${command}`);
      const client: LanguageClient = new QuietClient(
        "grammar-ls",
        "grammar-ls",
        // Not in the workspace's folder, where Windows would look for a command first.
        { command, args: ["--stdio"], options: { cwd: this.context.extensionPath } },
        {
          documentSelector: this.served.selector,
          outputChannel: this.log,
          initializationOptions: () => vscode.workspace.getConfiguration("grammar-ls"),
          initializationFailedHandler: () => false,
          errorHandler: {
            error: () => ({ action: ErrorAction.Continue, handled: true }),
            closed: () => {
              if (client === this.current) void this.reportStop("The grammar-ls server has stopped.");
              return { action: CloseAction.DoNotRestart, handled: true };
            },
          },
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
      this.current = client;
      client.registerFeature(showReferences);
      await client.start();
      this.stoppedOrStarted.fire();
    } catch (error) {
      void this.reportStop(`The grammar-ls server could not start: ${messageOf(error)}`);
    }
  }

  private async reportStop(message: string): Promise<void> {
    if (this.isStopped) return;
    this.isStopped = true;
    this.current?.diagnostics?.clear();
    this.stoppedOrStarted.fire();
    const buttons = ["Restart", "Show Log", ...(this.chosenExecutable() ? ["Open Settings"] : [])];
    const choice = await vscode.window.showErrorMessage(message, ...buttons);
    if (choice === "Restart") await this.restart();
    if (choice === "Show Log") this.log.show();
    if (choice === "Open Settings")
      await vscode.commands.executeCommand("workbench.action.openSettings", "grammar-ls.serverPath");
  }
}
