// One instance of the WebAssembly module. server/platform/script.cpp and server/wasm/main.cpp are the other side.
import create, { type Exports } from "emscripten-module";
import { decode, encode } from "./encodings";

type Answer = Uint8Array | string | undefined | void;

/** A kind is "f" for a file, "d" for a folder, "o" for anything else, and "" for nothing. Errors are thrown. */
export interface Files {
  kindOf(path: string): string;
  timeOf(path: string): string;
  /** Each entry is its kind and name, and ends with a zero byte. */
  listFolder(path: string): string;
  readFile(path: string, most: Uint8Array): Uint8Array;
}

/** What the module calls, by name. */
export type Platform = Files & Record<string, (subject: string, data: Uint8Array) => Answer>;

const encoder = new TextEncoder();
const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
export const bytesOf = (text: string): Uint8Array => encoder.encode(text);
export const textOf = (bytes: Uint8Array): string => decoder.decode(bytes);
export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

export function instantiate(module: WebAssembly.Module, given: Platform): Promise<Exports> {
  const platform: Platform = { ...given, decode, encode };
  let answer = bytesOf("");
  return new Promise((resolve, reject) => {
    create({
      instantiateWasm(imports, done) {
        WebAssembly.instantiate(module, imports).then(done, reject);
        return {};
      },
      call(name, subject, data) {
        try {
          const member = platform[name];
          if (!member) throw new Error(`${name} is not possible here`);
          const result = member(textOf(subject), data) ?? "";
          answer = typeof result === "string" ? bytesOf(result) : result;
          return answer.length;
        } catch (error) {
          answer = bytesOf(messageOf(error));
          return ~answer.length;
        }
      },
      takeAnswer: () => answer,
    }).then(resolve, reject);
  });
}
