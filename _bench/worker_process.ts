import { spawn } from "node:child_process";
import { createInterface } from "node:readline";
import { inRoot } from "../scripts/_project.ts";
import type { Library } from "./libraries/mod.ts";

const TIMEOUT_SECONDS = 20;

export interface Reply {
  value?: number | boolean;
  failure?: string;
  /** The failure is a wrong verdict. */
  wrong?: boolean;
  /** The process is gone, and all that it had prepared. */
  died?: boolean;
}

export interface WorkerProcess {
  ask(command: string, job?: string): Promise<Reply>;
  stop(): void;
}

/** Starts worker.js, which idles between commands so that libraries can take turns. */
export function startWorker(
  [program, ...args]: string[],
  library: Library,
): WorkerProcess {
  const child = spawn(
    program!,
    [...args, "worker.js", JSON.stringify(library)],
    {
      cwd: inRoot("_bench"),
      stdio: ["pipe", "pipe", "inherit"],
    },
  );
  // A broken pipe shows as the end of the replies.
  child.stdin.on("error", () => {});
  const replies = createInterface({ input: child.stdout })
    [Symbol.asyncIterator]();
  const stop = (): void => void child.kill("SIGKILL");
  return {
    stop,
    async ask(command, job) {
      let failure = "crashes";
      const timer = setTimeout(() => {
        failure = `takes over ${TIMEOUT_SECONDS} s to ${command}`;
        stop();
      }, TIMEOUT_SECONDS * 1000);
      child.stdin.write(JSON.stringify([command, job]) + "\n");
      const { done, value } = await replies.next();
      clearTimeout(timer);
      return done ? { failure, died: true } : JSON.parse(value);
    },
  };
}
