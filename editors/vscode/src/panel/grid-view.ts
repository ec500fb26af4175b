import type { Location, Overview, Position } from "../protocol";
import { element, withCode } from "./dom";
import { Grid } from "./grid";
import { ask, type View } from "./host";
import { copyButtons } from "./sheet";

/** What the sets and the table have in common: a filter, a grid, and the details of its selection. */
export abstract class GridView implements View {
  readonly root: HTMLElement;
  protected overview: Overview = { tokens: [], rules: [], rows: [] };
  protected readonly grid: Grid;
  protected readonly details = element("div", { class: "details", "aria-live": "polite" });
  private readonly limit = element("p", { class: "note problem", hidden: "" });
  protected readonly filter = element("input", {
    type: "search",
    placeholder: "Filter rules or tokens",
    "aria-label": "Filter",
  });

  constructor(
    readonly title: string,
    what: "sets" | "table",
  ) {
    this.grid = new Grid(what);
    this.filter.addEventListener("input", () => this.show());
    const toolbar = element(
      "div",
      { class: "toolbar" },
      this.filter,
      copyButtons(["Markdown", "CSV", "LaTeX"], () => ({ what })),
    );
    this.root = element("section", {}, toolbar, this.limit, this.grid.root, this.details);
  }

  async refresh(cursor: Position): Promise<void> {
    this.overview = await ask("overview", {});
    this.limit.hidden = !this.overview.limit;
    this.limit.replaceChildren(...withCode(this.overview.limit ?? ""));
    this.show();
    this.follow(cursor);
  }

  /** Selects the last row that begins at or above the cursor, or else the first, unless the user is at work in the panel. */
  follow(cursor: Position): void {
    const main = this.overview.rules[0]?.location?.uri;
    let found = 0;
    this.locations().forEach((location, index) => {
      if (location && location.uri === main && location.range.start.line <= cursor.line) found = index;
    });
    if (!this.root.contains(document.hasFocus() ? document.activeElement : null))
      this.grid.select(found + 1, this.columnFor(found + 1));
  }

  protected matches(text: string): boolean {
    return text.toLowerCase().includes(this.filter.value.trim().toLowerCase());
  }

  protected token(index: number): string {
    return this.overview.tokens[index] ?? "";
  }

  /** The column to bring into sight with a row. */
  protected abstract columnFor(row: number): number;
  protected abstract show(): void;
  /** Of the rows in the grid; null for one that the cursor should not select. */
  protected abstract locations(): (Location | null)[];
}
