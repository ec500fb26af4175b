// Opening and saving files.
import type { Grammar } from "./drafts";
import { tell } from "./notice";

export const mostBytes = 4 << 20;

const codePages = {
  Western: "windows-1252",
  "Central European": "windows-1250",
  Greek: "windows-1253",
  Cyrillic: "windows-1251",
  "Simplified Chinese": "gbk",
  "Traditional Chinese": "big5",
  Japanese: "shift_jis",
  Korean: "euc-kr",
};

function unicodeOf(bytes: Uint8Array): string | undefined {
  const encoding = { "255,254": "utf-16le", "254,255": "utf-16be" }[bytes.subarray(0, 2).join()] ?? "utf-8";
  try {
    return new TextDecoder(encoding, { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** A wrong guess at a code page would turn ε into a letter in silence, so the user is asked. */
export async function openFile(file: File, show: (grammar: Grammar) => void): Promise<void> {
  if (file.size > mostBytes) return tell(`${file.name} is larger than ${mostBytes >> 20} MB, the limit of this page.`);
  const bytes = new Uint8Array(await file.arrayBuffer());
  const take = (text: string): void => {
    if (text.includes("\0")) return tell(`${file.name} is not a text file.`);
    const [crlf, bom] = [text.includes("\r\n"), text.startsWith("\ufeff")];
    show({ name: file.name, text: text.slice(bom ? 1 : 0), crlf, bom });
  };
  const text = bytes.includes(0) && unicodeOf(bytes) === undefined ? "\0" : unicodeOf(bytes);
  if (text !== undefined) return take(text);
  const choices = Object.entries(codePages).map(([label, encoding]) => ({
    label,
    run: () => take(new TextDecoder(encoding).decode(bytes)),
  }));
  tell(`${file.name} is not in UTF-8. In which script is it written?`, choices);
}

export function download(name: string, text: string): void {
  const link = document.createElement("a");
  // With a text type, browsers add `.txt` to the name.
  link.href = URL.createObjectURL(new Blob([text], { type: "application/octet-stream" }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

export function saveFile({ name, text, crlf, bom }: Grammar): void {
  download(name, (bom ? "\ufeff" : "") + (crlf ? text.replaceAll("\n", "\r\n") : text));
}

/** The clipboard is closed to a page on plain HTTP, so the user may have to copy by hand. */
export async function copy(text: string, what: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    tell(`${what} is on the clipboard.`, [], true);
  } catch {
    const field = Object.assign(document.createElement("textarea"), { value: text, readOnly: true, ariaLabel: what });
    tell([`${what}, to copy: `, field]);
    field.select();
  }
}
