import type { Location, RuleSets } from "../protocol";
import { button, element, note } from "./dom";
import { widthFor } from "./grid";
import { GridView } from "./grid-view";
import { ask, reveal, stepList } from "./host";

type SetName = "first" | "follow";

export class SetsView extends GridView {
  private rules: RuleSets[] = [];

  constructor() {
    super("Sets", "sets");
    this.grid.onSelect = (row) => this.describe(this.rules[row - 1]);
    this.grid.onActivate = (row) => reveal(this.rules[row - 1]?.location);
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
    texts.unshift(["Rule", "FIRST", "FOLLOW"]);
    const widths = [0, 1, 2].map((column) =>
      widthFor(
        texts.map((row) => row[column] ?? ""),
        column === 0 ? 200 : 260,
      ),
    );
    this.grid.show({ rows: texts.length, widths, cell: (row, column) => ({ text: texts[row]?.[column] ?? "" }) });
  }

  private summary(rule: RuleSets, set: SetName): string {
    const names = rule[set].slice(0, 20).map((index) => this.token(index));
    if (set === "first" && rule.nullable) names.unshift("ε");
    return names.join("  ") + (rule[set].length > 20 ? " …" : "");
  }

  private describe(rule: RuleSets | undefined): void {
    if (!rule)
      return this.details.replaceChildren(
        note(this.overview.rules.length > 0 ? "No rule matches the filter." : "This grammar has no rules yet."),
      );
    const reasons = element("div", {}, note("Choose a token to see why it is there."));
    const line = (set: SetName): HTMLElement => {
      const chips = rule[set]
        .slice(0, 1000)
        .map((index) => button("chip", this.token(index), () => void this.explain(rule, set, index, reasons)));
      const empty = set === "first" && rule.nullable ? [element("span", { class: "chip empty" }, "ε")] : [];
      return element(
        "p",
        { class: "set" },
        element("strong", {}, `${set.toUpperCase()}(${rule.name})`),
        ...empty,
        ...chips,
      );
    };
    this.details.replaceChildren(line("first"), line("follow"), reasons);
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
