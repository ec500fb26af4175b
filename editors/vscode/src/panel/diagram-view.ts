import type { Conflict, PanelRequests, Position, RuleDetails } from "../protocol";
import { button, element, note, withCode } from "./dom";
import { ask, reveal, send, stepList, type View } from "./host";
import { zoomable } from "./zoom";

/** The railroad diagram of the rule at the cursor, and its conflicts. */
export class DiagramView implements View {
  readonly title = "Diagram";
  readonly root: HTMLElement;
  private readonly content = element("div", { class: "scrolling" });
  private shown: RuleDetails | null = null;

  constructor(private readonly tryTokens: (tokens: string[]) => void) {
    this.root = element("section", {}, this.content);
  }

  refresh(position: Position): Promise<void> {
    return this.load({ position });
  }

  follow(position: Position): Promise<void> {
    return this.load({ position });
  }

  private async load(params: PanelRequests["rule"]["params"]): Promise<void> {
    const details = await ask("rule", params);
    if (details && JSON.stringify(details) === JSON.stringify(this.shown)) return;
    this.shown = details;
    if (!details) return this.content.replaceChildren(note("This grammar has no rules yet."));
    const hadFocus = this.content.contains(document.activeElement);
    const picture = this.picture(details);
    this.content.replaceChildren(picture, ...details.conflicts.map((conflict) => this.describe(conflict)));
    if (hadFocus) picture.querySelector<HTMLElement>(".picture")?.focus();
  }

  /** The server escapes all text in the SVG, and the page's policy would run no script from it anyway. */
  private picture({ rule, token, svg }: RuleDetails): HTMLElement {
    const drawing = document.importNode(new DOMParser().parseFromString(svg, "image/svg+xml").documentElement, true);
    for (const box of drawing.querySelectorAll<SVGElement>("[data-rule]")) {
      const open = (): void => void this.load({ rule: box.dataset.rule }).catch(() => {});
      box.setAttribute("tabindex", "0");
      box.setAttribute("role", "link");
      box.addEventListener("click", open);
      box.addEventListener("keydown", ({ key }) => key === "Enter" && open());
    }
    const save = button("quiet", "Export as SVG…", () => send({ type: "saveSvg", name: rule, svg }));
    const caption = token
      ? `\`${token}\` at the cursor is a token, and has no diagram. This is the rule \`${rule}\`.`
      : `The rule \`${rule}\``;
    return zoomable(drawing, "railroad", withCode(caption), save);
  }

  private describe(conflict: Conflict): HTMLElement {
    const card = element(
      "article",
      {},
      element(
        "p",
        {},
        ...withCode(conflict.message),
        " ",
        button("link", "Show", () => reveal({ uri: conflict.path, range: conflict.range })),
      ),
    );
    card.append(element("p", {}, ...withCode(conflict.example_in_words.join(" "))));
    if (conflict.reasons.length > 0) card.append(stepList(conflict.reasons));
    card.append(element("p", {}, ...withCode(conflict.verdict)));
    const { ambiguous } = conflict;
    const trials = ambiguous
      ? [button("primary", "Show both trees", () => this.tryTokens(ambiguous))]
      : conflict.sentences.map((sentence, index) =>
          button("quiet", ["Try the alternative ", element("code", {}, conflict.ways[index] ?? "")], () =>
            this.tryTokens(sentence),
          ),
        );
    card.append(element("p", { class: "group" }, ...trials));
    return card;
  }
}
