// Code pages, by the tables that the runtime has for TextDecoder.

const labels: Record<string, string> = { cp932: "shift_jis", cp936: "gbk", cp949: "euc-kr", cp950: "big5" };
const tables = new Map<string, Map<string, number[]>>();

function decoderFor(encoding: string, fatal: boolean): TextDecoder {
  return new TextDecoder(labels[encoding.toLowerCase()] ?? encoding, { fatal, ignoreBOM: true });
}

export function decode(encoding: string, bytes: Uint8Array): string {
  const text = decoderFor(encoding, true).decode(bytes);
  // The web's tables give a byte that a Windows code page lacks as a control character. The system's refuse it.
  if (/^(windows|cp)-?12/i.test(encoding) && /[\x80-\x9f]/.test(text)) throw new Error("a byte has no character");
  return text;
}

/** No runtime encodes, so the table comes from decoding each byte and each pair of bytes. */
function tableOf(encoding: string): Map<string, number[]> {
  const decoder = decoderFor(encoding, false);
  const table = tables.get(encoding) ?? new Map<string, number[]>();
  const add = (...bytes: number[]): boolean => {
    const text = decoder.decode(Uint8Array.from(bytes));
    const valid = [...text].length === 1 && text !== "\ufffd";
    if (valid && !table.has(text)) table.set(text, bytes);
    return valid;
  };
  for (let first = 0; first < 256 && !tables.has(encoding); first++) {
    if (!add(first)) for (let second = 0x40; second < 256; second++) add(first, second);
  }
  tables.set(encoding, table);
  return table;
}

export function encode(encoding: string, utf8: Uint8Array): Uint8Array {
  const table = tableOf(encoding);
  const bytesFor = (character: string): number[] => {
    const bytes = table.get(character);
    if (!bytes) throw new Error("a character has no code");
    return bytes;
  };
  return Uint8Array.from([...decoderFor("utf-8", true).decode(utf8)].flatMap(bytesFor));
}
