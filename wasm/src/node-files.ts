import { randomBytes } from "node:crypto";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import * as path from "node:path";
import { getSystemErrorMap } from "node:util";
import { messageOf, type Platform, textOf } from "./instance";

/** Node's message names the call and the file. The caller wants the cause alone. */
function causeOf(error: unknown): string {
  const cause = getSystemErrorMap().get((error as NodeJS.ErrnoException).errno ?? 0)?.[1];
  return cause ? cause.charAt(0).toUpperCase() + cause.slice(1) : messageOf(error);
}

function withCause<T>(work: () => T): T {
  try {
    return work();
  } catch (cause) {
    throw new Error(causeOf(cause), { cause });
  }
}

function statusOf(file: string): fs.BigIntStats | undefined {
  try {
    return fs.statSync(file, { bigint: true });
  } catch {
    return undefined;
  }
}

function kindOf(file: string): string {
  const status = statusOf(file);
  if (!status) return "";
  if (status.isFile()) return "f";
  return status.isDirectory() ? "d" : "o";
}

function entryOf(folder: string, entry: fs.Dirent): string {
  const kind = kindOf(path.join(folder, entry.name));
  return `${kind === "" || (kind === "d" && entry.isSymbolicLink()) ? "o" : kind}${entry.name}\0`;
}

function readFile(file: string, most: number): Uint8Array {
  const descriptor = fs.openSync(file, "r");
  try {
    const pieces: Uint8Array[] = [];
    for (let size = 0; size <= most;) {
      const piece = new Uint8Array(1 << 18);
      const count = fs.readSync(descriptor, piece);
      if (count === 0) break;
      pieces.push(piece.subarray(0, count));
      size += count;
    }
    return Buffer.concat(pieces);
  } finally {
    fs.closeSync(descriptor);
  }
}

/** With "r+", the file keeps its blocks until the new bytes are in them. */
function writeFile(file: string, bytes: Uint8Array, flags: "wx" | "r+"): void {
  const descriptor = fs.openSync(file, flags, 0o600);
  try {
    fs.writeFileSync(descriptor, bytes);
    fs.ftruncateSync(descriptor, bytes.length);
    fs.fsyncSync(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}

function backUp(bytes: Uint8Array, [folder = "", ...others]: string[]): string {
  const backup = path.join(folder, `.grammar-ls-${randomBytes(8).toString("hex")}.tmp`);
  try {
    writeFile(backup, bytes, "wx");
    return backup;
  } catch (error) {
    fs.rmSync(backup, { force: true });
    if (others.length === 0) throw error;
    return backUp(bytes, others);
  }
}

/** Node cannot see a file's access list or attributes, so it always writes in place. */
function replaceFile(file: string, bytes: Uint8Array): void {
  if (kindOf(file) !== "f") throw new Error("it is not a regular file");
  const old = fs.readFileSync(file);
  const backup = backUp(old, [path.dirname(file), tmpdir()]);
  try {
    writeFile(file, bytes, "r+");
  } catch (cause) {
    try {
      if (!fs.readFileSync(file).equals(old)) writeFile(file, old, "r+");
    } catch {
      throw new Error(`${causeOf(cause)}. Its old text is in ${backup}`);
    }
    fs.rmSync(backup);
    throw cause;
  }
  fs.rmSync(backup);
}

export const nodeFiles: Platform = {
  kindOf,
  timeOf: (file) => String(statusOf(file)?.mtimeNs ?? "").replace("-", ""),
  listFolder: (folder) =>
    withCause(() => {
      // A folder may let its names be read, and not what they stand for.
      fs.accessSync(folder, fs.constants.X_OK);
      return fs.readdirSync(folder, { withFileTypes: true }).map((entry) => entryOf(folder, entry));
    }).join(""),
  readFile: (file, most) => withCause(() => readFile(file, Number(textOf(most)))),
  replaceFile: (file, bytes) => withCause(() => replaceFile(file, bytes)),
  relativePath: (file) =>
    path.relative(process.cwd(), statusOf(file) ? fs.realpathSync(file) : file).replaceAll(path.sep, "/"),
};
