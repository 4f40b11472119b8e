import process from "node:process";

const SLICE_MS = 15;
/** Long against the clock's own cost, and short against the scheduler's time slice. */
const SAMPLE_MS = 0.1;

function msOf(run, calls) {
  const start = performance.now();
  for (let i = 0; i < calls; i++) run();
  return performance.now() - start;
}

/**
 * The ns of a call in the fastest sample: on a shared machine that is the only
 * figure that repeats. Time lost to other processes does not use up the slice.
 */
export function fastest(run) {
  const end = performance.now() + 4 * SLICE_MS;
  let calls = 1, made = 0, best = Infinity;
  while (made < 2 || made * best < SLICE_MS && performance.now() < end) {
    const ms = msOf(run, calls);
    if (ms < SAMPLE_MS) calls *= 2;
    else [made, best] = [made + calls, Math.min(best, ms / calls)];
  }
  return best * 1e6;
}

/**
 * Runs until `run` has stopped getting faster. Code that is large, or spread
 * over many functions, waits longer for the optimiser, and so gets more patience.
 */
export function warmUp(run, slowToWarm) {
  const patience = slowToWarm ? 200 : 60, end = performance.now() + 1500;
  let best = Infinity, improved;
  do {
    const ns = fastest(run);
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
