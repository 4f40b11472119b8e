// Prints what a cold `import` of the built root costs on Node, beside Valibot's.
import { inRoot, mustRun } from "./_project.ts";

/** Milliseconds for a cold import of each package's root. */
export interface ImportTimes {
  ours: number;
  valibot: number;
}

/** Times one import in a fresh process, resolving `name` from `folder`. */
function importOnce(name: string, folder: string): number {
  const program = `const start = performance.now();
    await import(${JSON.stringify(name)});
    process.stdout.write(String(performance.now() - start));`;
  return Number(
    mustRun(["node", "--input-type=module", "--eval", program], folder),
  );
}

/** The best of `runs` processes each. Needs dist/, and the benchmark's packages. */
export function importTimes(runs: number = 15): ImportTimes {
  let ours = Infinity, valibot = Infinity;
  // In turns, so that a busy spell of the machine falls on both.
  for (let run = 0; run < runs; run++) {
    ours = Math.min(ours, importOnce("@proven/is", inRoot()));
    valibot = Math.min(valibot, importOnce("valibot", inRoot("_bench")));
  }
  return { ours, valibot };
}

if (import.meta.main) {
  for (const [name, ms] of Object.entries(importTimes())) {
    console.log(`${name} ${ms.toFixed(1)} ms`);
  }
}
