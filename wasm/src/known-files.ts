import type { Batch, FileEntry, Message } from "./peer";

/** Gives what is at a path, and may give others that will be wanted with it. */
export type Load = (path: string) => Promise<FileEntry[]>;

const addressOf = (path: string): string => `file://${path.split("/").map(encodeURIComponent).join("/")}`;
const pathOf = (address: string): string => decodeURIComponent(address.replace(/^file:\/\//, ""));
const withFolders = (path: string): string[] =>
  path.split("/").map((_, i, all) => all.slice(0, i + 1).join("/") || "/");
/** The kind of change, in the protocol, that leaves a file in its folder. */
const edited = 2;

/** The copy of the workspace's files that all instances share. It grows as they want more. */
export class KnownFiles {
  private readonly entries = new Map<string, FileEntry>();
  private readonly asked = new Set<string>();
  /** For each load under way, the paths that have changed since it began. */
  private readonly loading = new Set<Set<string>>();

  constructor(
    private readonly load: Load | undefined,
    private readonly tellAll: (batch: Batch) => void,
  ) {}

  get all(): FileEntry[] {
    return [...this.entries.values()];
  }

  /** Each instance is then given the entry for the path, also if nothing is there. */
  async want(path: string): Promise<void> {
    if (this.asked.has(path)) return;
    this.asked.add(path);
    const files = await this.current(path);
    for (const file of files) this.entries.set(file.path, file);
    const changes = files.map((file) => ({ uri: addressOf(file.path), type: edited }));
    this.tellAll({ messages: [{ method: "workspace/didChangeWatchedFiles", params: { changes } }], files });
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
    if (address.startsWith("file:")) this.forget(this.around(pathOf(address)), []);
  }

  /** With the folders above it, and what is known below it. */
  private around(path: string): string[] {
    const known = new Set([...this.asked, ...this.entries.keys()]);
    return [...withFolders(path), ...[...known].filter((each) => each.startsWith(`${path}/`))];
  }

  /** Whatever needs them then wants them anew. */
  private forget(changed: string[], messages: Message[]): void {
    for (const path of changed) {
      this.entries.delete(path);
      this.asked.delete(path);
      for (const overtaken of this.loading) overtaken.add(path);
    }
    this.tellAll({ messages, changed });
  }

  private async current(path: string): Promise<FileEntry[]> {
    const overtaken = new Set<string>();
    this.loading.add(overtaken);
    const loaded: FileEntry[] = (await this.load?.(path).catch(() => [])) ?? [];
    this.loading.delete(overtaken);
    if (overtaken.has(path)) return this.current(path);
    const files = loaded.filter((file) => !overtaken.has(file.path));
    return files.some((file) => file.path === path) ? files : [...files, { path, kind: "", time: 0 }];
  }
}
