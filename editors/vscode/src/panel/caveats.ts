// What holds for every tab: the parts of the file that the results leave out, or read by a guess.
import type { Caveat } from "../protocol";
import { button, element, withCode } from "./dom";
import { reveal } from "./host";

export const caveatList = element("div", { class: "caveats", role: "status" });

function drawCaveat({ warning, message, location }: Caveat): HTMLElement {
  const link = location ? [" ", button("link", "Show", () => reveal(location))] : [];
  return element("p", { class: warning ? "warning" : "note" }, ...withCode(message), ...link);
}

let shown = "";

/** A screen reader reads the list whenever it is drawn, so it is drawn only if it has changed. */
export function showCaveats(caveats: Caveat[]): void {
  const wanted = JSON.stringify(caveats);
  if (wanted !== shown) caveatList.replaceChildren(...caveats.map(drawCaveat));
  shown = wanted;
}
