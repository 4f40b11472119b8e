import process from "node:process";
import { measure } from "mitata";

/** The ns of the fastest sample: on a shared machine that is the only figure that repeats. */
export async function fastest(run) {
  const { min } = await measure(run, {
    min_cpu_time: 15e6,
    min_samples: 2,
    warmup_samples: 0,
    batch_samples: 16,
    batch_unroll: 1,
    gc: false,
  });
  return min;
}

/**
 * Runs until `run` has stopped getting faster. Code that is large, or spread
 * over many functions, waits longer for the optimiser, and so gets more patience.
 */
export async function warmUp(run, slowToWarm) {
  const patience = slowToWarm ? 200 : 60, end = performance.now() + 1500;
  let best = Infinity, improved;
  do {
    const ns = await fastest(run);
    if (ns < best * 0.95) [best, improved] = [ns, performance.now()];
  } while (performance.now() < Math.min(improved + patience, end));
}

/** Bytes of heap that one call allocates. The least of several tries leaves out the engine's own work. */
export function allocatedBy(run) {
  const used = () => process.memoryUsage().heapUsed;
  const least = (work) =>
    Math.min(
      ...Array.from({ length: 9 }, () => {
        const before = used();
        work();
        return used() - before;
      }).filter((bytes) => bytes >= 0),
    );
  return Math.max(0, least(run) - least(() => {}));
}
