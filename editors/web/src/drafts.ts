// What the user has written, kept in the browser. Opening another grammar or a second tab never overwrites one.
import { storage } from "./storage";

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
}

const mostKept = 30;
const shared = storage("localStorage");
const thisTab = storage("sessionStorage");

/** The latest first. */
export function drafts(): Draft[] {
  const all = shared.keys().flatMap((key) => shared.get<Draft>(key) ?? []);
  return all.filter(({ name, text }) => typeof name === "string" && typeof text === "string").sort(byAge);
}

const byAge = (one: Draft, other: Draft): number => other.time - one.time;

/** What this tab showed before a reload, or else what was written last. */
export function lastShown(): Grammar | Draft | undefined {
  return thisTab.get<Grammar>("shown") ?? drafts()[0];
}

export function noteShown(grammar: Grammar): void {
  if (!thisTab.set("shown", grammar)) thisTab.remove("shown");
}

/** Its next state will not take its place. */
export const withoutKey = ({ name, text, crlf, bom }: Grammar): Grammar => ({ name, text, crlf, bom });

/** Stores the next state of `before`, which may be a draft. Returns nothing if there is no room. */
export function keepDraft(before: Grammar | Draft, change: Partial<Grammar>): Draft | undefined {
  const isOurs = "key" in before && shared.get<Draft>(before.key)?.time === before.time;
  const key = isOurs ? before.key : `draft/${crypto.getRandomValues(new Uint32Array(2)).join("")}`;
  const draft = { ...before, ...change, key, time: Date.now() };
  if (!shared.set(key, draft)) return undefined;
  if (!isOurs) for (const old of drafts().slice(mostKept)) shared.remove(old.key);
  return draft;
}
