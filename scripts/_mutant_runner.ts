// Tries mutants for mutate.ts: for each, the tests that reach it, fastest first, until one fails.
import { appendFileSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { compileFunction, createContext, runInContext } from "node:vm";

export interface Job {
  /** All entry points, with a switch for each mutant. */
  library: string;
  /** The test files, each as one CommonJS script. */
  bundles: string[];
  /** How many mutants the library has, and those to try. */
  total: number;
  mutants: number[];
  /** The file that keeps the survey from one runner to the next. */
  survey: string;
  /** How long the tests for one mutant may take on the unbroken code. */
  testsMs: number | undefined;
  /** After this long the runner starts no further mutant, so that one which runs far longer is known to hang. */
  shiftMs: number;
  /** The file that gets an `Outcome` a line. The last one for a mutant counts. */
  outcomes: string;
}

export type Verdict = "killed" | "survived" | "unreached";
export type Outcome = [mutant: number, verdict: Verdict];

/** A test, as it ran on the unbroken code. */
interface Surveyed {
  bundle: number;
  index: number;
  milliseconds: number;
  reaches: number[];
}

type Test = () => unknown;
type Modules = Record<string, unknown>;

const job: Job = JSON.parse(readFileSync(Deno.args[0]!, "utf8"));
/** Only a call through `vm` can be given a time limit. */
const context = createContext();
const require = createRequire(import.meta.url);

function scriptAt(
  filename: string,
  ...parameters: string[]
): ReturnType<typeof compileFunction> {
  return compileFunction(readFileSync(filename, "utf8"), parameters, {
    filename,
  });
}

const libraryScript = scriptAt(job.library, "exports", "__active", "__reached");
const scripts = job.bundles.map((path) => scriptAt(path, "require"));
/** The library sets the item of each mutant whose code runs. */
const reached = new Uint8Array(job.total);

/** A new copy of each entry point, so that no cache outlives a mutant. */
function loadLibrary(mutant = -1): Modules {
  const exports = {};
  libraryScript(exports, mutant, reached);
  return exports;
}

function loadTests(bundle: number, library: Modules): Test[] {
  const tests: Test[] = [];
  const bdd = {
    describe: (_: string, define: () => void) => define(),
    it: (_: string, test: Test) => tests.push(test),
  };
  scripts[bundle]!((name: string) =>
    name === "@std/testing/bdd" ? bdd : library[name] ?? require(name)
  );
  return tests;
}

async function survey(): Promise<Surveyed[]> {
  const all: Surveyed[] = [];
  for (const bundle of scripts.keys()) {
    for (const index of loadTests(bundle, loadLibrary()).keys()) {
      reached.fill(0);
      const test = loadTests(bundle, loadLibrary())[index]!;
      const began = performance.now();
      await test();
      const milliseconds = performance.now() - began;
      const reaches = [...reached.keys()].filter((mutant) => reached[mutant]);
      all.push({ bundle, index, milliseconds, reaches });
    }
  }
  return all.sort((a, b) => a.milliseconds - b.milliseconds);
}

async function verdictOf(mutant: number, all: Surveyed[]): Promise<Verdict> {
  const reaching = all.filter(({ reaches }) => reaches.includes(mutant));
  const loaded: Test[][] = [];
  let library: Modules | undefined, left = job.testsMs ?? Infinity;
  try {
    for (const { bundle, index, milliseconds } of reaching) {
      if (left < 0) break;
      left -= milliseconds;
      context.test = (): unknown => {
        library ??= loadLibrary(mutant);
        return (loaded[bundle] ??= loadTests(bundle, library))[index]!();
      };
      const timeout = Math.ceil(2000 + 5 * milliseconds);
      await runInContext("test()", context, { timeout });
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
  if (performance.now() > job.shiftMs) break;
}
Deno.exit(0);
