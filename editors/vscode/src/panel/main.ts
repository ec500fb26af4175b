// The grammar panel: tabs, of which only the one in sight asks the server for anything.
import type { Position } from "../protocol";
import { caveatList, showCaveats } from "./caveats";
import { DiagramView } from "./diagram-view";
import { button, element, withCode } from "./dom";
import { ask, keep, kept, listen, send, type View } from "./host";
import { SetsView } from "./sets-view";
import { classView, stepsView } from "./sheet-views";
import { TableView } from "./table-view";
import { TryView } from "./try-view";

const tryView = new TryView();
const diagramView = new DiagramView((tokens) => {
  tryView.setTokens(tokens);
  choose(tryView, true);
});
const setsView = new SetsView();
const views: View[] = [setsView, new TableView(), diagramView, tryView, stepsView(), classView(refresh)];
const tabs = new Map(views.map((view) => [view, button("tab", view.title, () => choose(view, true))]));
const problem = element("p", { class: "note problem", role: "alert" });

let shown = views.find(({ title }) => title === kept().tab) ?? setsView;
let cursor: Position = { line: 0, character: 0 };
let revision = "";
let hasGrammar = false;
let isStopped = false;
let busy = false;
let stale = false;
let turns = 0;

function report(message: string): void {
  problem.replaceChildren(
    ...withCode(message),
    ...(isStopped ? [" ", button("primary", "Restart", () => send({ type: "restart" }))] : []),
  );
  problem.hidden = message === "";
  for (const view of views) view.root.hidden = view !== shown || message !== "";
}

async function load(view: View): Promise<void> {
  const { caveats, rules } = await ask("status", {});
  showCaveats(caveats);
  if (rules.length === 0) throw new Error("This grammar has no rules yet.");
  await view.refresh(cursor);
}

/** While edits come faster than answers, only the last is asked for. */
function refresh(): void {
  if (isStopped || !hasGrammar) showCaveats([]);
  if (isStopped) return report("The server has stopped, so there is nothing to show.");
  if (!hasGrammar) return report("Open a grammar to see its sets here.");
  stale = busy;
  if (busy) return;
  busy = true;
  // A request that a newer one overtakes never settles, so the wait has an end.
  const turn = ++turns;
  const finish = (message: string): void => {
    if (turn === turns && hasGrammar && !isStopped) report(message);
  };
  const work = load(shown).then(
    () => finish(""),
    (error: Error) => finish(error.message),
  );
  void Promise.race([work, new Promise((resolve) => setTimeout(resolve, 500))]).then(() => {
    busy = false;
    if (stale) refresh();
  });
}

function choose(view: View, focus: boolean): void {
  shown = view;
  keep({ tab: view.title });
  for (const [each, tab] of tabs) {
    tab.setAttribute("aria-selected", String(each === view));
    tab.tabIndex = each === view ? 0 : -1;
  }
  if (focus) tabs.get(view)?.focus();
  report("");
  refresh();
}

const bar = element("nav", { role: "tablist", "aria-label": "Views" }, ...tabs.values());
bar.addEventListener("keydown", ({ key }) => {
  const step = key === "ArrowRight" ? 1 : key === "ArrowLeft" ? -1 : 0;
  const next = views.at((views.indexOf(shown) + step) % views.length);
  if (step !== 0 && next) choose(next, true);
});
for (const [view, tab] of tabs) {
  tab.setAttribute("role", "tab");
  view.root.setAttribute("role", "tabpanel");
  view.root.setAttribute("aria-label", view.title);
}
document.body.append(bar, caveatList, problem, ...views.map((view) => view.root));
choose(shown, false);

listen((message) => {
  cursor = message.position;
  if (message.type === "cursor")
    return void Promise.resolve(isStopped ? undefined : shown.follow?.(cursor)).catch((error: Error) =>
      report(error.message),
    );
  if (message.revision !== revision) tryView.forgetTokens();
  revision = message.revision;
  hasGrammar = message.name !== "";
  isStopped = message.stopped;
  refresh();
});
send({ type: "ready" });
