import type { Order, Report } from "./protocol";

/** The page's end of one worker. It takes orders at once, and holds them until the module is there. */
export class Thread {
  /** Settles once bva runs, or the thread has been ended. */
  readonly started: Promise<void>;
  private readonly worker = new Worker("worker.js", { type: "module" });
  private held: Order[] | undefined = [];
  private ended = false;
  private release: () => void = () => undefined;

  /** A worker that crashes, or cannot start, is ended before `hear` is told of it. */
  constructor(module: Promise<WebAssembly.Module>, draws: boolean, hear: (report: Report) => void) {
    this.started = new Promise((resolve, reject) => {
      this.release = resolve;
      const receive = (report: Report) => {
        if (this.ended) return;
        if (report.type === "started") resolve();
        if (report.type === "crashed") {
          reject(new Error(report.cause));
          this.end();
        }
        hear(report);
      };
      this.worker.onmessage = (event: MessageEvent<Report>) => {
        receive(event.data);
      };
      this.worker.onerror = (event) => {
        event.preventDefault();
        receive({ type: "crashed", cause: event.message || "cannot load worker.js" });
      };
      module.then(
        (module) => {
          const orders: Order[] = [{ type: "start", module, draws }, ...(this.held ?? [])];
          this.held = undefined;
          for (const order of orders) this.send(order);
        },
        (error: unknown) => {
          receive({ type: "crashed", cause: error instanceof Error ? error.message : String(error) });
        },
      );
    });
    this.started.catch(() => undefined); // `hear` has been told
  }

  send(order: Order): void {
    if (this.held) this.held.push(order);
    else this.worker.postMessage(order);
  }

  end(): void {
    this.ended = true;
    this.worker.terminate();
    this.release();
  }
}
