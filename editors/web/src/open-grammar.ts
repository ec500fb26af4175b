// The grammar in the editor. It is a draft from the moment that it is opened, and belongs to an entry of the tab's
// history, so that a reload and the Back button bring it back.
import {
  addDraft,
  type Draft,
  findDraft,
  type Grammar,
  hasUnstoredDrafts,
  isGrammar,
  isSame,
  markLatest,
  retireDraft,
} from "./drafts";
import { tabStore, uniqueId } from "./storage";

/** With the key of the draft that an edit continues, if there is one. */
export type Continued = Grammar & { key?: string };

/** Fewer characters are typed again sooner than they are found in a list. */
const leastWorthKeeping = 4;

/** Whether an edit that removes so many characters begins another text, as when the next exercise is pasted in. */
export const replacesText = (removed: number, length: number): boolean =>
  removed >= leastWorthKeeping && 2 * removed > length;

export class OpenGrammar {
  grammar: Continued = { name: "", text: "" };
  private entry = "";
  /** While each edit makes the text shorter, this is the grammar as it was before the first of them. */
  private beforeErasing: Grammar | undefined;

  /** The `examples` are always listed, and so need no draft. */
  constructor(private readonly examples: Grammar[]) {
    // Another tab may have edited or deleted the draft of this text meanwhile.
    addEventListener("pagehide", () => this.store(this.grammar));
    addEventListener("beforeunload", (event) => {
      this.store(this.grammar);
      if (hasUnstoredDrafts()) event.preventDefault();
    });
  }

  /** Follows the tab to the present entry of its history, and returns the grammar that it showed there, if any. */
  enterHistoryEntry(): Continued | undefined {
    const known = (history.state as { entry?: string } | null)?.entry;
    this.entry = known ?? `entry/${uniqueId()}`;
    if (!known) history.replaceState({ entry: this.entry }, "");
    // The first release of the page had one text for the whole tab, under the key `shown`.
    const shown = tabStore.get<Continued>(this.entry) ?? tabStore.get<Continued>("shown");
    tabStore.remove("shown");
    return isGrammar(shown) ? shown : undefined;
  }

  open(grammar: Continued): void {
    this.store(this.grammar);
    this.beforeErasing = undefined;
    this.take(grammar);
  }

  /** With `keepsOld`, the text as it was stays in the list. Otherwise the new one takes its place there. */
  edit(change: Partial<Grammar>, keepsOld = false): void {
    const old = this.grammar;
    const edited = { ...old, ...change, key: undefined };
    if (isSame(old, edited)) return;
    // Backspace or Undo, held down, erases a text in many small edits. Together they count as one.
    const whole = edited.text.length < old.text.length ? (this.beforeErasing ?? old) : undefined;
    if (whole && replacesText(whole.text.length - edited.text.length, whole.text.length)) this.store(whole);
    this.beforeErasing = keepsOld ? undefined : whole;
    if (keepsOld) this.store(old);
    const draft = this.take(edited);
    if (old.key && !keepsOld) retireDraft(old.key, draft);
  }

  /** A draft that only happens to be equal is not continued: typing `S -> a b` must not use up the draft `S -> a`. */
  private take({ name, text, crlf, bom, key }: Continued): Draft | undefined {
    const grammar = { name, text, crlf, bom };
    const equal = findDraft(grammar);
    const draft = equal ?? this.store(grammar);
    this.grammar = { ...grammar, key: equal ? key : draft?.key };
    tabStore.set(this.entry, this.grammar);
    if (draft) markLatest(draft);
    return draft;
  }

  private store(grammar: Grammar): Draft | undefined {
    if (grammar.text.trim() === "" || this.examples.some((example) => isSame(example, grammar))) return undefined;
    return findDraft(grammar) ?? addDraft(grammar);
  }
}
