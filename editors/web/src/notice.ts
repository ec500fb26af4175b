// One message at a time, in a corner.
import { button, type Child, element, withCode } from "../../vscode/src/panel/dom";

export interface Choice {
  label: string;
  run(): unknown;
}

export const byId = <T extends HTMLElement>(id: string): T => document.getElementById(id) as T;

let timer: ReturnType<typeof setTimeout> | undefined;

export function dismiss(): void {
  clearTimeout(timer);
  byId("notice").replaceChildren();
}

/** Without `brief`, it stays until it is closed or replaced, or the text changes. */
export function tell(message: string | Child[], choices: Choice[] = [], brief = false): void {
  dismiss();
  const buttons = [...choices, { label: "Close", run() {} }].map((choice) =>
    button("", choice.label, () => {
      dismiss();
      choice.run();
    }),
  );
  const parts = typeof message === "string" ? withCode(message) : message;
  byId("notice").append(element("span", {}, ...parts), element("div", { class: "tools" }, ...buttons));
  if (brief) timer = setTimeout(dismiss, 4000);
}

/** The client library rejects with the protocol's own object. */
export const messageOf = (error: unknown): string => (error as Error).message ?? String(error);

/** For work that nothing waits for. */
export function reporting(work: Promise<unknown>): void {
  work.catch((error) => tell(messageOf(error)));
}
