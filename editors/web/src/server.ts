// The language server in its workers, and CodeMirror's client for it.
import { LSPClient, LSPPlugin } from "@codemirror/lsp-client";
import type { EditorView } from "@codemirror/view";
import DOMPurify from "dompurify";
import type { PublishDiagnosticsParams, Range, ShowMessageParams } from "vscode-languageserver-protocol";
import { startBrowserServer } from "../../../wasm/src/browser-server";

export interface ServerEvents {
  findings(params: PublishDiagnosticsParams): void;
  message(text: string): void;
  stopped(reason: string): void;
}

const clientCapabilities = {
  experimental: { findingsInHover: true, summaryInData: true },
  textDocument: {
    publishDiagnostics: { versionSupport: true, relatedInformation: true, tagSupport: { valueSet: [1] } },
    codeAction: {
      codeActionLiteralSupport: { codeActionKind: { valueSet: ["quickfix", "refactor", "source"] } },
      resolveSupport: { properties: ["edit"] },
      dataSupport: true,
      disabledSupport: true,
    },
  },
};

/** Hovers need no link and no picture, so none can come from a grammar. */
const plainTags = "p br hr pre code strong em ul ol li table thead tbody tr th td".split(" ");
const sanitizeHTML = (html: string): string => DOMPurify.sanitize(html, { ALLOWED_TAGS: plainTags, ALLOWED_ATTR: [] });

/** The text of the worker's script, put here by build.mjs. A worker may have to start when the network is gone. */
declare const WORKER: string;
const workerUrl = URL.createObjectURL(new Blob([WORKER], { type: "text/javascript" }));

export function startServer(events: ServerEvents): LSPClient {
  let deliver: ((message: string) => void) | undefined;
  const connection = startBrowserServer({
    workerUrl,
    wasm: fetch("grammar-ls.wasm").then((response) => {
      if (!response.ok) throw new Error(`grammar-ls.wasm: status ${response.status}`);
      return response.arrayBuffer();
    }),
    receive: (message) => deliver?.(JSON.stringify(message)),
    fail: (reason) => events.stopped(reason),
  });
  const client = new LSPClient({
    // The server has its own budgets, and may be loading over a slow line.
    timeout: 2 ** 31 - 1,
    sanitizeHTML,
    extensions: [{ clientCapabilities }],
    notificationHandlers: {
      "textDocument/publishDiagnostics"(_, params: PublishDiagnosticsParams): boolean {
        if (params.version === client.workspace.getFile(params.uri)?.version) events.findings(params);
        return true;
      },
      "window/showMessage"(_, { message }: ShowMessageParams): boolean {
        events.message(message);
        return true;
      },
    },
  });
  return client.connect({
    send: (message) => connection.send(JSON.parse(message) as object),
    subscribe: (handler) => (deliver = handler),
    unsubscribe: () => (deliver = undefined),
  });
}

/** Sends a request about the view's document. */
export async function ask<T>(view: EditorView, method: string, params: object = {}, signal?: AbortSignal): Promise<T> {
  const plugin = LSPPlugin.get(view);
  if (!plugin) throw new Error("The server has stopped.");
  signal?.throwIfAborted();
  const sent = { ...params, textDocument: { uri: plugin.uri } };
  signal?.addEventListener("abort", () => plugin.client.cancelRequest(sent));
  plugin.client.sync();
  return plugin.client.request<object, T>(method, sent);
}

/** A range of an older text may lie outside this one. */
export function spanOf({ state: { doc } }: EditorView, range: Range): { from: number; to: number } {
  const [from = 0, to = 0] = [range.start, range.end].map(({ line, character }) =>
    line < doc.lines ? Math.min(doc.line(line + 1).from + character, doc.line(line + 1).to) : doc.length,
  );
  return { from, to };
}

export function selectionOf({ state: { doc, selection } }: EditorView): Range {
  const positionOf = (offset: number): Range["start"] => {
    const { number, from } = doc.lineAt(offset);
    return { line: number - 1, character: offset - from };
  };
  return { start: positionOf(selection.main.from), end: positionOf(selection.main.to) };
}

export function select(view: EditorView, range: Range): void {
  const { from, to } = spanOf(view, range);
  view.dispatch({ selection: { anchor: to, head: from }, scrollIntoView: true });
}
