// In a browser's extension host: WebAssembly, with the workspace's file system for a disk.
import * as vscode from "vscode";
import "vscode-languageclient/browser";
import { startBrowserServer } from "../../../../wasm/src/browser-server";
import type { FileEntry } from "../../../../wasm/src/peer";
import { activateWith } from "../extension";
import { type Launcher, WasmClient } from "../launcher";

export { deactivate } from "../extension";

const mostBytes = 16 << 20;

// The server looks for imports only beside a `file:`. So it is told of each file as `file:///SCHEME/@AUTHORITY/PATH`.
const pathOf = ({ scheme, authority, path }: vscode.Uri): string => `/${scheme}/@${authority}${path}`;

function uriOf(serverPath: string): vscode.Uri {
  const [, scheme = "file", authority = "", path = serverPath] = /^\/([^/]+)\/@([^/]*)(.*)$/s.exec(serverPath) ?? [];
  return vscode.Uri.from({ scheme, authority, path: path || "/" });
}

const uriConverters = {
  code2Protocol: (uri: vscode.Uri): string =>
    (uri.scheme === "untitled" ? uri : vscode.Uri.from({ scheme: "file", path: pathOf(uri) })).toString(),
  protocol2Code(address: string): vscode.Uri {
    const uri = vscode.Uri.parse(address);
    return uri.scheme === "file" ? uriOf(uri.path) : uri;
  },
};

async function load(path: string): Promise<FileEntry> {
  const { fs } = vscode.workspace;
  const { type, mtime: time, size } = await fs.stat(uriOf(path));
  if (type & vscode.FileType.File)
    return size > mostBytes
      ? { path, kind: "o", time }
      : { path, kind: "f", time, bytes: await fs.readFile(uriOf(path)) };
  const kindOf = (each: vscode.FileType): string =>
    each === vscode.FileType.Directory ? "d" : each & vscode.FileType.File ? "f" : "o";
  const entries = (await fs.readDirectory(uriOf(path))).map(([name, each]) => kindOf(each) + name);
  return { path, kind: "d", time, entries };
}

export function activate(context: vscode.ExtensionContext): void {
  const read = async (name: string): Promise<Uint8Array<ArrayBuffer>> =>
    new Uint8Array(await vscode.workspace.fs.readFile(vscode.Uri.joinPath(context.extensionUri, "dist", name)));
  let blobUrl: string | undefined;
  const launcher: Launcher = {
    chosenServer: () => "",
    async makeClient(options, log) {
      log("Starting the WebAssembly server in the browser");
      // A worker cannot be loaded from every place that an extension can be installed in, but always from a blob.
      blobUrl ??= URL.createObjectURL(new Blob([await read("browser-worker.js")], { type: "text/javascript" }));
      const parts = { workerUrl: blobUrl, wasm: read("grammar-ls.wasm"), load };
      return new WasmClient((listener) => startBrowserServer({ ...listener, ...parts }), {
        ...options,
        uriConverters,
      });
    },
  };
  activateWith(context, launcher);
}
