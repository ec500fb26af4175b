import type { Trial } from "../protocol";
import { button, element, note, withCode } from "./dom";
import { ask, type View } from "./host";
import { drawTree } from "./tree-picture";

/** Parses what the user types, and shows the tree and the parser's steps. */
export class TryView implements View {
  readonly title = "Try an input";
  readonly root: HTMLElement;
  private readonly input = element("textarea", {
    rows: "2",
    spellcheck: "false",
    placeholder: "Text, or the names of tokens",
    "aria-label": "Input",
  });
  private readonly method = element(
    "select",
    { "aria-label": "Parser" },
    ...Object.entries({
      auto: "Automatic",
      predictive: "Predictive",
      earley: "Earley",
      backtracking: "Backtracking",
    }).map(([value, name]) => element("option", { value }, name)),
  );
  private readonly verdict = element("p", { role: "status" });
  private readonly result = element("div", { class: "scrolling" });
  /** An example from a conflict, until the user edits it. */
  private tokens: string[] | undefined;

  constructor() {
    this.input.addEventListener("input", () => {
      this.tokens = undefined;
      void this.refresh();
    });
    this.method.addEventListener("change", () => void this.refresh());
    this.root = element(
      "section",
      {},
      element("div", { class: "toolbar" }, this.input, this.method),
      this.verdict,
      this.result,
    );
  }

  setTokens(tokens: string[]): void {
    this.tokens = tokens;
    this.input.value = tokens.map((token) => token.replace(/^(['"])(.+)\1$/, "$2")).join(" ");
    this.method.value = "auto";
  }

  async refresh(): Promise<void> {
    try {
      this.show(await ask("parse", { text: this.input.value, tokens: this.tokens, method: this.method.value }));
    } catch (error) {
      this.say("failed", (error as Error).message);
      this.result.replaceChildren();
    }
  }

  private say(kind: string, message: string): void {
    this.verdict.className = `verdict ${kind}`;
    this.verdict.replaceChildren(...withCode(message));
  }

  private show(trial: Trial): void {
    const { trees, error } = trial;
    const parser = trial.method === "earley" ? "Earley" : trial.method;
    if (error && this.input.value === "") {
      this.say("note", `Type an input: ${error.message.replace(/, found the end of input$/, "")}.`);
      return this.result.replaceChildren();
    }
    if (error) this.say("failed", `Rejected at character ${error.offset + 1}: ${error.message}.`);
    else if (trees.length > 1) this.say("doubtful", "Accepted, but ambiguous: it has more than one parse tree.");
    else this.say("passed", `Accepted by the ${parser} parser in ${trial.steps} steps.`);
    const captions = trees.length > 1 ? ["One parse tree", "Another parse tree"] : ["Parse tree"];
    const pictures = element(
      "div",
      { class: "forest" },
      ...trees.map((tree, index) => drawTree(tree, captions[index] ?? "")),
    );
    const steps =
      trial.trace.length > 0
        ? this.stepper(trial)
        : note("The Earley parser has no stack. To step through a grammar that is not LL(1), choose Backtracking.");
    this.result.replaceChildren(
      ...trial.notes.map(note),
      ...(trial.trace.length > 0 ? [steps, pictures] : [pictures, steps]),
    );
  }

  private stepper({ trace, tokens, steps }: Trial): HTMLElement {
    const slider = element("input", {
      type: "range",
      min: "0",
      max: String(trace.length - 1),
      value: "0",
      "aria-label": "Step",
    });
    const count = element("span", { class: "note" });
    const state = element("dl", { "aria-live": "polite" });
    const chips = (texts: string[]): HTMLElement =>
      element(
        "dd",
        {},
        ...texts
          .slice(0, 40)
          .map((text, index) => element("span", { class: index === 0 ? "chip next" : "chip" }, text)),
      );
    const go = (by: number): void => {
      slider.valueAsNumber += by;
      const step = trace[slider.valueAsNumber];
      if (!step) return;
      count.textContent = `${slider.valueAsNumber + 1} of ${steps}`;
      state.replaceChildren(
        element("dt", {}, "Stack"),
        chips([...step.stack, "$"]),
        element("dt", {}, "Input"),
        chips(tokens.slice(step.token)),
        element("dt", {}, "Action"),
        element("dd", {}, element("code", {}, step.text)),
      );
    };
    slider.addEventListener("input", () => go(0));
    go(0);
    const controls = element(
      "div",
      { class: "group" },
      button("quiet", "Back", () => go(-1)),
      button("quiet", "Next", () => go(1)),
      slider,
      count,
    );
    return element("div", { class: "stepper" }, controls, state);
  }
}
