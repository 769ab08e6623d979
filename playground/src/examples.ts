// The menu of examples.

export interface Example {
  /** Its path under examples/. */
  path: string;
  text: string;
  /** What it imports or reads, in base64, by the path from its folder. */
  files: Record<string, string>;
}

/** The build supplies this. The first is the first view. */
declare const EXAMPLES: [Example, ...Example[]];

export const examples = EXAMPLES;

function title(name: string): string {
  const words = name.replace(/\.bva$/, "").replaceAll("_", " ").replace(/\b(b?vass|oca)\b/g, (short) => short.toUpperCase());
  return words.charAt(0).toUpperCase() + words.slice(1);
}

export function fillMenu(menu: HTMLSelectElement): void {
  const groups = new Map<string, HTMLOptGroupElement>();
  for (const { path } of examples) {
    const cut = path.lastIndexOf("/");
    const label = cut < 0 ? "Examples" : title(path.slice(0, cut));
    const group = groups.get(label) ?? Object.assign(document.createElement("optgroup"), { label });
    groups.set(label, group);
    group.append(new Option(title(path.slice(cut + 1)), path));
  }
  menu.append(...groups.values());
}

export function filesOf(example: Example): [string, Uint8Array][] {
  return Object.entries(example.files).map(([name, base64]) => [name, Uint8Array.from(atob(base64), (unit) => unit.charCodeAt(0))]);
}
