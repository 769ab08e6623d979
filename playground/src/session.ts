// Gives the engine one job at a time, and shows its progress and results.
import { messageOf, part } from "./dom";
import { type Ending, Engine, type Place } from "./engine/engine";
import { Output } from "./results/output";
import { Shelf, sizeOf } from "./results/shelf";

const status = part("status", HTMLElement);
const progress = part("progress", HTMLProgressElement);

const endings: Record<Ending, string> = { done: "Done", failed: "Failed", stopped: "Stopped", incomplete: "Waiting for more lines" };

export class Session {
  readonly engine: Engine;
  readonly shelf = new Shelf(part("files", HTMLElement));
  private readonly output: Output;
  private job?: Promise<Ending>;

  constructor(goTo: (place: Place) => void) {
    this.output = new Output(part("output", HTMLElement), goTo);
    this.engine = new Engine({
      loading(done, total) {
        status.textContent = `Loading bva: ${sizeOf(done)}`;
        if (done <= total) progress.value = done / total;
        else progress.removeAttribute("value");
      },
      print: (text, kind, at) => void this.output.print(text, kind, at),
      saved: (name, bytes) => this.shelf.showSaved(name, bytes),
      progress: (text) => {
        if (this.isBusy) status.textContent = text || "Running";
      },
    });
    this.engine.ready.then(
      () => this.showState(this.isBusy ? "Running" : "Ready"),
      (error) => this.showState(`bva did not load: ${messageOf(error)}`),
    );
  }

  get isBusy(): boolean {
    return this.job !== undefined;
  }

  stop(): void {
    if (this.isBusy) this.engine.stop();
  }

  /** Stops the job, and removes what it printed and saved. */
  async clear(): Promise<void> {
    this.stop();
    await this.job;
    if (progress.hidden) this.showState("Ready");
    this.output.clear();
    this.shelf.clearSaved();
  }

  async run(script: string): Promise<void> {
    if (this.isBusy) return;
    this.output.clear();
    this.shelf.clearSaved();
    await this.perform(this.engine.run(script));
  }

  /** Reports whether the text needs more lines. */
  async enter(text: string): Promise<boolean> {
    if (this.isBusy) return false;
    const echo = this.output.print(`> ${text.replaceAll("\n", "\n  ")}`, "echo");
    const isIncomplete = (await this.perform(this.engine.enter(text))) === "incomplete";
    if (isIncomplete) echo.remove();
    return isIncomplete;
  }

  async check(name: string): Promise<void> {
    if (this.isBusy) return;
    this.output.print(`bva check ${name}`, "echo");
    await this.perform(this.engine.check(name));
  }

  private async perform(job: Promise<Ending>): Promise<Ending> {
    this.job = job.catch((error): Ending => {
      this.output.print(messageOf(error), "error");
      return "failed";
    });
    this.showState("Running");
    const ending = await this.job;
    this.job = undefined;
    this.shelf.flush();
    this.showState(endings[ending]);
    return ending;
  }

  private showState(text: string): void {
    status.textContent = text;
    progress.hidden = !this.isBusy;
    progress.removeAttribute("value");
    part("run", HTMLElement).ariaDisabled = String(this.isBusy);
    part("stop", HTMLElement).ariaDisabled = String(!this.isBusy);
  }
}
