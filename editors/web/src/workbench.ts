// The one grammar that is open: its editor, its server, and all that shows the server's results.
import type { LSPClient } from "@codemirror/lsp-client";
import { Compartment, EditorState, type Extension } from "@codemirror/state";
import { EditorView, type ViewUpdate } from "@codemirror/view";
import { element } from "../../vscode/src/panel/dom";
import type { Status } from "../../vscode/src/protocol";
import { summaryOf } from "../../vscode/src/verdict";
import { colour } from "./colours";
import { warnOfUnstoredDrafts } from "./draft-list";
import type { Grammar } from "./drafts";
import { commenting, editing } from "./editor";
import { mentionAllowed, showFindings } from "./findings";
import { keepsOldText, stopEditing } from "./fixes";
import { forgetLink } from "./link";
import { byId, dismiss, tell } from "./notice";
import { type Continued, type OpenGrammar, replacesText } from "./open-grammar";
import { PanelHost } from "./panel-host";
import { ask, startServer } from "./server";

const fileName = (wish: string): string => wish.replace(/[/\\\p{C}]/gu, "").slice(0, 100) || "grammar.txt";

/** As the editor will hold it. */
export const normalised = (grammar: Continued): Continued => ({
  ...grammar,
  name: fileName(grammar.name),
  text: grammar.text.replace(/\r\n?/g, "\n"),
});

export class Workbench {
  readonly view = new EditorView({ parent: byId("editor") });
  /** It goes up whenever the text changes. */
  revision = 0;
  private client: LSPClient | undefined;
  private status: Status | undefined;
  private readonly link = new Compartment();
  private readonly panel = new PanelHost(byId("panel"), this);

  constructor(private readonly current: OpenGrammar) {
    this.restart();
  }

  get grammar(): Grammar {
    return this.current.grammar;
  }

  get isStopped(): boolean {
    return !this.client;
  }

  show(grammar: Continued): void {
    stopEditing();
    dismiss();
    this.current.open(normalised(grammar));
    this.revision++;
    const listener = EditorView.updateListener.of((update) => this.follow(update));
    const extensions = [editing, commenting(() => this.status?.comment), this.link.of(this.connection()), listener];
    this.view.setState(EditorState.create({ doc: this.grammar.text, extensions }));
    showFindings(this.view);
    this.announce();
  }

  rename(wish: string): void {
    if (wish === this.grammar.name) return;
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
    warnOfUnstoredDrafts();
    byId<HTMLInputElement>("name").value = this.grammar.name;
    document.title = `${this.grammar.name} · grammar-ls`;
  }

  private keep(change: Partial<Grammar>, keepsOld = false): void {
    this.current.edit(change, keepsOld);
    this.revision++;
    this.announce();
    forgetLink();
  }

  private follow({ docChanged, selectionSet, state, startState, changes, transactions }: ViewUpdate): void {
    if (docChanged) {
      // A notice is about the text as it was.
      dismiss();
      let removed = 0;
      changes.iterChangedRanges((from, to) => (removed += to - from));
      const keepsOld =
        replacesText(removed, startState.doc.length) || transactions.some((each) => each.annotation(keepsOldText));
      this.keep({ text: state.doc.toString() }, keepsOld);
      this.client?.sync();
    } else if (selectionSet) {
      this.panel.followCursor();
    }
  }

  private async showStatus(): Promise<void> {
    const { doc } = this.view.state;
    const status = await ask<Status>(this.view, "grammar-ls/status");
    if (doc !== this.view.state.doc) return;
    this.status = status;
    mentionAllowed(status);
    const { facts, icon, verdict } = summaryOf(status);
    byId("status").replaceChildren(`${facts} · `, element("b", { class: icon ?? "" }, verdict));
    await colour(this.view, status.passedOver);
  }
}
