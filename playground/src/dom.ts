// Everything enters the page through these, so text is never taken for markup.

export function element<Tag extends keyof HTMLElementTagNameMap>(tag: Tag, className = "", ...children: (Node | string)[]) {
  const made = document.createElement(tag);
  if (className) made.className = className;
  made.append(...children);
  return made;
}

export interface Action {
  label: string;
  act(): void;
}

export function button(action: Action): HTMLButtonElement {
  const made = element("button", "", action.label);
  made.onclick = () => action.act();
  return made;
}

/** The element of index.html with this id. */
export function part<Kind extends HTMLElement>(id: string, kind: new () => Kind): Kind {
  const found = document.getElementById(id);
  if (!(found instanceof kind)) throw new Error(`the page has no ${id}`);
  return found;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
