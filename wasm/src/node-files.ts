import { randomBytes } from "node:crypto";
import * as fs from "node:fs";
import * as path from "node:path";
import { getSystemErrorMap } from "node:util";
import { type Platform, textOf } from "./instance";

/** Node's message names the call and the file. The caller wants the cause alone. */
function withCause<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    const cause = getSystemErrorMap().get((error as NodeJS.ErrnoException).errno ?? 0)?.[1];
    throw cause ? new Error(cause.charAt(0).toUpperCase() + cause.slice(1)) : error;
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

function replaceFile(file: string, bytes: Uint8Array): void {
  const target = fs.realpathSync(file);
  const status = fs.statSync(target);
  if (!status.isFile()) throw new Error("it is not a regular file");
  fs.accessSync(target, fs.constants.W_OK);
  const temporary = path.join(path.dirname(target), `.grammar-ls-${randomBytes(4).toString("hex")}.tmp`);
  const descriptor = fs.openSync(temporary, "wx", 0o600);
  try {
    try {
      if (process.getuid?.() === 0) fs.fchownSync(descriptor, status.uid, status.gid);
      fs.fchmodSync(descriptor, status.mode & 0o7777);
      fs.writeFileSync(descriptor, bytes);
      fs.fsyncSync(descriptor);
    } finally {
      fs.closeSync(descriptor);
    }
    fs.renameSync(temporary, target);
  } finally {
    fs.rmSync(temporary, { force: true });
  }
}

export const nodeFiles: Platform = {
  kindOf,
  timeOf: (file) => String(statusOf(file)?.mtimeNs ?? "").replace("-", ""),
  listFolder: (folder) =>
    withCause(() => fs.readdirSync(folder, { withFileTypes: true }).map((entry) => entryOf(folder, entry))).join(""),
  readFile: (file, most) => withCause(() => readFile(file, Number(textOf(most)))),
  replaceFile: (file, bytes) => withCause(() => replaceFile(file, bytes)),
  relativePath: (file) =>
    path.relative(process.cwd(), statusOf(file) ? fs.realpathSync(file) : file).replaceAll(path.sep, "/"),
};
