// Elements are only ever built from text, never from markup, so nothing in a grammar can become HTML.

export type Child = Node | string;

export function element<K extends keyof HTMLElementTagNameMap>(
  tag: K,
  attributes: Record<string, string> = {},
  ...children: Child[]
): HTMLElementTagNameMap[K] {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  made.append(...children);
  return made;
}

export function svgElement(tag: string, attributes: Record<string, string | number>, ...children: Child[]): SVGElement {
  const made = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, String(value));
  made.append(...children);
  return made;
}

export function button(kind: string, label: Child | Child[], action: () => void): HTMLButtonElement {
  const made = element("button", { type: "button", class: kind }, ...[label].flat());
  made.addEventListener("click", action);
  return made;
}

/** A message of the server, with what it has between backticks as code. */
export function withCode(message: string): Child[] {
  return message.split(/`(.+?)`/).map((part, index) => (index % 2 === 1 ? element("code", {}, part) : part));
}

export function note(text: string): HTMLElement {
  return element("p", { class: "note" }, ...withCode(text));
}
