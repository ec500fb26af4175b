import { element } from "./dom";
import { ask, type View } from "./host";
import { copyButtons, drawSheet } from "./sheet";

/** The sets worked out round by round, and the LL(1) test. */
export class StepsView implements View {
  readonly title = "Steps";
  private readonly content = element("div", { class: "scrolling", tabindex: "0" });
  readonly root = element(
    "section",
    {},
    element(
      "div",
      { class: "toolbar" },
      element("span", { class: "note wide" }, "As on paper"),
      copyButtons(["Markdown", "LaTeX"], () => ({ what: "steps" })),
    ),
    this.content,
  );

  async refresh(): Promise<void> {
    this.content.replaceChildren(...(await ask("steps", {})).map(drawSheet));
  }
}
