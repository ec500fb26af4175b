// The browser's storage, which may be full or forbidden, and which other pages of the same site share.

const prefix = "grammar-ls/";

interface Store {
  keys(): string[];
  get<T>(key: string): T | undefined;
  /** Returns whether the browser took it. */
  set(key: string, value: unknown): boolean;
  remove(key: string): void;
}

function storage(kind: "localStorage" | "sessionStorage"): Store {
  function attempt<T>(work: (store: Storage) => T): T | undefined {
    try {
      return work(window[kind]);
    } catch {
      return undefined;
    }
  }
  return {
    keys: () => (attempt(Object.keys) ?? []).flatMap((key) => (key.startsWith(prefix) ? key.slice(prefix.length) : [])),
    get: <T>(key: string) => attempt((store) => (JSON.parse(store.getItem(prefix + key) ?? "") as T) ?? undefined),
    set: (key, value) =>
      attempt((store) => {
        store.setItem(prefix + key, JSON.stringify(value));
        return true;
      }) ?? false,
    remove: (key) => attempt((store) => store.removeItem(prefix + key)),
  };
}

/** What `store` refuses is held in memory, and so lasts until the page is left. */
function withMemory(store: Store): Store {
  const memory = new Map<string, unknown>();
  return {
    keys: () => [...store.keys(), ...memory.keys()],
    get: <T>(key: string) => (memory.get(key) as T | undefined) ?? store.get<T>(key),
    set(key, value): boolean {
      memory.delete(key);
      if (store.set(key, value)) return true;
      store.remove(key);
      memory.set(key, value);
      return false;
    },
    remove(key): void {
      memory.delete(key);
      store.remove(key);
    },
  };
}

/** It lasts, and all tabs share it. */
export const sharedStore = storage("localStorage");
/** It outlasts a reload, but not its tab. */
export const tabStore = withMemory(storage("sessionStorage"));

export const uniqueId = (): string => crypto.getRandomValues(new Uint32Array(2)).join("");
