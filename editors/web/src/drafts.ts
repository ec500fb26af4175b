// The user's texts, kept in the browser. Three rules see to it that none is lost:
//
// - A stored draft never changes. An edit stores a new draft first, and only then removes the one that it continues.
// - A tab removes only drafts that it wrote itself. Any other is removed only when the user deletes it.
// - A draft that the browser's lasting storage refuses is kept by this tab, and `hasUnstoredDrafts` tells of that.
import { sharedStore, tabStore, uniqueId } from "./storage";

export interface Grammar {
  name: string;
  /** With `\n` for each line break. */
  text: string;
  /** How the file was saved that it came from. */
  crlf?: boolean;
  bom?: boolean;
}

export interface Draft extends Grammar {
  key: string;
  time: number;
  /** The id of the tab that wrote it. */
  writer?: string;
}

// The id is in the tab's storage only between two pages. So a reload keeps it, and a duplicate of the tab gets its own.
const thisTab = tabStore.get<string>("id") ?? uniqueId();
tabStore.remove("id");
addEventListener("pagehide", () => tabStore.set("id", thisTab));
addEventListener("pageshow", () => tabStore.remove("id"));

const isDraftKey = (key: string): boolean => key.startsWith("draft/");
const unstoredKeys = (): string[] => tabStore.keys().filter(isDraftKey);

export const isGrammar = (value: Partial<Grammar> | undefined): value is Grammar =>
  typeof value?.name === "string" && typeof value.text === "string";

export const isSame = (one: Grammar, other: Grammar): boolean =>
  one.name === other.name && one.text === other.text && !one.crlf === !other.crlf && !one.bom === !other.bom;

/** Every keystroke looks through the drafts. As they never change, each is parsed once. */
let parsed = new Map<string, Draft | undefined>();

/** The latest first. */
export function drafts(): Draft[] {
  const keys = [...sharedStore.keys().filter(isDraftKey), ...unstoredKeys()];
  parsed = new Map(keys.map((key) => [key, parsed.get(key) ?? sharedStore.get(key) ?? tabStore.get(key)]));
  return [...parsed.values()].filter((draft): draft is Draft => isGrammar(draft)).sort((a, b) => b.time - a.time);
}

/** The one that was last opened or edited, in any tab. */
export function latestDraft(): Draft | undefined {
  const [all, key] = [drafts(), sharedStore.get<string>("latest")];
  return all.find((draft) => draft.key === key) ?? all[0];
}

export function markLatest({ key }: Draft): void {
  sharedStore.set("latest", key);
}

export function findDraft(grammar: Grammar): Draft | undefined {
  return drafts().find((draft) => isSame(draft, grammar));
}

export function addDraft({ name, text, crlf, bom }: Grammar, time = Date.now()): Draft {
  const draft = { name, text, crlf, bom, time, key: `draft/${uniqueId()}`, writer: thisTab };
  if (!sharedStore.set(draft.key, draft)) tabStore.set(draft.key, draft);
  return draft;
}

/** For a draft that the user has edited into `successor`. A lasting draft never gives way to one that does not last. */
export function retireDraft(key: string, successor: Draft | undefined): void {
  if (drafts().find((draft) => draft.key === key)?.writer !== thisTab) return;
  tabStore.remove(key);
  if (!successor || !isUnstored(successor)) sharedStore.remove(key);
}

/** At the user's wish. The room that it leaves goes to the drafts that found none. */
export function deleteDraft({ key }: Draft): void {
  for (const store of [sharedStore, tabStore]) store.remove(key);
  for (const waiting of unstoredKeys()) if (sharedStore.set(waiting, tabStore.get(waiting))) tabStore.remove(waiting);
}

/** Whether it will be gone when this tab is closed. */
export const isUnstored = ({ key }: Draft): boolean => unstoredKeys().includes(key);
export const hasUnstoredDrafts = (): boolean => unstoredKeys().length > 0;
