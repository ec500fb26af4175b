import type { FromPanel, Location, PanelRequests, Position, Step, ToPanel } from "../protocol";
import { button, element, withCode } from "./dom";

/** What the panel keeps across a reload. */
interface Kept {
  tab?: string;
  input?: string;
}

const api = acquireVsCodeApi<Kept>();
const waiting = new Map<string, { id: number; resolve: (result: unknown) => void; reject: (error: Error) => void }>();
let requests = 0;

export function kept(): Kept {
  return api.getState() ?? {};
}

export function keep(change: Kept): void {
  api.setState({ ...kept(), ...change });
}

export function send(message: FromPanel): void {
  api.postMessage(message);
}

/** Asks the server. If the same kind is asked again first, the promise never settles: only the latest answer counts. */
export function ask<M extends keyof PanelRequests>(
  method: M,
  params: PanelRequests[M]["params"],
): Promise<PanelRequests[M]["result"]> {
  return new Promise((resolve, reject) => {
    waiting.set(method, { id: ++requests, resolve: resolve as (result: unknown) => void, reject });
    send({ type: "request", id: requests, method, params });
  });
}

export function listen(handle: (message: Exclude<ToPanel, { type: "reply" }>) => void): void {
  window.addEventListener("message", ({ data }: MessageEvent<ToPanel>) => {
    if (data.type !== "reply") return handle(data);
    const request = [...waiting.values()].find(({ id }) => id === data.id);
    if (data.error === undefined) request?.resolve(data.result);
    else request?.reject(new Error(data.error));
  });
}

/** `keepsPanelInSight` is for a click whose main answer appears in the panel. */
export function reveal(location: Location | null | undefined, keepsPanelInSight = false): void {
  if (location?.uri) send({ type: "reveal", location, keepsPanelInSight });
}

/** A chain of reasons, each a link to its place. */
export function stepList(steps: Step[]): HTMLElement {
  const link = ({ message, path, range }: Step): HTMLElement =>
    element(
      "li",
      {},
      button("link", withCode(message), () => reveal({ uri: path, range })),
    );
  return element("ol", { class: "steps" }, ...steps.map(link));
}

/** One tab of the panel. */
export interface View {
  readonly title: string;
  readonly root: HTMLElement;
  /** The grammar has changed, or the tab was hidden while it did. */
  refresh(cursor: Position): Promise<void>;
  follow?(cursor: Position): Promise<void> | void;
}
