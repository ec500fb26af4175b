import type { PanelRequests, Trial } from "../protocol";
import { button, element, note, withCode } from "./dom";
import { ask, keep, kept, type View } from "./host";
import { copyButtons, drawSheet } from "./sheet";
import { drawTree } from "./tree-picture";

const methods: Record<string, string> = {
  auto: "Automatic",
  predictive: "Predictive",
  earley: "Earley",
  backtracking: "Backtracking",
};

/** The Earley parser has no steps to show, so this tells how to get some. */
function adviceOnSteps({ stepwiseMethod }: Trial): string {
  return stepwiseMethod
    ? `The Earley parser has no stack to show. To see a parser's steps, choose ${methods[stepwiseMethod]}.`
    : "The Earley parser has no stack to show, and a top-down parser would never stop on this grammar. To see a " +
        "parser's steps, first remove its left recursion and any loop whose body can be empty, as Make LL(1) does.";
}

/** Parses what the user types, and shows the tree and the parser's steps. */
export class TryView implements View {
  readonly title = "Try an input";
  readonly root: HTMLElement;
  private readonly input = element("textarea", {
    rows: "2",
    spellcheck: "false",
    placeholder: "ε (type text, or names of tokens)",
    "aria-label": "Input",
  });
  private readonly method = element(
    "select",
    { "aria-label": "Parser" },
    ...Object.entries(methods).map(([value, name]) => element("option", { value }, name)),
  );
  private readonly verdict = element("p", { role: "status" });
  private readonly result = element("div", { class: "scrolling" });
  /** An example from a conflict, until the user edits it or the grammar. */
  private tokens: string[] | undefined;
  private seed = 0;

  constructor() {
    this.input.value = kept().input ?? "";
    this.input.addEventListener("input", () => {
      keep({ input: this.input.value });
      this.tokens = undefined;
      void this.refresh();
    });
    this.method.addEventListener("change", () => void this.refresh());
    const sample = button("quiet", "Sample", () => void this.fillInSample());
    this.root = element(
      "section",
      {},
      element("div", { class: "toolbar" }, this.input, sample, this.method),
      this.verdict,
      this.result,
    );
  }

  setTokens(tokens: string[]): void {
    this.tokens = tokens;
    this.input.value = tokens.map((token) => token.replace(/^(['"])(.+)\1$/, "$2")).join(" ");
    keep({ input: this.input.value });
    this.method.value = "auto";
  }

  /** Another grammar may spell its tokens differently, so from now on the text in the box counts. */
  forgetTokens(): void {
    this.tokens = undefined;
  }

  async refresh(): Promise<void> {
    try {
      this.show(await ask("parse", this.params()));
    } catch (error) {
      this.say("failed", (error as Error).message);
      this.result.replaceChildren();
    }
  }

  private async fillInSample(): Promise<void> {
    try {
      this.input.value = (await ask("sample", { seed: ++this.seed })).text;
      this.input.dispatchEvent(new Event("input"));
    } catch (error) {
      this.say("failed", (error as Error).message);
    }
  }

  private params(): PanelRequests["parse"]["params"] {
    return { text: this.input.value, tokens: this.tokens, method: this.method.value };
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
    const accepted = this.input.value === "" ? "The empty input, ε, is accepted" : "Accepted";
    const meansEmpty = /^(ε|ϵ|λ|eps|epsilon)$/i.test(this.input.value.trim());
    const hint = meansEmpty ? " To try the empty input, leave the box empty." : "";
    if (error) this.say("failed", `Rejected at character ${error.offset + 1}: ${error.message}.${hint}`);
    else if (trees.length > 1) this.say("doubtful", `${accepted}, but ambiguous: it has more than one parse tree.`);
    else this.say("passed", `${accepted} by the ${parser} parser in ${trial.steps} steps.`);
    const captions = trial.tree_labels?.map((label, index) => `Tree ${index + 1}: ${label}`) ?? ["Parse tree"];
    const pictures = trees.map((tree, index) => drawTree(tree, captions[index] ?? ""));
    const sheets = trial.sheets.map(drawSheet);
    const copies = copyButtons(["Markdown", "LaTeX"], () => ({ what: "parse", ...this.params() }));
    this.result.replaceChildren(
      ...trial.notes.map(note),
      element("div", { class: "forest" }, ...pictures),
      ...(sheets.length > 0 ? [copies, ...sheets] : []),
      ...(trial.method === "earley" ? [note(adviceOnSteps(trial))] : []),
    );
  }
}
