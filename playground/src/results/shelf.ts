// The files that scripts saved and the user added, each on a card.
import { type Action, button, element } from "../dom";
import { isVisual, preview } from "./preview";

/** Further pictures and tables wait for a click. */
const mostOpen = 12;
/** Saved files gather for so many milliseconds, since a loop can save faster than the page can show. */
const gathering = 150;

export function sizeOf(bytes: number): string {
  if (bytes < 1000) return `${bytes} B`;
  return bytes < 1e6 ? `${(bytes / 1e3).toFixed(1)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
}

function download(name: string, content: Uint8Array): void {
  const link = element("a");
  link.href = URL.createObjectURL(new Blob([content.slice()], { type: "application/octet-stream" }));
  link.download = name.slice(name.lastIndexOf("/") + 1);
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

class Card {
  readonly node: HTMLElement;
  readonly discarded = new AbortController();
  private body?: HTMLElement;
  private readonly toggler = button({ label: "Show", act: () => this.toggle() });

  constructor(
    private readonly name: string,
    private readonly content: Uint8Array,
    readonly origin: "saved" | "added",
    actions: Action[],
  ) {
    const buttons = [...actions.map(button), this.toggler, button({ label: "Download", act: () => download(name, content) })];
    const head = element("div", "file-head", element("h3", "", name), element("small", "", sizeOf(content.length)), ...buttons);
    this.node = element("article", "file", head);
    this.node.ariaLabel = name;
  }

  toggle(): void {
    if (this.body) {
      this.body.hidden = !this.body.hidden;
    } else {
      const body = element("div", "preview", element("p", "", "Loading…"));
      void preview(this.name, new Blob([this.content.slice()]), this.discarded.signal).then((nodes) => body.replaceChildren(...nodes));
      this.node.append(body);
      this.body = body;
    }
    this.toggler.textContent = this.body.hidden ? "Show" : "Hide";
  }
}

export class Shelf {
  private readonly cards = new Map<string, Card>();
  private readonly unshown = new Map<string, Uint8Array>();

  constructor(private readonly list: HTMLElement) {}

  showAdded(name: string, content: Uint8Array, actions: Action[]): void {
    const { node } = this.replace(name, new Card(name, content, "added", actions));
    this.list.prepend(node);
    node.querySelector("button")?.focus();
  }

  showSaved(name: string, content: Uint8Array): void {
    if (this.unshown.size === 0) setTimeout(() => this.flush(), gathering);
    this.unshown.set(name, content);
  }

  /** Shows the saved files that are still gathering. */
  flush(): void {
    for (const [name, content] of this.unshown) this.list.append(this.replace(name, new Card(name, content, "saved", [])).node);
    this.unshown.clear();
  }

  clearSaved(): void {
    this.unshown.clear();
    for (const [name, card] of this.cards) {
      if (card.origin === "saved") this.remove(name);
    }
  }

  private replace(name: string, card: Card): Card {
    this.remove(name);
    this.cards.set(name, card);
    if (isVisual(name) && this.cards.size <= mostOpen) card.toggle();
    return card;
  }

  private remove(name: string): void {
    const card = this.cards.get(name);
    card?.discarded.abort();
    card?.node.remove();
    this.cards.delete(name);
  }
}
