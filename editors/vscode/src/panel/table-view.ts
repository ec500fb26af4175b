import type { Location, Row, Way } from "../protocol";
import { button, element, note } from "./dom";
import { type Cell, widthFor } from "./grid";
import { GridView } from "./grid-view";
import { reveal } from "./host";

const columnsOf = (way: Way): number[] => way.lookahead ?? way.predict;
const conflictsOf = (row: Row): number[] => row.lookaheadConflicts ?? row.conflicts;
/** With more columns, a cell holds the number of its alternative, and the pane below has the text. */
const mostWideColumns = 12;

export class TableView extends GridView {
  private rows: Row[] = [];
  private columns: number[] = [];
  private readonly onlyConflicts = element("input", { type: "checkbox" });

  constructor() {
    super("Table", "table");
    for (const control of [this.onlyConflicts, this.filter])
      control.addEventListener("input", () => {
        this.show();
        this.grid.select(this.grid.row, this.columnFor(this.grid.row));
      });
    this.filter.after(element("label", {}, this.onlyConflicts, "Conflicts only"));
    this.grid.onSelect = (row, column) => this.describe(row, column);
    this.grid.onActivate = (row, column) => {
      reveal((this.waysAt(row, column)[0] ?? this.rows[row - 1])?.location, true);
      if (column === 0) this.grid.select(row, this.columnFor(row));
    };
  }

  protected locations(): (Location | null)[] {
    return this.rows.map((row) => (row.label.includes(": ") ? null : row.location));
  }

  /** Its first conflict, or else its first entry. */
  protected columnFor(row: number): number {
    const decision = this.rows[row - 1];
    const wanted = new Set(
      decision && (conflictsOf(decision).length > 0 ? conflictsOf(decision) : decision.ways.flatMap(columnsOf)),
    );
    return this.columns.findIndex((column) => wanted.has(column)) + 1;
  }

  private heads(): string[] {
    return this.overview.lookaheads ?? this.overview.tokens;
  }

  private head(index: number): string {
    return this.heads()[index] ?? "";
  }

  private isNarrow(): boolean {
    return this.columns.length > mostWideColumns;
  }

  /** The filter picks rows by their rule; if no rule matches, it picks columns by their token. */
  protected show(): void {
    const all = this.overview.rows.filter((row) => !this.onlyConflicts.checked || conflictsOf(row).length > 0);
    const named = all.filter((row) => this.matches(row.rule));
    const tokensOf = (row: Row): number[] =>
      this.onlyConflicts.checked ? conflictsOf(row) : row.ways.flatMap((way) => columnsOf(way));
    const wanted = this.heads().map((token) => named.length > 0 || this.matches(token));
    this.rows = named.length > 0 ? named : all.filter((row) => tokensOf(row).some((token) => wanted[token]));

    const shown = new Set(this.rows.flatMap(tokensOf));
    this.columns = [...wanted.keys()].filter((token) => shown.has(token) && wanted[token]);
    const widths = this.heads().map((head) => widthFor([head]));
    const widen = (token: number, width: number): number => (widths[token] = Math.max(widths[token] ?? 0, width));
    for (const row of this.rows) {
      const clashes = new Map(conflictsOf(row).map((token) => [token, [] as string[]]));
      row.ways.forEach((way, index) => {
        const text = this.textOf(way, index);
        const width = widthFor([text]);
        for (const token of columnsOf(way)) {
          widen(token, width);
          clashes.get(token)?.push(text);
        }
      });
      for (const [token, texts] of clashes) widen(token, widthFor([this.conflictText(texts)]));
    }
    const labels = this.rows.map((row, index) => this.shortLabel(row, this.rows[index - 1]));
    this.grid.show({
      rows: this.rows.length + 1,
      widths: [widthFor(["LL(1) ", ...labels]), ...this.columns.map((token) => widths[token] ?? 0)],
      leastCut: this.isNarrow() ? 130 : 210,
      cell: (row, column) => this.cell(row, column),
    });
  }

  private textOf(way: Way, index: number): string {
    return this.isNarrow() ? String(index + 1) : way.text;
  }

  private conflictText(texts: string[]): string {
    return this.isNarrow() ? `⚠${texts.join(",")}` : `⚠ ${texts.join(" vs ")}`;
  }

  private waysAt(row: number, column: number): Way[] {
    return this.rows[row - 1]?.ways.filter((way) => columnsOf(way).includes(this.columns[column - 1] ?? -1)) ?? [];
  }

  /** A group or loop under its rule's row needs no name. */
  private shortLabel({ rule, label }: Row, above: Row | undefined): string {
    return above?.rule === rule ? ` ↳ ${label.slice(label.indexOf(": ") + 2)}` : label;
  }

  private cell(row: number, column: number): Cell {
    if (row === 0)
      return { text: column === 0 ? `LL(${this.overview.k ?? 1})` : this.head(this.columns[column - 1] ?? -1) };
    const decision = this.rows[row - 1];
    if (column === 0)
      return {
        text: decision ? this.shortLabel(decision, this.rows[row - 2]) : "",
        kind: decision && conflictsOf(decision).length > 0 ? "troubled" : "",
      };
    const ways = this.waysAt(row, column);
    const texts = ways.map((way) => this.textOf(way, decision?.ways.indexOf(way) ?? 0));
    if (ways.length > 1) return { text: this.conflictText(texts), kind: "conflict" };
    return { text: texts.join(), kind: ways.length > 0 ? "entry" : "" };
  }

  private describe(row: number, column: number): void {
    const decision = this.rows[row - 1];
    if (!decision)
      return this.details.replaceChildren(
        note(this.onlyConflicts.checked ? "No conflict to show." : "No row to show."),
      );
    const ways = column === 0 ? decision.ways : this.waysAt(row, column);
    const token = element("code", {}, this.head(this.columns[column - 1] ?? -1));
    const outcome =
      ways.length === 0 ? " is a syntax error." : ways.length === 1 ? " takes:" : " cannot choose between:";
    const heading = element(
      "p",
      {},
      element("code", {}, decision.label),
      ...(column === 0 ? [" has these alternatives:"] : [" on ", token, outcome]),
    );
    // The ways of the cell come first.
    const mostWays = 200;
    const items = [...new Set([...ways, ...decision.ways])]
      .slice(0, mostWays)
      .map((way) => this.describeWay(decision, way, ways.includes(way)));
    this.details.replaceChildren(heading, element("ol", { class: "steps" }, ...items));
    const omitted = decision.ways.length - mostWays;
    if (omitted > 0) this.details.append(note(`${omitted} more alternatives are left out here. A copy has them all.`));
  }

  private describeWay(decision: Row, way: Way, taken: boolean): HTMLElement {
    const mostChips = 30;
    const clashing = new Set(conflictsOf(decision));
    const columns = [...columnsOf(way)].sort((a, b) => Number(clashing.has(b)) - Number(clashing.has(a)));
    const chips = columns
      .slice(0, mostChips)
      .map((column) => element("span", { class: clashing.has(column) ? "chip clash" : "chip" }, this.head(column)));
    return element(
      "li",
      { value: String(decision.ways.indexOf(way) + 1), class: taken ? "" : "aside" },
      button("link", element("code", {}, way.text), () => reveal(way.location)),
      element(
        "span",
        { class: "set" },
        element("span", { class: "note" }, "PREDICT"),
        ...chips,
        columns.length > mostChips ? `and ${columns.length - mostChips} more` : "",
      ),
    );
  }
}
