import type { Location, Row, Way } from "../protocol";
import { button, element, note } from "./dom";
import { type Cell, widthFor } from "./grid";
import { GridView } from "./grid-view";
import { reveal } from "./host";

export class TableView extends GridView {
  private rows: Row[] = [];
  private columns: number[] = [];
  private readonly onlyConflicts = element("input", { type: "checkbox" });

  constructor() {
    super("Table", "table");
    this.onlyConflicts.addEventListener("change", () => this.show());
    this.filter.after(element("label", {}, this.onlyConflicts, "Conflicts only"));
    this.grid.onSelect = (row, column) => this.describe(row, column);
    this.grid.onActivate = (row, column) => reveal((this.waysAt(row, column)[0] ?? this.rows[row - 1])?.location);
  }

  protected locations(): (Location | null)[] {
    return this.rows.map((row) => (row.label.includes(": ") ? null : row.location));
  }

  /** The filter picks rows by their rule; if no rule matches, it picks columns by their token. */
  protected show(): void {
    const all = this.overview.rows.filter((row) => !this.onlyConflicts.checked || row.conflicts.length > 0);
    const named = all.filter((row) => this.matches(row.rule));
    const tokensOf = (row: Row): number[] =>
      this.onlyConflicts.checked ? row.conflicts : row.ways.flatMap((way) => way.predict);
    const wanted = this.overview.tokens.map((token) => named.length > 0 || this.matches(token));
    this.rows = named.length > 0 ? named : all.filter((row) => tokensOf(row).some((token) => wanted[token]));

    const widths = this.overview.tokens.map(() => 0);
    for (const row of this.rows) {
      for (const way of row.ways) {
        const width = widthFor([way.text], 140);
        for (const token of way.predict) widths[token] = Math.max(widths[token] ?? 0, width);
      }
      for (const token of row.conflicts) widths[token] = 170;
    }
    const shown = new Set(this.rows.flatMap(tokensOf));
    this.columns = [...widths.keys()].filter((token) => shown.has(token) && wanted[token]);
    this.grid.show({
      rows: this.rows.length + 1,
      widths: [
        widthFor(
          this.rows.map((row) => row.label),
          200,
        ),
        ...this.columns.map((token) => Math.max(widths[token] ?? 0, widthFor([this.token(token)], 170))),
      ],
      cell: (row, column) => this.cell(row, column),
    });
  }

  private waysAt(row: number, column: number): Way[] {
    return this.rows[row - 1]?.ways.filter((way) => way.predict.includes(this.columns[column - 1] ?? -1)) ?? [];
  }

  private cell(row: number, column: number): Cell {
    if (row === 0) return { text: column === 0 ? "" : this.token(this.columns[column - 1] ?? -1) };
    const decision = this.rows[row - 1];
    if (column === 0) return { text: decision?.label ?? "", kind: decision?.conflicts.length ? "troubled" : "" };
    const texts = this.waysAt(row, column).map((way) => way.text);
    return texts.length > 1 ? { text: `⚠ ${texts.join("  vs  ")}`, kind: "conflict" } : { text: texts.join() };
  }

  private describe(row: number, column: number): void {
    const decision = this.rows[row - 1];
    if (!decision)
      return this.details.replaceChildren(
        note(this.onlyConflicts.checked ? "No conflict to show." : "No row to show."),
      );
    const ways = column === 0 ? decision.ways : this.waysAt(row, column);
    const token = element("code", {}, this.token(this.columns[column - 1] ?? -1));
    const outcome =
      ways.length === 0 ? " is a syntax error." : ways.length === 1 ? " takes:" : " cannot choose between:";
    const heading = element(
      "p",
      {},
      element("code", {}, decision.label),
      ...(column === 0 ? [" has these ways:"] : [" on ", token, outcome]),
    );
    const items = ways.slice(0, 200).map((way) =>
      element(
        "li",
        {},
        button("link", element("code", {}, way.text), () => reveal(way.location)),
      ),
    );
    this.details.replaceChildren(heading, element("ul", { class: "steps" }, ...items));
  }
}
