// A grammar in a URL's fragment, which a browser sends to no server: `#name=…&text=…`, or with `z=` in place of `text=`
// for the text's UTF-8 after raw deflate and base64url.
import type { Grammar } from "./drafts";
import { mostBytes } from "./files";

export async function fragmentOf({ name, text }: Grammar): Promise<string> {
  const packed = new Blob([text]).stream().pipeThrough(new CompressionStream("deflate-raw"));
  const bytes = new Uint8Array(await new Response(packed).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  const z = base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
  return `#${new URLSearchParams({ name, z })}`;
}

async function unpack(z: string): Promise<string> {
  const bytes = Uint8Array.from(atob(z.replaceAll("-", "+").replaceAll("_", "/")), (each) => each.charCodeAt(0));
  const reader = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate-raw")).getReader();
  const pieces: BlobPart[] = [];
  for (let size = 0; size <= mostBytes;) {
    const { value } = await reader.read();
    if (!value) return new Blob(pieces).text();
    pieces.push(value);
    size += value.length;
  }
  throw new Error("too large");
}

/** Nothing if the fragment names no grammar. */
export async function grammarIn(fragment: string): Promise<Grammar | undefined> {
  const fields = new URLSearchParams(fragment.slice(1));
  const z = fields.get("z");
  try {
    const text = z === null ? fields.get("text") : await unpack(z);
    return text === null ? undefined : { name: fields.get("name") ?? "", text };
  } catch {
    throw new Error("This link is damaged or too large. It may have been cut short on its way to you.");
  }
}

/** For when the address no longer tells the text: a reload must not bring the link's text back. */
export function forgetLink(): void {
  if (location.hash) history.replaceState(history.state, "", location.pathname + location.search);
}
