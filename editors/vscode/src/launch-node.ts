// On a desktop or a remote machine: the executable that the user names, or a bundled one that starts, or WebAssembly.
import { execFile } from "node:child_process";
import * as fs from "node:fs";
import * as os from "node:os";
import { promisify } from "node:util";
import * as vscode from "vscode";
import { LanguageClient } from "vscode-languageclient/node";
import { startNodeServer } from "../../../wasm/src/node-server";
import { activateWith } from "./extension";
import { type Launcher, WasmClient } from "./launcher";

export { deactivate } from "./extension";

function chosenExecutable(): string {
  // VS Code leaves out the workspace's value of this setting while the workspace is not trusted.
  const chosen = vscode.workspace.getConfiguration("grammar-ls").get("serverPath", "").trim();
  const folder = vscode.workspace.workspaceFolders?.[0]?.uri.fsPath;
  const variable = "${workspaceFolder}";
  // Even in the user's own setting, that would run whatever an untrusted folder holds.
  if (chosen.includes(variable) && (folder === undefined || !vscode.workspace.isTrusted)) return "";
  return chosen.replaceAll(variable, () => folder ?? "").replaceAll("${userHome}", () => os.homedir());
}

/** One built for this platform may still not start: with another C library, or where programs are blocked. */
async function starts(executable: string): Promise<boolean> {
  try {
    // Some installers drop the mode.
    await fs.promises.access(executable, fs.constants.X_OK).catch(() => fs.promises.chmod(executable, 0o755));
    return (await promisify(execFile)(executable, ["--version"], { timeout: 10_000 })).stdout.startsWith("grammar-ls");
  } catch {
    return false;
  }
}

export function activate(context: vscode.ExtensionContext): void {
  const name = process.platform === "win32" ? "grammar-ls.exe" : "grammar-ls";
  const bundled = context.asAbsolutePath(`dist/${process.platform}-${process.arch}/${name}`);
  const workerPath = context.asAbsolutePath("dist/node-worker.js");
  const wasmPath = context.asAbsolutePath("dist/grammar-ls.wasm");
  const launcher: Launcher = {
    chosenServer: chosenExecutable,
    async makeClient(options, log) {
      const command = chosenExecutable() || ((await starts(bundled)) || !fs.existsSync(wasmPath) ? bundled : "");
      log(`Starting ${command || "the WebAssembly server"}`);
      if (!command)
        return new WasmClient((listener) => startNodeServer({ ...listener, workerPath, wasmPath }), options);
      // Not in the workspace's folder, where Windows would look for a command first.
      const server = { command, args: ["--stdio"], options: { cwd: context.extensionPath } };
      return new LanguageClient("grammar-ls", "grammar-ls", server, options);
    },
  };
  activateWith(context, launcher);
}
