// The browser's storage, which may be full or forbidden, and which other pages of the same site share.

const prefix = "grammar-ls/";

interface Store {
  keys(): string[];
  get<T>(key: string): T | undefined;
  /** Returns whether it worked. */
  set(key: string, value: unknown): boolean;
  remove(key: string): void;
}

export function storage(kind: "localStorage" | "sessionStorage"): Store {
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
