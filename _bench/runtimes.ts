import { bin, mustRun } from "../scripts/_project.ts";

export const RUNTIMES: Record<string, string[]> = {
  node: ["node"],
  deno: [Deno.execPath(), "run", "-A"],
  bun: [bin("bun")],
};

export const versionOf = (runtime: string): string =>
  /\d+\.\d+\.\d+/.exec(mustRun([RUNTIMES[runtime]![0]!, "--version"]))![0];
