// A menu for pointer and keyboard.
import { button, element, withCode } from "../../vscode/src/panel/dom";

export interface Item {
  label: string;
  detail?: string;
  /** Missing where the item is disabled. */
  run?(): unknown;
}

type Anchor = Pick<DOMRect, "left" | "top" | "bottom">;
const margin = 8;

function place(menu: HTMLElement, anchor: Anchor): void {
  const { width, height } = menu.getBoundingClientRect();
  const top = anchor.bottom + height + margin > innerHeight ? anchor.top - height : anchor.bottom;
  menu.style.left = `${Math.max(margin, Math.min(anchor.left, innerWidth - width - margin))}px`;
  menu.style.top = `${Math.max(margin, top)}px`;
}

export function showMenu(anchor: Anchor, title: string, items: Item[]): void {
  const before = document.activeElement as HTMLElement | null;
  // Taking the focus away closes it.
  const close = (): void => {
    before?.focus();
    if (menu.contains(document.activeElement)) (document.activeElement as HTMLElement).blur();
  };
  const rows = items.map((item) => {
    const detail = item.detail ? [element("small", {}, item.detail)] : [];
    const row = button("", [...withCode(item.label), ...detail], () => {
      if (!item.run) return;
      close();
      item.run();
    });
    row.setAttribute("role", "menuitem");
    row.setAttribute("aria-disabled", String(!item.run));
    // Safari gives a button no focus when it is clicked, and the menu would close first.
    row.addEventListener("mousedown", (event) => event.preventDefault());
    return row;
  });
  const menu = element("div", { class: "menu", role: "menu", "aria-label": title }, ...rows);
  menu.addEventListener("focusout", ({ relatedTarget }) => {
    if (!menu.contains(relatedTarget as Node | null)) setTimeout(() => menu.remove());
  });
  menu.addEventListener("keydown", (event) => {
    const now = rows.indexOf(document.activeElement as HTMLButtonElement);
    const next = { ArrowDown: (now + 1) % rows.length, ArrowUp: now - 1, Home: 0, End: -1 }[event.key];
    if (next !== undefined) rows.at(next)?.focus();
    else if (event.key === "Escape" || event.key === "Tab") close();
    else return;
    event.preventDefault();
  });
  document.body.append(menu);
  place(menu, anchor);
  rows[0]?.focus();
}
