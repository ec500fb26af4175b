import { button, element } from "./dom";

const step = 1.25;
/** Smaller text cannot be read, so a picture that would need it scrolls until the user asks for the whole. */
const leastReadable = 0.85;

/** A drawing that shrinks to fit its frame, with buttons to zoom. Ctrl and the wheel zoom too. */
export function zoomable(
  drawing: Element,
  kind: string,
  caption: (Node | string)[],
  ...more: HTMLElement[]
): HTMLElement {
  const [width, height] = ["width", "height"].map((name) => Number(drawing.getAttribute(name))) as [number, number];
  const frame = element("div", { class: `picture ${kind}`, tabindex: "0" }, drawing);
  let chosen: number | "whole" | undefined;
  let scale = 1;
  const draw = (): void => {
    const fitting = Math.min(1, (frame.clientWidth - 2) / width);
    scale = chosen === "whole" ? fitting : (chosen ?? Math.max(fitting, leastReadable));
    drawing.setAttribute("width", String(Math.max(width * scale, 1)));
    drawing.setAttribute("height", String(Math.max(height * scale, 1)));
  };
  const zoom = (to: number | "whole"): void => {
    chosen = to === "whole" ? to : Math.min(Math.max(to, 0.05), 4);
    draw();
  };
  const control = (text: string, label: string, action: () => void): HTMLElement => {
    const made = button("quiet", text, action);
    made.title = made.ariaLabel = label;
    return made;
  };
  frame.addEventListener("wheel", (event) => {
    if (!event.ctrlKey) return;
    event.preventDefault();
    zoom(event.deltaY < 0 ? scale * step : scale / step);
  });
  new ResizeObserver(() => requestAnimationFrame(draw)).observe(frame);
  const controls = element(
    "span",
    { class: "group" },
    control("−", "Zoom out", () => zoom(scale / step)),
    control("Fit", "Fit", () => zoom("whole")),
    control("+", "Zoom in", () => zoom(scale * step)),
    ...more,
  );
  const figure = element(
    "figure",
    {},
    element("figcaption", {}, element("span", { class: "note" }, ...caption), controls),
    frame,
  );
  // Two drawings stand side by side only if both fit at their full size.
  figure.style.flexBasis = `${width + 2}px`;
  return figure;
}
