import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT: string = fileURLToPath(new URL("..", import.meta.url));

/** A path below the project's root. */
export const inRoot = (...parts: string[]): string => join(ROOT, ...parts);

/** `deno.json`, the source of the name, the version and the entry points. */
export const config: {
  name: string;
  version: string;
  exports: Record<string, string>;
} = JSON.parse(
  readFileSync(inRoot("deno.json"), "utf8"),
);

/** The command line of the newest TypeScript, or of one installed under `name`. */
export const tsc = (
  name = "typescript",
): string[] => ["node", inRoot("node_modules", name, "bin", "tsc")];

/** A program that npm installed. */
export const bin = (name: string): string =>
  inRoot("node_modules", ".bin", name);

export interface Outcome {
  status: number | null;
  stdout: string;
  /** Both streams. */
  output: string;
}

/** Runs a command to its end. */
export function run([command, ...args]: string[], cwd: string = ROOT): Outcome {
  const env = {
    ...Deno.env.toObject(),
    NO_COLOR: "1",
    DENO_NO_UPDATE_CHECK: "1",
  };
  const { status, stdout, stderr, error } = spawnSync(command!, args, {
    cwd,
    env,
    encoding: "utf8",
    maxBuffer: 2 ** 28,
  });
  if (error) throw error;
  return { status, stdout, output: stdout + stderr };
}

/** Runs a command that must succeed, and returns what it printed. */
export function mustRun(command: string[], cwd?: string): string {
  const { status, stdout, output } = run(command, cwd);
  if (status !== 0) {
    throw new Error(`${command.join(" ")} exited with ${status}:\n${output}`);
  }
  return stdout;
}
