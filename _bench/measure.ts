import { Contestant } from "./contestant.ts";
import {
  BUILDING,
  EXTRAS,
  GROWTH,
  PARSING,
  REQUESTS,
  UNUSUAL,
} from "./jobs.js";
import type { Options } from "./options.ts";
import { RUNTIMES, versionOf } from "./runtimes.ts";
import { WORKLOADS } from "./workloads/mod.js";

/** For each library, the figure of each job. */
export type Results = Record<string, Record<string, number>>;

/** All that was measured on one runtime. */
export interface Run {
  version: string;
  rounds: number;
  ns: Results;
  /** Bytes allocated by the jobs of growth. */
  bytes: Results;
  /** ns after objects with a null prototype. */
  unusual: Results;
  /** For each library, why it lacks a job. */
  gaps: Record<string, Record<string, string>>;
}

/** Lets the libraries take turns, so that a slow spell of the machine hits all alike, and keeps each best figure. */
async function takeTurns(
  contestants: Contestant[],
  jobs: string[],
  rounds: number,
  results: Results,
  command = "time",
): Promise<void> {
  for (let round = 0; round < rounds; round++) {
    for (const contestant of contestants) {
      for (const job of jobs) {
        const figure = await contestant.figure(command, job);
        if (figure === undefined) continue;
        const best = results[contestant.library.name] ??= {};
        best[job] = Math.min(best[job] ?? Infinity, figure);
      }
    }
  }
}

async function launch(
  runtime: string,
  options: Options,
  run: Run,
): Promise<void> {
  const { libraries, rounds, wants } = options;
  const all = libraries.map((library) =>
    new Contestant(RUNTIMES[runtime]!, library)
  );
  const stage = async (
    contestants: Contestant[],
    jobs: string[],
    results: Results,
  ) => {
    if (!jobs.length) return;
    for (const contestant of contestants) await contestant.prepare(jobs);
    await takeTurns(contestants, jobs, rounds, results);
  };
  try {
    await stage(
      all,
      Object.keys({ ...WORKLOADS, ...EXTRAS, ...PARSING, ...REQUESTS }).filter(
        wants,
      ),
      run.ns,
    );
    if (runtime === "node" && wants("growth")) {
      const ours = all.filter(({ library }) => library.dist);
      await stage(ours, Object.keys(GROWTH), run.ns);
      await takeTurns(ours, Object.keys(GROWTH), 1, run.bytes, "allocated");
    }
    // The last two stages leave the engine slower for all else.
    if (runtime === "node" && wants("unusual")) {
      const closures = all.filter(({ library }) =>
        library.dist ? !library.compiled : library.name === "unknownutil"
      );
      for (const contestant of closures) await contestant.meetUnusualObjects();
      await stage(closures, UNUSUAL, run.unusual);
    }
    await stage(all, Object.keys(BUILDING).filter(wants), run.ns);
    for (const { library, gaps } of all) run.gaps[library.name] = gaps;
  } finally {
    for (const contestant of all) contestant.stop();
  }
}

export async function measure(runtime: string, options: Options): Promise<Run> {
  const run: Run = {
    version: versionOf(runtime),
    rounds: options.rounds * options.launches,
    ns: Object.fromEntries(options.libraries.map(({ name }) => [name, {}])),
    bytes: {},
    unusual: {},
    gaps: {},
  };
  for (let i = 0; i < options.launches; i++) {
    await launch(runtime, options, run);
  }
  return run;
}
