import process from "node:process";

const MAX_WARM_UP_MS = 2500;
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

/** Counts the ms from now in which this process really ran. */
function stopwatch() {
  const start = performance.now(), usage = process.cpuUsage();
  return () => {
    const { user, system } = process.cpuUsage(usage);
    return Math.min(performance.now() - start, (user + system) / 1000);
  };
}

/** Runs until `run` has not got faster for `patienceMs`. */
export function warmUp(run, patienceMs = 60) {
  const elapsed = stopwatch();
  let best = Infinity, improved;
  do {
    const ns = fastest(run);
    if (ns < best * 0.95) [best, improved] = [ns, elapsed()];
  } while (elapsed() < Math.min(improved + patienceMs, MAX_WARM_UP_MS));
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
