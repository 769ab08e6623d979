// bva for the page. One worker runs scripts, and another is the language server, which so answers during a query.

import { Language } from "./language";
import { load } from "./load";
import type { Ending, Kind, Place, Report, Task } from "./protocol";
import { Thread } from "./thread";

export type { Ending, Place };

export interface Events {
  /** In bytes. The total may be 0. */
  loading(done: number, total: number): void;
  /** The text has its own line ends. */
  print(text: string, kind: Kind, at?: Place): void;
  /** Any file that a script wrote. */
  saved(name: string, bytes: Uint8Array): void;
  /** The statement that is running, about twice a second. */
  progress(text: string): void;
}

/** How long output gathers before the page gets it. */
const batchMilliseconds = 40;

export class Engine {
  readonly ready: Promise<void>;
  onNotification: (method: string, params: unknown) => void = () => undefined;

  private readonly module: Promise<WebAssembly.Module>;
  /** What was put or saved, for each new worker. */
  private readonly files = new Map<string, Uint8Array>();
  private readonly language: Language;
  private runner: Thread | undefined;
  /** The callers of the tasks that have not ended, oldest first. */
  private readonly waiting: ((ending: Ending) => void)[] = [];
  private batch = "";

  constructor(private readonly events: Events) {
    this.module = load((done, total) => {
      events.loading(done, total);
    });
    this.ready = this.connect().started.then(async () => {
      await this.module; // a stop while loading ends the first worker early
    });
    this.language = new Language(
      (hear) => this.spawn(false, hear),
      (method, params) => {
        this.onNotification(method, params);
      },
    );
  }

  /** Runs a script in a fresh scope, as the file script.bva. */
  run(source: string): Promise<Ending> {
    return this.order("run", source);
  }

  /** Runs an entry of the prompt in the last script's scope. "incomplete" asks for more lines. */
  enter(text: string): Promise<Ending> {
    return this.order("enter", text);
  }

  /** Checks a certificate, as `bva check` does. */
  check(name: string): Promise<Ending> {
    return this.order("check", name);
  }

  /** Gives scripts a file to read. It survives a stop. */
  put(name: string, bytes: Uint8Array): void {
    this.runner?.send({ type: "put", name, bytes });
    this.keep(name, bytes);
  }

  /** Ends the worker, and with it the scope, and starts another. */
  stop(): void {
    this.abandon("stopped");
    this.connect();
  }

  /** Asks the language server. The script is file:///script.bva, and each change to it gives its whole text. */
  request<T>(method: string, params: object): Promise<T> {
    return this.language.request(method, params) as Promise<T>;
  }

  notify(method: string, params: object): void {
    this.language.notify(method, params);
  }

  private order(task: Task, text: string): Promise<Ending> {
    this.connect().send({ type: "task", task, text });
    return new Promise((resolve) => this.waiting.push(resolve));
  }

  private keep(name: string, bytes: Uint8Array): void {
    this.files.delete(name); // so that the latest wins, if two names mean one file
    this.files.set(name, bytes);
    this.language.put(name, bytes);
  }

  private connect(): Thread {
    return (this.runner ??= this.spawn(true, (report) => {
      this.hear(report);
    }));
  }

  private spawn(draws: boolean, hear: (report: Report) => void): Thread {
    const thread = new Thread(this.module, draws, hear);
    for (const [name, bytes] of this.files) thread.send({ type: "put", name, bytes });
    return thread;
  }

  private abandon(ending: Ending): void {
    this.flush();
    this.runner?.end();
    this.runner = undefined;
    for (const resolve of this.waiting.splice(0)) resolve(ending);
  }

  private hear(report: Report): void {
    if (report.type === "print" && report.kind === "output") {
      if (!this.batch) setTimeout(this.flush, batchMilliseconds);
      this.batch += report.text;
      return;
    }
    this.flush();
    if (report.type === "print") this.events.print(report.text, report.kind, report.at);
    else if (report.type === "progress") this.events.progress(report.text);
    else if (report.type === "ended") this.waiting.shift()?.(report.ending);
    else if (report.type === "saved") {
      this.keep(report.name, report.bytes);
      this.events.saved(report.name, report.bytes);
    } else if (report.type === "crashed") {
      if (this.waiting.length > 0) {
        this.events.print(`bva stopped: ${report.cause}. It starts afresh, with your files but nothing declared.\n`, "notice");
      }
      this.abandon("failed");
    }
  }

  private readonly flush = (): void => {
    const text = this.batch;
    this.batch = "";
    if (text) this.events.print(text, "output");
  };
}
