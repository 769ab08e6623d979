// Draws DOT in a worker, one graph at a time, since a large one can take Graphviz for ever.
import type { Drawing } from "./graphviz";

const patience = 30; // seconds
const abandoned: Drawing = { error: "it is no longer shown" };

let queue: Promise<unknown> = Promise.resolve();

function drawNow(dot: string, unwanted: AbortSignal): Promise<Drawing> {
  if (unwanted.aborted) return Promise.resolve(abandoned);
  return new Promise((resolve) => {
    const worker = new Worker("graphviz.js", { type: "module" });
    const timer = setTimeout(() => finish({ error: `Graphviz took over ${patience} seconds` }), patience * 1000);
    const finish = (drawing: Drawing) => {
      clearTimeout(timer);
      worker.terminate();
      resolve(drawing);
    };
    unwanted.addEventListener("abort", () => finish(abandoned));
    worker.onmessage = ({ data }: MessageEvent<Drawing>) => finish(data);
    worker.onerror = () => finish({ error: "Graphviz did not load" });
    worker.postMessage(dot);
  });
}

export function draw(dot: string, unwanted: AbortSignal): Promise<Drawing> {
  const drawing = queue.then(() => drawNow(dot, unwanted));
  queue = drawing;
  return drawing;
}
