import { spawnSync } from "node:child_process";
import { inRoot } from "../../scripts/_project.ts";
import type { Library } from "../libraries/mod.ts";
import type { Options } from "../options.ts";
import { CASES } from "./cases.js";

const TIMEOUT_SECONDS = 15;

export interface Cost {
  ms?: number;
  /** Peak memory above the input's. */
  bytes?: number;
  /** What JSON.parse takes on the same input. */
  jsonMs?: number;
  failure?: string;
}

export interface CostRow {
  name: string;
  library: string;
  n: number;
  /** At n and at 10n. */
  costs: [Cost, Cost];
}

/** A process for each figure, so that a blow-up is a cell of the table, and memory starts clean. */
function costOf(library: Library, name: string, n: number): Cost {
  const start = performance.now(), timeout = TIMEOUT_SECONDS * 1000;
  const { status, stdout, stderr } = spawnSync("node", [
    "--expose-gc",
    "--max-old-space-size=4096",
    inRoot("_bench", "costs", "worker.js"),
    JSON.stringify({ library, name, n }),
  ], { encoding: "utf8", timeout, killSignal: "SIGKILL" });
  if (performance.now() - start >= timeout) {
    return { failure: `over ${TIMEOUT_SECONDS} s` };
  }
  if (status === 0) return JSON.parse(stdout);
  return {
    failure: /out of memory/.test(stderr) ? "out of memory" : "crashes",
  };
}

export const measureCosts = ({ libraries, wants }: Options): CostRow[] =>
  Object.entries<{ n: number; form?: string }>(CASES)
    .filter(([name]) => wants(name))
    .flatMap(([name, { n, form }]) =>
      libraries.filter(({ dist, compiled }) =>
        dist && (!form || form === (compiled ? "compiled" : "plain"))
      ).map((library) => ({
        name,
        library: library.name,
        n,
        costs: [costOf(library, name, n), costOf(library, name, 10 * n)],
      }))
    );
