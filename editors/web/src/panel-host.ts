// The page's side of the grammar panel: it passes requests to the server, and acts in the editor.
import type { EditorView } from "@codemirror/view";
import type { Exported, FromPanel, ToPanel } from "../../vscode/src/protocol";
import { copy, download } from "./files";
import { messageOf, reporting } from "./notice";
import { reveal } from "./revealing";
import { ask, selectionOf } from "./server";

interface Subject {
  readonly view: EditorView;
  readonly isStopped: boolean;
  readonly revision: number;
  restart(): void;
}

export class PanelHost {
  private readonly pending = new Map<string, AbortController>();

  constructor(
    private readonly frame: HTMLIFrameElement,
    private readonly subject: Subject,
  ) {
    addEventListener("message", ({ source, origin, data }: MessageEvent<FromPanel>) => {
      if (source === frame.contentWindow && origin === location.origin) reporting(this.receive(data));
    });
  }

  announce(): void {
    const { view, isStopped: stopped, revision } = this.subject;
    const position = selectionOf(view).start;
    this.post({ type: "changed", name: "grammar", revision: String(revision), stopped, position });
  }

  followCursor(): void {
    this.post({ type: "cursor", position: selectionOf(this.subject.view).start });
  }

  private post(message: ToPanel): void {
    this.frame.contentWindow?.postMessage(message, "/");
  }

  private async receive(message: FromPanel): Promise<void> {
    const { view } = this.subject;
    switch (message.type) {
      case "ready":
        return this.announce();
      case "request":
        return this.forward(message.id, message.method, message.params);
      case "reveal":
        return reveal(view, message.location.range, message.keepsPanelInSight);
      case "copy":
        return copy((await ask<Exported>(view, "grammar-ls/export", message.params)).text, "The text");
      case "saveSvg":
        return download(`${message.name}.svg`, message.svg);
      case "restart":
        return this.subject.restart();
    }
  }

  /** A newer request of one kind cancels the older. */
  private async forward(id: number, method: string, params: object): Promise<void> {
    this.pending.get(method)?.abort();
    const own = new AbortController();
    this.pending.set(method, own);
    try {
      this.post({
        type: "reply",
        id,
        result: await ask(this.subject.view, `grammar-ls/${method}`, params, own.signal),
      });
    } catch (error) {
      this.post({ type: "reply", id, error: messageOf(error) });
    }
  }
}
