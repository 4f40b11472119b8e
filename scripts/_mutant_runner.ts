// Tries mutants for mutate.ts: for each, the tests that reach it, fastest first, until one fails.
import { appendFileSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { compileFunction, createContext, runInContext } from "node:vm";

export interface Job {
  /** The test files, each as one CommonJS script. */
  bundles: string[];
  mutants: string[];
  /** The file that keeps the survey from one runner to the next. */
  survey: string;
  /** The file that gets an `Outcome` a line. The last one for a mutant counts. */
  outcomes: string;
}

export type Verdict = "killed" | "survived" | "unreached";
export type Outcome = [mutant: string, verdict: Verdict];

/** A test, as it ran on the unbroken code. */
interface Surveyed {
  bundle: number;
  index: number;
  milliseconds: number;
  reaches: string[];
}

type Test = () => unknown;

/** What Stryker's switches read and write. */
const switches: {
  activeMutant?: string;
  mutantCoverage: { static: Record<string, number> };
} = { mutantCoverage: { static: {} } };
Object.assign(globalThis, { __stryker__: switches });

const job: Job = JSON.parse(readFileSync(Deno.args[0]!, "utf8"));
/** Only a call through `vm` can be given a time limit. */
const context = createContext();
const require = createRequire(import.meta.url);
const scripts = job.bundles.map((path) =>
  compileFunction(readFileSync(path, "utf8"), ["require"], { filename: path })
);

/** The tests of a bundle, on a new copy of the library, so that no cache outlives a mutant. */
function load(bundle: number): Test[] {
  const tests: Test[] = [];
  const bdd = {
    describe: (_: string, define: () => void) => define(),
    it: (_: string, test: Test) => tests.push(test),
  };
  scripts[bundle]!((name: string) =>
    name === "@std/testing/bdd" ? bdd : require(name)
  );
  return tests;
}

async function survey(): Promise<Surveyed[]> {
  const all: Surveyed[] = [];
  for (const bundle of scripts.keys()) {
    for (const index of load(bundle).keys()) {
      switches.mutantCoverage.static = {};
      const test = load(bundle)[index]!, began = performance.now();
      await test();
      const milliseconds = performance.now() - began;
      const reaches = Object.keys(switches.mutantCoverage.static);
      all.push({ bundle, index, milliseconds, reaches });
    }
  }
  return all.sort((a, b) => a.milliseconds - b.milliseconds);
}

async function verdictOf(mutant: string, all: Surveyed[]): Promise<Verdict> {
  const reaching = all.filter(({ reaches }) => reaches.includes(mutant));
  const loaded: Test[][] = [];
  switches.activeMutant = mutant;
  try {
    for (const { bundle, index, milliseconds } of reaching) {
      const test: Test = () => (loaded[bundle] ??= load(bundle))[index]!();
      const timeout = Math.ceil(2000 + 5 * milliseconds);
      await runInContext("test()", Object.assign(context, { test }), {
        timeout,
      });
    }
  } catch (error) {
    // A test that was cut short has not cleaned up after itself.
    if (/timed out/.test(`${error}`)) Deno.exit(1);
    return "killed";
  }
  return reaching.length ? "survived" : "unreached";
}

function record(...outcome: Outcome): void {
  appendFileSync(job.outcomes, JSON.stringify(outcome) + "\n");
}

const tests: Surveyed[] = JSON.parse(readFileSync(job.survey, "utf8")) ??
  await survey();
writeFileSync(job.survey, JSON.stringify(tests));
for (const mutant of job.mutants) {
  // This stands if the runner ends here.
  record(mutant, "killed");
  record(mutant, await verdictOf(mutant, tests));
}
Deno.exit(0);
