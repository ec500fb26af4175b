import type { Location, Members, RuleSets } from "../protocol";
import { button, element, note } from "./dom";
import { widthFor } from "./grid";
import { GridView } from "./grid-view";
import { ask, reveal, stepList } from "./host";

type SetName = "first" | "follow";

const mostChips = 1000;
const subscript = (k: number): string =>
  k > 1 ? String(k).replace(/\d/g, (digit) => "₀₁₂₃₄₅₆₇₈₉".charAt(+digit)) : "";
const stringsOf = (rule: RuleSets, set: SetName): Members | undefined => (set === "first" ? rule.firstK : rule.followK);

function setLine(title: string, chips: HTMLElement[], omitted: number): HTMLElement {
  const more = omitted > 0 ? `and ${omitted} more, which a copy has` : "";
  return element("p", { class: "set" }, element("strong", {}, title), ...chips, chips.length === 0 ? "∅" : more);
}

export class SetsView extends GridView {
  private rules: RuleSets[] = [];

  constructor() {
    super("Sets", "sets");
    this.grid.onSelect = (row) => this.describe(this.rules[row - 1]);
    this.grid.onActivate = (row) => reveal(this.rules[row - 1]?.location, true);
  }

  protected locations(): (Location | null)[] {
    return this.rules.map((rule) => rule.location);
  }

  protected columnFor(): number {
    return this.grid.column;
  }

  protected show(): void {
    const token = this.overview.tokens.indexOf(this.filter.value.trim());
    this.rules = this.overview.rules.filter(
      (rule) => this.matches(rule.name) || rule.first.includes(token) || rule.follow.includes(token),
    );
    const texts = this.rules.map((rule) => [rule.name, this.summary(rule, "first"), this.summary(rule, "follow")]);
    const k = subscript(this.overview.k ?? 1);
    texts.unshift(["Rule", `FIRST${k}`, `FOLLOW${k}`]);
    this.grid.show({
      rows: texts.length,
      widths: [0, 1, 2].map((column) => widthFor(texts.map((row) => row[column] ?? ""))),
      leastCut: 120,
      cell: (row, column) => ({ text: texts[row]?.[column] ?? "" }),
    });
  }

  /** It has more members than the widest cell can show. */
  private summary(rule: RuleSets, set: SetName): string {
    const most = 100;
    const strings = stringsOf(rule, set)?.members;
    const names = (strings ?? rule[set])
      .slice(0, most)
      .map((each) => (typeof each === "string" ? each : this.token(each)));
    if (!strings && set === "first" && rule.nullable) names.unshift("ε");
    if (names.length === 0) return "∅";
    return names.join(strings ? ", " : "  ") + ((strings ?? rule[set]).length > most ? " …" : "");
  }

  private describe(rule: RuleSets | undefined): void {
    if (!rule) return this.details.replaceChildren(note("No rule matches the filter."));
    const reasons = element("div", {}, note("Choose a token to see why it is there."));
    const line = (set: SetName): HTMLElement => {
      const chips = rule[set]
        .slice(0, mostChips)
        .map((index) => button("chip", this.token(index), () => void this.explain(rule, set, index, reasons)));
      const empty = set === "first" && rule.nullable ? [element("span", { class: "chip empty" }, "ε")] : [];
      return setLine(`${set.toUpperCase()}(${rule.name})`, [...empty, ...chips], rule[set].length - mostChips);
    };
    const linesForK = (["first", "follow"] as const).flatMap((set) => {
      const strings = stringsOf(rule, set);
      if (!strings) return [];
      const chips = strings.members.map((text) => element("span", { class: "chip" }, text));
      return setLine(`${set.toUpperCase()}${subscript(this.overview.k ?? 1)}(${rule.name})`, chips, strings.omitted);
    });
    this.details.replaceChildren(...linesForK, line("first"), line("follow"), reasons);
  }

  private async explain(rule: RuleSets, set: SetName, index: number, into: HTMLElement): Promise<void> {
    const token = index === this.overview.tokens.length - 1 ? "$end" : this.token(index);
    into.replaceChildren(
      await ask("why", { rule: rule.name, token }).then(
        (reasons) => stepList(reasons[set]),
        (error: Error) => note(error.message),
      ),
    );
    into.scrollIntoView({ block: "nearest" });
  }
}
