// The files that scripts saved and the user added, each on a card.
import { type Action, button, element } from "../dom";
import { isVisual, preview } from "./preview";

/** Further pictures and tables wait for a click. */
const mostOpen = 12;

export function sizeOf(bytes: number): string {
  if (bytes < 1000) return `${bytes} B`;
  return bytes < 1e6 ? `${(bytes / 1e3).toFixed(1)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
}

function download(name: string, content: Blob): void {
  const link = element("a");
  link.href = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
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
    private readonly content: Blob,
    readonly origin: "saved" | "added",
    actions: Action[],
  ) {
    const buttons = [...actions.map(button), this.toggler, button({ label: "Download", act: () => download(name, content) })];
    const head = element("div", "file-head", element("h3", "", name), element("small", "", sizeOf(content.size)), ...buttons);
    this.node = element("article", "file", head);
    this.node.ariaLabel = name;
  }

  toggle(): void {
    if (this.body) {
      this.body.hidden = !this.body.hidden;
    } else {
      const body = element("div", "preview", element("p", "", "Loading…"));
      void preview(this.name, this.content, this.discarded.signal).then((nodes) => body.replaceChildren(...nodes));
      this.node.append(body);
      this.body = body;
    }
    this.toggler.textContent = this.body.hidden ? "Show" : "Hide";
  }
}

export class Shelf {
  private readonly cards = new Map<string, Card>();

  constructor(private readonly list: HTMLElement) {}

  /** Shows a file, in place of any of the same name. */
  show(name: string, content: Blob, origin: Card["origin"], actions: Action[] = []): void {
    this.remove(name);
    const card = new Card(name, content, origin, actions);
    this.cards.set(name, card);
    if (isVisual(name) && this.cards.size <= mostOpen) card.toggle();
    if (origin === "added") {
      this.list.prepend(card.node);
      card.node.querySelector("button")?.focus();
    } else {
      this.list.append(card.node);
    }
  }

  clearSaved(): void {
    for (const [name, card] of this.cards) {
      if (card.origin === "saved") this.remove(name);
    }
  }

  private remove(name: string): void {
    const card = this.cards.get(name);
    card?.discarded.abort();
    card?.node.remove();
    this.cards.delete(name);
  }
}
