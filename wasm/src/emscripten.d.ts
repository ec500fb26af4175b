// What Emscripten writes. build.mjs says which of the two modules the name stands for.
declare module "emscripten-module" {
  export interface Exports {
    _gls_serve(): void;
    _gls_command(): number;
  }

  export default function create(settings: {
    instantiateWasm(imports: WebAssembly.Imports, done: (instance: WebAssembly.Instance) => void): object;
    call(name: string, subject: Uint8Array, data: Uint8Array): number;
    takeAnswer(): Uint8Array;
  }): Promise<Exports>;
}
