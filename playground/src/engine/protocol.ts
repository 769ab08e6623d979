// The messages between the page and a worker.

/** Lines and columns count from 1. */
export interface Place {
  file: string;
  line: number;
  column: number;
}

export type Kind = "output" | "warning" | "error" | "notice";
export type Ending = "done" | "failed" | "stopped" | "incomplete";
export type Task = "run" | "enter" | "check";

/** A worker carries out its orders one after the other. */
export type Order =
  | { type: "start"; module: WebAssembly.Module; draws: boolean }
  | { type: "put"; name: string; bytes: Uint8Array }
  | { type: "task"; task: Task; text: string }
  | { type: "serve"; json: string };

export type Report =
  | { type: "started" }
  | { type: "print"; text: string; kind: Kind; at?: Place | undefined }
  | { type: "saved"; name: string; bytes: Uint8Array }
  | { type: "progress"; text: string }
  | { type: "ended"; ending: Ending }
  | { type: "served"; json: string }
  | { type: "crashed"; cause: string };
