import { element } from "./dom";

export interface Cell {
  text: string;
  kind?: string;
}

/** Row 0 and column 0 are the headers. */
export interface GridModel {
  rows: number;
  /** What each column needs to show all its texts whole. */
  widths: number[];
  /** Where they do not all fit, no column is cut below this, and the grid scrolls. */
  leastCut: number;
  cell(row: number, column: number): Cell;
}

/** A table that has elements only for the cells in sight, so that its size does not matter. */
export class Grid {
  readonly root: HTMLElement;
  /** The selection moved; and a cell was clicked, or Enter was pressed on it. */
  onSelect: (row: number, column: number) => void = () => {};
  onActivate: (row: number, column: number) => void = () => {};
  row = 1;
  column = 0;
  private readonly canvas = element("div", { class: "canvas" });
  private model: GridModel = { rows: 0, widths: [], leastCut: 0, cell: () => ({ text: "" }) };
  private lefts = [0];
  private rowHeight = 24;

  constructor(private readonly name: string) {
    this.root = element("div", { class: "grid", role: "grid", tabindex: "0", "aria-label": name }, this.canvas);
    this.root.addEventListener("scroll", () => this.draw());
    this.root.addEventListener("keydown", (event) => this.onKey(event));
    this.root.addEventListener("click", ({ target }) => {
      const { row, column } = (target as HTMLElement).dataset;
      if (!row || row === "0") return;
      this.select(Number(row), Number(column));
      this.onActivate(this.row, this.column);
    });
    new ResizeObserver(() => {
      this.layOut();
      this.draw();
    }).observe(this.root, { box: "border-box" });
  }

  show(model: GridModel): void {
    this.model = model;
    this.layOut();
    this.root.setAttribute("aria-rowcount", String(model.rows));
    this.root.setAttribute("aria-colcount", String(model.widths.length));
    this.select(this.row, this.column, false);
  }

  select(row: number, column: number, scroll = true): void {
    this.row = Math.max(1, Math.min(row, this.model.rows - 1));
    this.column = Math.max(0, Math.min(column, this.model.widths.length - 1));
    const { root, rowHeight } = this;
    if (scroll) {
      root.scrollTop = Math.min(
        Math.max(root.scrollTop, (this.row + 1) * rowHeight - root.clientHeight),
        (this.row - 1) * rowHeight,
      );
    }
    if (scroll && this.column > 0) {
      const start = this.left(this.column) - this.left(1);
      const least = this.left(this.column + 1) - root.clientWidth;
      // A jump puts the column first, so that the entries after it show too.
      const isFar = least > root.scrollLeft + root.clientWidth / 2;
      root.scrollLeft = isFar ? start : Math.min(Math.max(root.scrollLeft, least), start);
    }
    this.draw();
    this.onSelect(this.row, this.column);
  }

  private layOut(): void {
    // The style sheet makes rows taller for fingers.
    this.rowHeight = parseFloat(getComputedStyle(this.root).lineHeight) || this.rowHeight;
    this.canvas.style.height = `${this.model.rows * this.rowHeight}px`;
    this.lefts = [0];
    for (const width of fitted(this.model, this.root.clientWidth))
      this.lefts.push(this.left(this.lefts.length - 1) + width);
    this.canvas.style.width = `${this.left(this.model.widths.length)}px`;
  }

  private left(column: number): number {
    return this.lefts[column] ?? 0;
  }

  private onKey(event: KeyboardEvent): void {
    const page = Math.floor(this.root.clientHeight / this.rowHeight) - 1;
    const moves: Record<string, [number, number]> = {
      ArrowUp: [-1, 0],
      ArrowDown: [1, 0],
      ArrowLeft: [0, -1],
      ArrowRight: [0, 1],
      PageUp: [-page, 0],
      PageDown: [page, 0],
      Home: [0, -Infinity],
      End: [0, Infinity],
    };
    const move = moves[event.key];
    if (move) this.select(this.row + move[0], this.column + move[1]);
    else if (event.key === "Enter") this.onActivate(this.row, this.column);
    else return;
    event.preventDefault();
  }

  private draw(): void {
    const { scrollTop, scrollLeft, clientHeight, clientWidth } = this.root;
    const { rowHeight } = this;
    const columns = [...this.model.widths.keys()].filter(
      (column) => column === 0 || (this.left(column + 1) > scrollLeft && this.left(column) < scrollLeft + clientWidth),
    );
    const rows = this.model.rows > 0 ? [0] : [];
    const last = Math.min(this.model.rows - 1, Math.ceil((scrollTop + clientHeight) / rowHeight) + 2);
    for (let row = Math.max(1, Math.floor(scrollTop / rowHeight) - 2); row <= last; row++) rows.push(row);
    this.canvas.replaceChildren(...rows.map((row) => this.drawRow(row, columns)));
    this.root.setAttribute("aria-activedescendant", `${this.name}-${this.row}-${this.column}`);
  }

  private drawRow(row: number, columns: number[]): HTMLElement {
    const line = element("div", {
      role: "row",
      "aria-rowindex": String(row + 1),
      class: row === 0 ? "head" : row === this.row ? "current" : "",
    });
    line.style.top = `${row * this.rowHeight}px`;
    for (const column of columns) {
      const { text, kind = "" } = this.model.cell(row, column);
      const cell = element(
        "div",
        {
          id: `${this.name}-${row}-${column}`,
          role: row === 0 ? "columnheader" : column === 0 ? "rowheader" : "gridcell",
          class: `${column === 0 ? "first" : ""} ${kind}`,
          title: text,
          "aria-colindex": String(column + 1),
          "aria-selected": String(row === this.row && column === this.column),
          "data-row": String(row),
          "data-column": String(column),
        },
        text,
      );
      cell.style.left = `${this.left(column)}px`;
      cell.style.width = `${this.left(column + 1) - this.left(column)}px`;
      line.append(cell);
    }
    return line;
  }
}

/** Cuts the widest columns, and only as far as it takes to fit the room. The first stays in sight, so it gets a third. */
function fitted({ widths, leastCut }: GridModel, room: number): number[] {
  const [first = 0, ...others] = widths;
  const total = (all: number[]): number => all.reduce((sum, width) => sum + width, 0);
  const heading = Math.min(first, Math.max(Math.floor(room / 3), room - total(others)));
  let [left, sharing] = [room - heading, others.length];
  for (const width of [...others].sort((a, b) => a - b)) {
    if (width * sharing > left) break;
    left -= width;
    sharing--;
  }
  const widest = sharing === 0 ? Infinity : Math.max(leastCut, Math.floor(left / sharing));
  return [heading, ...others.map((width) => Math.min(width, widest))];
}

/** The width of a column for the longest of some texts. Signs and East Asian letters count twice. */
export function widthFor(texts: string[]): number {
  const lengthOf = (text: string): number => text.length + (text.match(/[\u2190-\uffff]/g)?.length ?? 0);
  return 22 + 8 * texts.reduce((longest, text) => Math.max(longest, lengthOf(text)), 2);
}
