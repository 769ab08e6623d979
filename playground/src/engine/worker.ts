// The worker that holds bva. It gives the Go program its files, Graphviz and a way to print.

import { Disk } from "./disk";
import { Allowance, floodNotice } from "./flood";
import type { Ending, Kind, Order, Place, Report, Task } from "./protocol";

/** Go's own wasm_exec.js defines this. */
declare const Go: new () => {
  importObject: WebAssembly.Imports;
  exited: boolean;
  run(instance: WebAssembly.Instance): Promise<void>;
};

/** The Go program defines this. Each function returns when its work is done. */
declare const bva: Record<Task, (text: string) => Ending> & { serve(json: string): string[] };

function tell(report: Report): void {
  self.postMessage(report);
}

let go: InstanceType<typeof Go> | undefined;
let allowance = new Allowance();
/** The start of what Go's runtime has written, which it does only as it dies. */
let lastWords = "";

const disk = new Disk(
  (name, bytes) => {
    tell({ type: "saved", name, bytes });
  },
  (bytes) => {
    if (lastWords.length < 1000) lastWords += new TextDecoder().decode(bytes);
  },
);

/** What the Go program calls. Text is sent at once, since the worker may be ended at any time. */
const host = {
  /** Returns whether there is room for more. An error is always shown. */
  print(text: string, kind: Kind, at?: Place): boolean {
    if (kind === "error") {
      tell({ type: "print", text: new Allowance().take(text), kind, at });
    } else if (!allowance.spent) {
      const shown = allowance.take(text);
      if (shown) tell({ type: "print", text: shown, kind, at });
      if (shown !== text) tell({ type: "print", text: floodNotice, kind: "notice" });
    }
    return !allowance.spent;
  },
  progress(text: string): void {
    tell({ type: "progress", text });
  },
};

async function loadGraphviz(): Promise<(dot: string) => { svg: string } | { failure: string }> {
  const viz = await (await import("@viz-js/viz")).instance();
  return (dot) => {
    try {
      return { svg: viz.renderString(dot, { format: "svg" }) };
    } catch (error) {
      return { failure: String(error) };
    }
  };
}

async function start(module: WebAssembly.Module, draws: boolean): Promise<void> {
  // Graphviz comes first, since it would take Go's global `process` for a sign of Node.js.
  const graphviz = draws ? await loadGraphviz() : undefined;
  Object.assign(globalThis, disk.globals(), { host, graphviz });
  await import(new URL("wasm_exec.js", self.location.href).href);
  go = new Go();
  go.run(await WebAssembly.instantiate(module, go.importObject)).catch(crash);
}

async function obey(order: Order): Promise<void> {
  switch (order.type) {
    case "start":
      await start(order.module, order.draws);
      conclude({ type: "started" });
      break;
    case "put":
      disk.put(order.name, order.bytes);
      break;
    case "task":
      allowance = new Allowance();
      conclude({ type: "ended", ending: bva[order.task](order.text) });
      break;
    case "serve":
      for (const json of bva.serve(order.json)) tell({ type: "served", json });
  }
}

function conclude(report: Report): void {
  if (go?.exited) throw new Error("the program ended");
  tell(report);
}

function crash(error: unknown): void {
  const words = `${lastWords}\n${error instanceof Error ? error.message : String(error)}`.trim();
  let cause = words.split("\n", 1).join("");
  if (/out of memory/i.test(words)) cause = "it ran out of the memory that a browser allows";
  else if (/stack overflow|call stack|too much recursion/i.test(words)) cause = "the work is nested too deeply for a browser";
  tell({ type: "crashed", cause });
}

let queue = Promise.resolve();
self.onmessage = (event: MessageEvent<Order>) => {
  queue = queue.then(() => obey(event.data)).catch(crash);
};
