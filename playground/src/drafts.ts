// Keeps the editor's text, and the texts that it replaced, in the browser's storage.

export interface Draft {
  text: string;
  time: number;
}

const mostEarlier = 50;

// Two playgrounds on one host share the storage, but not their scripts.
const prefix = `bva:${new URL(".", location.href).pathname}:`;

function stored(key: string, storage: "localStorage" | "sessionStorage" = "localStorage"): string | undefined {
  try {
    return window[storage].getItem(prefix + key) ?? undefined;
  } catch {
    return undefined; // The browser forbids storage. A write reports it.
  }
}

function isDraft(value: unknown): value is Draft {
  const draft = value as Partial<Draft> | null;
  return typeof draft?.text === "string" && typeof draft.time === "number";
}

export class Drafts {
  /** The text of this tab before a reload, or else the last text of any tab. */
  readonly restored = stored("text", "sessionStorage") ?? stored("text");
  private written = this.restored;

  /** A text for which isStock holds can be had again from the menu, and is not kept. */
  constructor(private readonly isStock: (text: string) => boolean) {}

  /** Stores the editor's text, and reports whether that worked. */
  save(text: string): boolean {
    const last = stored("text");
    const fromAnotherTab = last !== undefined && last !== this.written;
    try {
      sessionStorage.setItem(prefix + "text", text);
      if (fromAnotherTab && !this.keep(last)) return false;
      localStorage.setItem(prefix + "text", text);
    } catch {
      return false;
    }
    this.written = text;
    return true;
  }

  /** Adds a text to the earlier ones, and reports whether it is safe to replace. */
  keep(text: string): boolean {
    if (text.trim() === "" || this.isStock(text)) return true;
    const drafts = [{ text, time: Date.now() }, ...this.earlier().filter((draft) => draft.text !== text)];
    try {
      localStorage.setItem(prefix + "earlier", JSON.stringify(drafts.slice(0, mostEarlier)));
      return true;
    } catch {
      return false;
    }
  }

  /** The newest comes first. */
  earlier(): Draft[] {
    try {
      const drafts: unknown = JSON.parse(stored("earlier") ?? "[]");
      return Array.isArray(drafts) ? drafts.filter(isDraft) : [];
    } catch {
      return [];
    }
  }
}
