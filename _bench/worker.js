// Measures one library, with all workloads warm in one process, and prints ns a check as JSON.
import process from "node:process";
import { measure } from "mitata";
import { failingPool, SCALED, unusualPool, WORKLOADS } from "./inputs.js";
import { LIBRARIES } from "./libraries.js";
import { shapesOf } from "./shapes.js";

const [name, mode] = process.argv.slice(2);
const library = await LIBRARIES[name]();
const shapes = library.builders && shapesOf(library.builders);

const checks = library.checks ??
  Object.fromEntries(
    Object.entries(shapes).map(([shape, make]) => {
      const schema = make();
      return [shape, schema && library.check(schema)];
    }),
  );

const jobs = {}, results = {};

/** Gives each job a loop of its own, as each use of a guard in an application is a call site of its own. */
function add(job, check, pool, passes = pool.length) {
  const countPasses = new Function(
    "check",
    "pool",
    `return () => { // ${job}
    let passes = 0;
    for (let i = 0; i < pool.length; i++) if (check(pool[i])) passes++;
    return passes;
  }`,
  )(check, pool);
  const run = () => {
    if (countPasses() !== passes) {
      throw new Error(`${name} gives a wrong verdict on ${job}`);
    }
  };
  run();
  jobs[job] = { check, pool, run };
}

/**
 * Times jobs in turns, and keeps each one's fastest sample: on a shared machine
 * that is the only figure that repeats.
 */
async function time(names, turns = 8) {
  for (let turn = 0; turn < turns; turn++) {
    for (const job of names) {
      const { run, pool } = jobs[job];
      const { min } = await measure(run, {
        min_cpu_time: 20e6,
        min_samples: 3,
        batch_samples: 16,
        batch_unroll: 1,
        gc: false,
      });
      // The first turns only warm up.
      if (turn >= 2) {
        results[job] = Math.min(results[job] ?? Infinity, min / pool.length);
      }
    }
  }
}

for (const [job, { shape, pool, fails, other }] of Object.entries(WORKLOADS)) {
  const check = checks[shape];
  if (!check) continue;
  if (check(other) !== !!fails) {
    throw new Error(`${name} does not check all of ${job}`);
  }
  add(job, check, pool(), fails ? 0 : undefined);
}
if (library.issues) {
  add("issues", library.issues(shapes.object()), failingPool());
}
if (library.verbs) {
  const { ensure, validate } = library.verbs, guard = checks.object;
  add("ensure", (x) => ensure(x, guard), jobs.object.pool);
  add("validate", (x) => validate(x, guard).ok, jobs.object.pool);
}
if (mode === "unusual") {
  for (let i = 0; i < 100; i++) {
    for (const shape of ["object", "strict"]) {
      unusualPool().every((x) => checks[shape](x));
    }
  }
}

await time(Object.keys(jobs));

/** Bytes of heap that one check allocates. The least of several tries leaves out the engine's own work. */
function allocated({ check, pool }) {
  const used = () => process.memoryUsage().heapUsed;
  const tries = (work) =>
    Array.from({ length: 9 }, () => {
      const before = used();
      work();
      return used() - before;
    }).filter((bytes) => bytes >= 0);
  return Math.max(
    0,
    Math.min(...tries(() => check(pool[0]))) - Math.min(...tries(() => {})),
  );
}

if (library.verbs && mode === "scale") {
  for (const [shape, pool] of Object.entries(SCALED)) {
    for (const scale of [1, 10, 100]) {
      const job = `${shape}×${scale}`;
      add(job, checks[shape], pool(scale));
      await time([job], 5);
      results[job + " bytes"] = allocated(jobs[job]);
    }
  }
}

// Last, since thousands of throwaway schemas would disturb the rest.
if (shapes) {
  add(
    "build",
    (x) => library.check(shapes.object())(x),
    jobs.object.pool.slice(0, 1),
  );
  await time(["build"], 5);
}

console.log(JSON.stringify(results));
