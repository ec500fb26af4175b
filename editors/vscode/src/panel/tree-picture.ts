import type { Tree } from "../protocol";
import { button, note, svgElement, withCode } from "./dom";
import { send } from "./host";
import { zoomable } from "./zoom";

const levelHeight = 40;
const boxHeight = 22;
const spacing = 6;
const mostNodes = 1500;
// For a saved picture. In the panel, the theme's colours overrule these.
const ink = "#57606a";
const fills: Record<string, string> = { nonterminal: "#ddf4ff", terminal: "#fff8c5" };

interface Box {
  label: string;
  kind: string;
  width: number;
  /** Of the subtree. */
  span: number;
  children: Box[];
}

function countNodes(root: Tree): number {
  const nodes = [root];
  for (const node of nodes) if (nodes.length <= mostNodes) nodes.push(...(node.children ?? []).slice(0, mostNodes));
  return nodes.length;
}

function spanOf(boxes: Box[]): number {
  return boxes.reduce((sum, box) => sum + box.span, 0);
}

function boxOf(label: string, kind: string, children: Box[]): Box {
  const width = 12 + 8 * label.length;
  return { label, kind, width, span: Math.max(width + spacing, spanOf(children)), children };
}

function measure({ symbol, text, children }: Tree): Box {
  if (children)
    return boxOf(symbol, "nonterminal", children.length > 0 ? children.map(measure) : [boxOf("ε", "empty", [])]);
  return boxOf(text && !symbol.includes(text) ? `${symbol} ${text.slice(0, 20)}` : symbol, "terminal", []);
}

export function drawTree(root: Tree, caption: string): HTMLElement {
  if (countNodes(root) > mostNodes) return note(`The tree has over ${mostNodes} nodes, which is too many to draw.`);
  const edges: string[] = [];
  const shapes: SVGElement[] = [];
  let height = 0;
  const place = (box: Box, left: number, top: number): number => {
    let next = left + (box.span - spanOf(box.children)) / 2;
    const middles = box.children.map((child) => place(child, (next += child.span) - child.span, top + levelHeight));
    // Over its children, as far as its own room allows.
    const wanted = ((middles[0] ?? left) + (middles.at(-1) ?? left + box.span)) / 2;
    const middle = Math.min(Math.max(wanted, left + box.width / 2), left + box.span - box.width / 2);
    for (const each of middles) edges.push(`M${middle} ${top + boxHeight}L${each} ${top + levelHeight}`);
    const frame = svgElement("rect", {
      x: middle - box.width / 2,
      y: top,
      width: box.width,
      height: boxHeight,
      rx: box.kind === "nonterminal" ? 2 : 11,
      fill: fills[box.kind] ?? "none",
      stroke: box.kind === "empty" ? "none" : ink,
    });
    shapes.push(
      svgElement(
        "g",
        { class: box.kind },
        frame,
        svgElement("text", { x: middle, y: top + 15, "text-anchor": "middle", fill: "#1f2328" }, box.label),
      ),
    );
    height = Math.max(height, top + boxHeight + 2);
    return middle;
  };
  const top = measure(root);
  place(top, 2, 2);
  const picture = svgElement(
    "svg",
    {
      width: top.span + 4,
      height,
      viewBox: `0 0 ${top.span + 4} ${height}`,
      "font-family": "monospace",
      "font-size": 13,
      role: "img",
      "aria-label": caption,
    },
    svgElement("rect", { class: "background", width: "100%", height: "100%", fill: "#ffffff" }),
    svgElement("path", { class: "rail", d: edges.join(""), stroke: ink }),
    ...shapes,
  );
  const svg = new XMLSerializer().serializeToString(picture);
  return zoomable(
    picture,
    "tree",
    withCode(caption),
    button("quiet", "Save as SVG…", () => send({ type: "saveSvg", name: "tree", svg })),
  );
}
