// Random ordinary actions in two tabs, with the check that none of them loses a text. The tabs may be real or simulated.
import assert from "node:assert/strict";
import fs from "node:fs";
import { root, seeded } from "../process/product.mjs";

export const examples = fs
  .readdirSync(`${root}/examples`)
  .map((name) => ({ name, text: fs.readFileSync(`${root}/examples/${name}`, "utf8") }));

// There are few of each, so that the same text often comes about in two ways.
const names = ["a.txt", "b.txt"];
const texts = ["S -> S a | b", "S -> S a | b c", "S -> S a | b c c", "E -> id + E | id\nF -> E\n"];
const idOf = ({ name, text }) => JSON.stringify([name, text]);
const needsDraft = (grammar) => grammar.text.trim() !== "" && !examples.some((each) => idOf(each) === idOf(grammar));

/**
 * What the user may expect to find again. A text is given up only by deleting its draft, or by editing it further in a
 * tab that `continues` it: one that wrote it or chose it from the list, and did not merely come to the same text.
 */
class Expectations {
  kept = new Set();

  arrive(seat, other, grammar, isChosen) {
    seat.shown = idOf(grammar);
    seat.continues = isChosen || !this.kept.has(seat.shown) || other.shown === seat.shown;
    if (needsDraft(grammar)) this.kept.add(seat.shown);
  }

  giveUp(id, other) {
    if (other.shown === id) other.continues = true;
    else this.kept.delete(id);
  }
}

/**
 * `browser.open(duplicateOf)` gives a tab. `tab.close()` and `tab.reload()` give false where the page warns of a loss, and
 * the user therefore stays. Unless the storage `isSound`, a text may be listed by one tab alone.
 */
export async function actAtRandom(browser, { seed, steps, isSound = true }) {
  const random = seeded(Math.imul(seed, 2654435761));
  const oneOf = (list) => list[random(list.length)];
  const someGrammar = () => ({ name: oneOf(names), text: oneOf(texts) });
  const expected = new Expectations();
  const seats = [{}, {}];

  /** Each tells how the tab came by its text: by an `edit` of the old one, as a `new` one, or as one that was `chosen`. */
  const actions = {
    type: ({ tab }) => tab.type(" c").then(() => "edit"),
    typeMore: ({ tab }) => tab.type(" c").then(() => "edit"),
    undo: ({ tab }) => tab.undo().then(() => "edit"),
    rename: ({ tab }) => tab.rename(oneOf(names)).then(() => "edit"),
    paste: ({ tab }) => tab.paste(oneOf(texts)).then(() => "new"),
    makeLL1: ({ tab }) => tab.makeLL1().then(() => "new"),
    openFile: ({ tab }) => tab.openFile(someGrammar()).then(() => "new"),
    example: ({ tab }) => tab.example(oneOf(examples)).then(() => "new"),
    async followLink(seat) {
      seat.earlier.push(seat.shown);
      await seat.tab.followLink(someGrammar());
      return "new";
    },
    async back(seat) {
      if (seat.earlier.length === 0) return;
      await seat.tab.back();
      assert.equal(idOf(await seat.tab.shown()), seat.earlier.pop(), "Back shows the earlier text");
      return "chosen";
    },
    async reload(seat) {
      if (!(await seat.tab.reload())) return;
      if (seat.tab.forgetsOnReload) {
        seat.earlier = [];
        return "chosen";
      }
      assert.equal(idOf(await seat.tab.shown()), seat.shown, "a reload shows the same text");
    },
    async openDraft(seat) {
      const draft = oneOf((await seat.tab.drafts()).filter((each) => idOf(each) !== seat.shown));
      if (draft) return seat.tab.openDraft(draft).then(() => "chosen");
    },
    async deleteDraft(seat, other) {
      const draft = oneOf((await seat.tab.drafts()).filter((each) => idOf(each) !== seat.shown));
      if (!draft) return;
      await seat.tab.deleteDraft(draft);
      expected.giveUp(idOf(draft), other);
    },
    async replaceTab(seat, other) {
      if (seat.tab && !(await seat.tab.close())) return;
      Object.assign(seat, { tab: await browser.open(random(2) ? other.tab : undefined), earlier: [], shown: "" });
      return "chosen";
    },
  };

  const done = [];
  async function act(name, index) {
    const [seat, other] = [seats[index], seats[1 - index]];
    done.push(`${name}(${index})`);
    await seat.tab?.activate();
    const how = await actions[name](seat, other);
    const grammar = await seat.tab.shown();
    if (idOf(grammar) !== seat.shown) {
      assert.ok(how, "the text stays as it is");
      if (how === "edit" && seat.continues) expected.giveUp(seat.shown, other);
      expected.arrive(seat, other, grammar, how === "chosen");
    } else if (how === "chosen") seat.continues = true;
  }
  async function check(tabs, shown) {
    const lists = [];
    for (const tab of tabs) lists.push((await tab.drafts()).map(idOf));
    const found = new Set([...lists.flat(), ...shown]);
    assert.deepEqual(
      [...expected.kept].filter((id) => !found.has(id)),
      [],
      "no text is lost",
    );
    if (isSound) assert.equal(new Set(lists[0]).size, lists[0].length, "no text is listed twice");
  }

  try {
    for (const index of [0, 1]) await act("replaceTab", index);
    for (let step = 0; step < steps; step++) {
      const index = random(2);
      await act(oneOf(Object.keys(actions)), index);
      await check(
        [seats[index].tab, seats[1 - index].tab],
        seats.map(({ shown }) => shown),
      );
    }
    const staying = [];
    for (const { tab } of seats) if (!(await tab.close())) staying.push(tab);
    await check([await browser.open(), ...staying], []);
  } catch (cause) {
    throw new Error(`Seed ${seed}, after ${done.join(" ")}: ${cause.message}`, { cause });
  }
}
