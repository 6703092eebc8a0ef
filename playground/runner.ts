import type { Report } from "./messages.ts";

const startWorker = (): Worker => new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });

/** Gives each program a worker of its own, so that nothing is left of the last, and any can be stopped. */
export class Runner {
  /** Started ahead, since loading the compiler takes a moment. */
  #spare: Worker | undefined;
  #running: Worker | undefined;

  run(source: string, onReport: (report: Report) => void): void {
    this.stop();
    const worker = (this.#running = this.#spare ?? startWorker());
    this.#spare = undefined;
    const hear = (report: Report): void => {
      if (this.#running !== worker) return;
      if (report.kind === "ended") this.#spare ??= startWorker();
      onReport(report);
    };
    worker.addEventListener("message", ({ data }) => hear(data as Report));
    worker.addEventListener("error", ({ message }) => {
      hear({ kind: "output", text: message ?? "The worker could not be loaded.", isError: true });
      hear({ kind: "ended" });
    });
    worker.postMessage(source);
  }

  stop(): void {
    this.#running?.terminate();
    this.#running = undefined;
  }
}
