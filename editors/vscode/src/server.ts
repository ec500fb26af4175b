import * as vscode from "vscode";
import { CloseAction, ErrorAction, type BaseLanguageClient, State, type StaticFeature } from "vscode-languageclient";
import type { Launcher } from "./launcher";
import { previewIfLarge } from "./preview";
import type { ActionOutcome } from "./protocol";
import type { Served } from "./served";

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** docs/protocol.md tells what these capabilities mean. */
const ownCapabilities: StaticFeature = {
  fillClientCapabilities(capabilities): void {
    capabilities.experimental = {
      showReferences: true,
      findingsInHover: true,
      summaryInData: true,
      changeEncoding: true,
    };
  },
  initialize(): void {},
  getState: () => ({ kind: "static" }),
  clear(): void {},
};

/** The language server. It starts when it is first needed. */
export class Server implements vscode.Disposable {
  readonly log = vscode.window.createOutputChannel("grammar-ls", { log: true });
  private readonly analysed = new vscode.EventEmitter<vscode.Uri>();
  /** Fires when the server has new findings for a document. */
  readonly onDidAnalyse = this.analysed.event;
  private readonly stoppedOrStarted = new vscode.EventEmitter<void>();
  readonly onDidChangeState = this.stoppedOrStarted.event;
  /** It has died, or could not start. */
  isStopped = false;
  private current: BaseLanguageClient | undefined;
  private starting: Promise<void> | undefined;
  private chosen = "";

  constructor(
    private readonly launcher: Launcher,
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

  /** Restarts a server that was started before the user's choice of executable came into force. */
  followChoice(): void {
    if (this.starting && this.chosen !== this.launcher.chosenServer()) void this.restart();
  }

  async stop(): Promise<void> {
    const client = this.current;
    this.current = undefined;
    if (client?.state === State.Running) await client.dispose().catch((error) => this.log.warn(messageOf(error)));
  }

  async client(): Promise<BaseLanguageClient> {
    await this.ensureStarted();
    if (this.current?.state !== State.Running) throw new Error("The grammar-ls server has stopped.");
    return this.current;
  }

  /** Of an address that the server has given. */
  async uriOf(address: string): Promise<vscode.Uri> {
    return (await this.client()).protocol2CodeConverter.asUri(address);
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

  private async start(): Promise<void> {
    this.isStopped = false;
    this.chosen = this.launcher.chosenServer();
    try {
      const client: BaseLanguageClient = await this.launcher.makeClient(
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
              if (!action?.edit || !("data" in action)) return action;
              const outcome = (action.data ?? {}) as ActionOutcome;
              previewIfLarge(client, action.edit, outcome);
              // VS Code runs an action's command once its edit is applied, and not at all if the preview is discarded.
              if (outcome.summary)
                action.command = {
                  title: action.title,
                  command: "grammar-ls.showSummary",
                  arguments: [outcome.summary],
                };
              return action;
            },
            handleDiagnostics: (uri, diagnostics, next) => {
              next(uri, diagnostics);
              this.analysed.fire(uri);
            },
          },
        },
        (line) => this.log.info(line),
      );
      // The library would show a notification for each request that a dead server fails. Those go to the log.
      const report = client.error.bind(client);
      client.error = (message, data) => report(message, data, false);
      this.current = client;
      client.registerFeature(ownCapabilities);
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
    const buttons = ["Restart", "Show Log", ...(this.chosen ? ["Open Settings"] : [])];
    const choice = await vscode.window.showErrorMessage(message, ...buttons);
    if (choice === "Restart") await this.restart();
    if (choice === "Show Log") this.log.show();
    if (choice === "Open Settings")
      await vscode.commands.executeCommand("workbench.action.openSettings", "grammar-ls.serverPath");
  }
}
