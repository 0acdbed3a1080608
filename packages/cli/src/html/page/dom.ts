export const byId = <T extends HTMLElement = HTMLElement>(id: string): T =>
  document.getElementById(id) as T;

/** A new element. Strings among its children become text, never markup. */
export function element(
  tag: string,
  attributes: Readonly<Record<string, string | number>> = {},
  ...children: (Node | string)[]
): HTMLElement {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, String(value));
  made.append(...children);
  return made;
}

export const span = (name: string, text: string): HTMLElement =>
  element("span", { class: name }, text);

export const digits = (number: number): string => number.toLocaleString("en");

export const byteCount = (number: number): string =>
  `${digits(number)} byte${number === 1 ? "" : "s"}`;

/** Handles keys pressed without a modifier. `handle` tells whether the key was one of its own. */
export function onKey(target: HTMLElement, handle: (key: string) => boolean): void {
  target.addEventListener("keydown", (event) => {
    if (event.ctrlKey || event.altKey || event.metaKey || event.defaultPrevented) return;
    if (handle(event.key)) event.preventDefault();
  });
}
