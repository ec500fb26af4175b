import type { Batch, FileEntry, Message } from "./peer";

/** Gives what is at a path. If it fails, nothing is there. */
export type Load = (path: string) => Promise<FileEntry>;

const addressOf = (path: string): string => `file://${path.split("/").map(encodeURIComponent).join("/")}`;
const pathOf = (address: string): string => decodeURIComponent(address.replace(/^file:\/\//, ""));
const withFolders = (path: string): string[] =>
  path.split("/").map((_, i, all) => all.slice(0, i + 1).join("/") || "/");
/** The kind of change, in the protocol, that leaves a file in its folder. */
const edited = 2;

/** The copy of the workspace's files that all instances share. It grows as they want more. */
export class KnownFiles {
  private readonly entries = new Map<string, FileEntry>();
  /** For each load under way, whether its path has changed since it began. */
  private readonly loading = new Map<string, boolean>();

  constructor(
    private readonly load: Load | undefined,
    private readonly tellAll: (batch: Batch) => void,
  ) {}

  get all(): FileEntry[] {
    return [...this.entries.values()];
  }

  /** Each instance is then given the entry for the path, also if nothing is there. */
  async want(path: string): Promise<void> {
    if (this.entries.has(path) || this.loading.has(path)) return;
    let file: FileEntry;
    do {
      this.loading.set(path, false);
      file = (await this.load?.(path).catch(() => undefined)) ?? { path, kind: "", time: 0 };
    } while (this.loading.get(path));
    this.loading.delete(path);
    this.entries.set(path, file);
    const changes = [{ uri: addressOf(path), type: edited }];
    this.tellAll({ messages: [{ method: "workspace/didChangeWatchedFiles", params: { changes } }], files: [file] });
  }

  /** Takes the client's news of changed files. */
  follow(news: Message): void {
    const changes = news.params?.changes as { uri: string; type: number }[];
    this.forget(
      changes.flatMap(({ uri, type }) => (type === edited ? pathOf(uri) : this.around(pathOf(uri)))),
      [news],
    );
  }

  /** It may have been saved, and the client watches only the files that can be imported. */
  forgetClosed(address: string): void {
    if (address.startsWith("file:")) this.forget(withFolders(pathOf(address)), []);
  }

  /** With the folders above it, and what is known below it. */
  private around(path: string): string[] {
    const known = [...this.entries.keys(), ...this.loading.keys()];
    return [...withFolders(path), ...known.filter((each) => each.startsWith(`${path}/`))];
  }

  /** Whatever needs them then wants them anew. */
  private forget(changed: string[], messages: Message[]): void {
    for (const path of changed) {
      this.entries.delete(path);
      if (this.loading.has(path)) this.loading.set(path, true);
    }
    this.tellAll({ messages, changed });
  }
}
