import type { Library } from "./libraries/mod.ts";
import { startWorker, type WorkerProcess } from "./worker_process.ts";

/** A library in its process. A job that it cannot do becomes a gap, and the others go on. */
export class Contestant {
  /** For each job that it cannot do, the reason. */
  readonly gaps: Record<string, string> = {};
  readonly #ready = new Set<string>();
  #worker: WorkerProcess;

  constructor(readonly runtime: string[], readonly library: Library) {
    this.#worker = startWorker(runtime, library);
  }

  /** Builds and verifies all the jobs, and only then warms them. */
  async prepare(jobs: string[]): Promise<void> {
    for (const job of jobs) {
      if (job in this.gaps) continue;
      if (await this.#ask("prepare", job)) this.#ready.add(job);
      else this.gaps[job] ??= ABSENT;
    }
    for (const job of jobs) await this.figure("warm", job);
  }

  async figure(command: string, job: string): Promise<number | undefined> {
    return this.#ready.has(job)
      ? await this.#ask(command, job) as number
      : undefined;
  }

  async meetUnusualObjects(): Promise<void> {
    const { failure } = await this.#worker.ask("meetUnusualObjects");
    if (failure) throw new Error(`${this.library.name} ${failure}`);
  }

  stop(): void {
    this.#worker.stop();
  }

  async #ask(command: string, job: string): Promise<unknown> {
    const { value, failure, wrong, died } = await this.#worker.ask(
      command,
      job,
    );
    if (!failure) return value;
    const message = `${this.library.name}, ${job}: ${failure}`;
    if (wrong && this.library.dist) throw new Error(message);
    console.error(message);
    this.gaps[job] = failure;
    this.#ready.delete(job);
    if (died) {
      const lost = [...this.#ready];
      this.#ready.clear();
      this.#worker = startWorker(this.runtime, this.library);
      await this.prepare(lost);
    }
    return undefined;
  }
}

/** The reason for a gap where nothing failed. */
export const ABSENT = "has no such feature";
