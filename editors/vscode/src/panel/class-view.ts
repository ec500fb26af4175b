import { element } from "./dom";
import { ask, type View } from "./host";
import { copyButtons, drawSheet } from "./sheet";

/** Which kinds of parser the grammar has, and its LR states and table. */
export class ClassView implements View {
  readonly title = "LR";
  private readonly kind = element(
    "select",
    { "aria-label": "Kind of table" },
    element("option", { value: "lalr" }, "LALR(1)"),
    element("option", { value: "slr" }, "SLR(1)"),
  );
  private readonly content = element("div", { class: "scrolling", tabindex: "0" });
  readonly root = element(
    "section",
    {},
    element(
      "div",
      { class: "toolbar" },
      element("label", { class: "wide" }, "Table", this.kind),
      copyButtons(["Markdown", "LaTeX", "CSV"], () => ({ what: this.kind.value })),
    ),
    this.content,
  );

  constructor(onChange: () => void) {
    this.kind.addEventListener("change", onChange);
  }

  async refresh(): Promise<void> {
    this.content.replaceChildren(...(await ask("classes", { kind: this.kind.value })).map(drawSheet));
  }
}
