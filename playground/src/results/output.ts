// What scripts and the prompt print.
import { element } from "../dom";
import type { Events, Place } from "../engine/engine";

type Kind = Parameters<Events["print"]>[1] | "echo";

export class Output {
  private follows = true;
  private scrollIsDue = false;

  constructor(
    private readonly log: HTMLElement,
    private readonly goTo: (place: Place) => void,
  ) {
    let top = 0;
    log.onscroll = () => {
      const atEnd = log.scrollHeight - log.scrollTop - log.clientHeight < 20;
      this.follows = atEnd || (this.follows && log.scrollTop >= top);
      top = log.scrollTop;
    };
    new ResizeObserver(() => this.follow()).observe(log);
  }

  clear(): void {
    this.log.replaceChildren();
    this.follows = true;
  }

  print(text: string, kind: Kind, at?: Place): HTMLElement {
    const entry = element("div", kind, ...(at?.file === "script.bva" ? this.linked(text, at) : [text]));
    this.log.append(entry);
    this.follows ||= kind === "echo";
    this.follow();
    return entry;
  }

  /** Makes a link of the place where the text names it, or else adds one. */
  private linked(text: string, at: Place): (Node | string)[] {
    const label = `${at.file}:${at.line}:${at.column}`;
    const link = element("a", "", label);
    link.href = "#editor";
    link.onclick = (event) => {
      event.preventDefault();
      this.goTo(at);
    };
    const start = text.indexOf(label);
    return start < 0 ? [link, ": ", text] : [text.slice(0, start), link, text.slice(start + label.length)];
  }

  /** Keeps the end in view, unless the user has scrolled away. It measures once a frame. */
  private follow(): void {
    if (this.scrollIsDue) return;
    this.scrollIsDue = true;
    requestAnimationFrame(() => {
      this.scrollIsDue = false;
      if (this.follows) this.log.scrollTop = this.log.scrollHeight;
    });
  }
}
