// The one grammar that is open: its editor, its server, and all that shows the server's results.
import type { LSPClient } from "@codemirror/lsp-client";
import { Compartment, EditorState, type Extension } from "@codemirror/state";
import { EditorView, type ViewUpdate } from "@codemirror/view";
import { element } from "../../vscode/src/panel/dom";
import type { Status } from "../../vscode/src/protocol";
import { summaryOf } from "../../vscode/src/verdict";
import { colour } from "./colours";
import { type Grammar, keepDraft, noteShown, withoutKey } from "./drafts";
import { commenting, editing } from "./editor";
import { showFindings } from "./findings";
import { forgetLink } from "./link";
import { byId, tell } from "./notice";
import { PanelHost } from "./panel-host";
import { ask, startServer } from "./server";

const fileName = (wish: string): string => wish.replace(/[/\\\p{C}]/gu, "").slice(0, 100) || "grammar.txt";

const shortestKept = 8;

export class Workbench {
  readonly view = new EditorView({ parent: byId("editor") });
  grammar: Grammar = { name: "", text: "" };
  private client: LSPClient | undefined;
  private status: Status | undefined;
  private isKept = true;
  private readonly link = new Compartment();
  private readonly panel = new PanelHost(byId("panel"), this);

  constructor() {
    this.restart();
    addEventListener("beforeunload", (event) => this.isKept || event.preventDefault());
  }

  get isStopped(): boolean {
    return !this.client;
  }

  show(grammar: Grammar): void {
    if (!this.isKept && !confirm("This browser could not keep your text. Replace it all the same?")) return;
    this.isKept = true;
    this.grammar = { ...grammar, name: fileName(grammar.name) };
    const listener = EditorView.updateListener.of((update) => this.follow(update));
    const extensions = [editing, commenting(() => this.status?.comment), this.link.of(this.connection()), listener];
    this.view.setState(EditorState.create({ doc: grammar.text, extensions }));
    this.grammar.text = this.view.state.doc.toString();
    showFindings(this.view);
    this.announce();
  }

  rename(wish: string): void {
    this.keep({ name: fileName(wish) });
    this.reconnect();
  }

  restart(): void {
    this.client = startServer({
      findings: ({ diagnostics }) => {
        showFindings(this.view, diagnostics);
        this.panel.announce();
        // If the text changes meanwhile, new findings will come.
        this.showStatus().catch(() => {});
      },
      message: (text) => tell([text]),
      stopped: (reason) => this.stop(reason),
    });
    this.reconnect();
  }

  private stop(reason: string): void {
    this.client = undefined;
    this.reconnect();
    showFindings(this.view);
    this.panel.announce();
    byId("status").replaceChildren(element("b", { class: "error" }, "stopped"));
    tell([`The server has stopped. ${reason}`], [{ label: "Restart", run: () => this.restart() }]);
  }

  private connection(): Extension {
    return this.client?.plugin(`file:///${encodeURIComponent(this.grammar.name)}`, "grammar") ?? [];
  }

  private reconnect(): void {
    this.view.dispatch({ effects: this.link.reconfigure(this.connection()) });
  }

  private announce(): void {
    noteShown(this.grammar);
    byId<HTMLInputElement>("name").value = this.grammar.name;
    document.title = `${this.grammar.name} · grammar-ls`;
  }

  private keep(change: Partial<Grammar>): void {
    const draft = keepDraft(this.grammar, change);
    if (!draft && this.isKept) tell("This browser cannot keep your text. Save it before you leave the page.");
    this.isKept = draft !== undefined;
    this.grammar = draft ?? { ...this.grammar, ...change };
    this.announce();
    forgetLink();
  }

  private follow({ docChanged, selectionSet, state, startState, changes }: ViewUpdate): void {
    if (docChanged) {
      byId("notice").querySelector(".until-edit")?.remove();
      let kept = 0;
      changes.iterGaps((_from, _to, length) => (kept += length));
      // The next exercise has been pasted over this one, which stays as a draft of its own.
      if (2 * kept < startState.doc.length && startState.doc.length > shortestKept)
        this.grammar = withoutKey(this.grammar);
      this.client?.sync();
      this.keep({ text: state.doc.toString() });
    } else if (selectionSet) {
      this.panel.followCursor();
    }
  }

  private async showStatus(): Promise<void> {
    const { doc } = this.view.state;
    const status = await ask<Status>(this.view, "grammar-ls/status");
    if (doc !== this.view.state.doc) return;
    this.status = status;
    const { facts, icon, verdict } = summaryOf(status);
    byId("status").replaceChildren(`${facts} · `, element("b", { class: icon ?? "" }, verdict));
    await colour(this.view, status.passedOver);
  }
}
