import type { Report } from "./protocol";
import type { Thread } from "./thread";

interface Message {
  id?: number;
  method?: string;
  params?: unknown;
  result?: unknown;
  error?: { message: string };
}

interface Edit {
  textDocument: object;
  contentChanges?: { text: string }[];
}

/** The client of the language server. After a crash, the next message starts another server. */
export class Language {
  private thread: Thread | undefined;
  private readonly waiting = new Map<number, { resolve(result: unknown): void; reject(error: Error): void }>();
  private lastId = 0;
  /** The open script with its latest text, for a new server. */
  private script: object | undefined;

  constructor(
    private readonly spawn: (hear: (report: Report) => void) => Thread,
    private readonly notified: (method: string, params: unknown) => void,
  ) {
    this.connect();
  }

  put(name: string, bytes: Uint8Array): void {
    this.thread?.send({ type: "put", name, bytes });
  }

  request(method: string, params: object): Promise<unknown> {
    this.connect();
    const id = ++this.lastId;
    this.send({ id, method, params });
    return new Promise((resolve, reject) => this.waiting.set(id, { resolve, reject }));
  }

  notify(method: string, params: object): void {
    if (method === "textDocument/didOpen" || method === "textDocument/didChange") {
      const { textDocument, contentChanges } = params as Edit;
      this.script = { ...textDocument, ...contentChanges?.at(-1) };
    }
    this.connect();
    this.send({ method, params });
  }

  private connect(): void {
    if (this.thread) return;
    this.thread = this.spawn((report) => {
      this.hear(report);
    });
    this.send({ id: 0, method: "initialize", params: { rootUri: "file:///", capabilities: {} } });
    if (this.script) this.send({ method: "textDocument/didOpen", params: { textDocument: this.script } });
  }

  private send(message: Message): void {
    this.thread?.send({ type: "serve", json: JSON.stringify({ jsonrpc: "2.0", ...message }) });
  }

  private hear(report: Report): void {
    if (report.type === "crashed") {
      this.thread = undefined;
      for (const caller of this.waiting.values()) caller.reject(new Error(report.cause));
      this.waiting.clear();
    }
    if (report.type !== "served") return;
    const { id = 0, method, params, result, error } = JSON.parse(report.json) as Message;
    const caller = this.waiting.get(id);
    this.waiting.delete(id);
    if (method) this.notified(method, params);
    else if (error) caller?.reject(new Error(error.message));
    else caller?.resolve(result);
  }
}
