// The tabs that only show what the server has laid out.
import type { Sheet } from "../protocol";
import { element } from "./dom";
import { ask, type View } from "./host";
import { copyButtons, drawSheet } from "./sheet";

function sheetsView(title: string, tools: HTMLElement[], load: () => Promise<Sheet[]>): View {
  const content = element("div", { class: "scrolling", tabindex: "0" });
  return {
    title,
    root: element("section", {}, element("div", { class: "toolbar" }, ...tools), content),
    refresh: async () => content.replaceChildren(...(await load()).map(drawSheet)),
  };
}

/** The sets worked out round by round, and the LL(1) test. */
export function stepsView(): View {
  const copying = copyButtons(["Markdown", "LaTeX"], () => ({ what: "steps" }));
  return sheetsView("Steps", [element("span", { class: "note wide" }, "As on paper"), copying], () => ask("steps", {}));
}

/** Which kinds of parser the grammar has, and its LR states and table. */
export function classView(onChange: () => void): View {
  const kind = element(
    "select",
    { "aria-label": "Kind of table" },
    element("option", { value: "lalr" }, "LALR(1)"),
    element("option", { value: "slr" }, "SLR(1)"),
  );
  kind.addEventListener("change", onChange);
  const copying = copyButtons(["Markdown", "LaTeX", "CSV"], () => ({ what: kind.value }));
  return sheetsView("LR", [element("label", { class: "wide" }, "Table", kind), copying], () =>
    ask("classes", { kind: kind.value }),
  );
}
