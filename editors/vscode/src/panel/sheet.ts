import type { Sheet } from "../protocol";
import { button, element, note } from "./dom";
import { send } from "./host";

export function drawSheet({ title, notes, columns, rows, omitted }: Sheet): HTMLElement {
  const cell = (text: string, index: number): HTMLElement =>
    columns[index]?.code
      ? element("td", {}, element("code", {}, text))
      : element("td", { class: text.length > 20 ? "sentence" : "" }, text);
  const table = element(
    "table",
    { "aria-label": title },
    element("thead", {}, element("tr", {}, ...columns.map((column) => element("th", { scope: "col" }, column.title)))),
    element("tbody", {}, ...rows.map((row) => element("tr", {}, ...row.map(cell)))),
  );
  return element(
    "div",
    { class: "sheet" },
    element("h2", {}, title),
    ...notes.map((text) => element("p", { class: "note" }, text)),
    ...(rows.length > 0 ? [table] : []),
    ...(omitted > 0 ? [note(`${omitted} more rows are left out here. A copy has them all.`)] : []),
  );
}

/** `params` gives what the server's `export` needs besides the format. */
export function copyButtons(formats: string[], params: () => { what: string }): HTMLElement {
  const copy = (name: string): HTMLElement =>
    button("quiet", name, () => send({ type: "copy", params: { ...params(), format: name.toLowerCase() } }));
  return element("span", { class: "group", role: "group", "aria-label": "Copy as" }, "Copy as", ...formats.map(copy));
}
