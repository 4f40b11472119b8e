// Holds one library with all its jobs warm. Reads a command from each line, and answers with a line of JSON.
import process from "node:process";
import { createInterface } from "node:readline";
import { JOBS } from "./jobs.js";
import { allocatedBy, fastest, warmUp } from "./timing.js";
import { verify, verifyIssues, WrongVerdict } from "./verify.js";
import { small } from "./workloads/inputs.js";
import { times } from "./workloads/repeat.js";
import { CONVERTING_SHAPES, SHAPES } from "./workloads/shapes.js";

const options = JSON.parse(process.argv[2]);
const library = await (await import(`./libraries/${options.module}.js`)).load(
  options,
);

const { builders, describe = (shape, builders) => shape(builders) } = library;
const build = (shape) =>
  library.finish(describe(SHAPES[shape] ?? CONVERTING_SHAPES[shape], builders));
const schemas = {}, prepared = {};

async function schemaOf(shape) {
  return schemas[shape] ??= library.ready
    ? await library.ready(shape)
    : build(shape);
}

/** The function that a job times, if the library has what it takes. */
async function checkOf(name) {
  const { shape = name, call = "check", needs } = JOBS[name];
  if (needs && builders && !builders[needs]) return undefined;
  if (call === "build") {
    return builders && ((x) => library.check(build(shape))(x));
  }
  if (call === "buildOnly") return builders && (() => build(shape));
  const schema = library[call] && await schemaOf(shape);
  const made = schema && library[call](schema);
  if (!made || call !== "standard") return made;
  return (x) => {
    const { value, issues } = made["~standard"].validate(x);
    return !issues && value;
  };
}

/** Passes a value with no issues. It reads each message, as some libraries word one only then. */
const byMessages = (issuesOf) => (x) => {
  let length = 0;
  for (const { message } of issuesOf(x) ?? []) length += message.length;
  return !length;
};

/** Gives each job a loop of its own, as each use of a guard in an application is a call site of its own. */
const loopOf = (name, check, pool, passes) =>
  new Function(
    "check",
    "pool",
    "WrongVerdict",
    `return () => { // ${name}
      let passes = 0;
      for (let i = 0; i < pool.length; i++) if (check(pool[i])) passes++;
      if (passes !== ${passes}) throw new WrongVerdict("changes its verdict");
    }`,
  )(check, pool, WrongVerdict);

const COMMANDS = {
  async prepare(name) {
    const job = JOBS[name], call = await checkOf(name);
    if (!call) return false;
    const pool = job.pool(), check = job.issues ? byMessages(call) : call;
    verify(job, check, pool);
    if (job.issues) verifyIssues(job, call, pool);
    const run = loopOf(name, check, pool, job.fails ? 0 : pool.length);
    prepared[name] = { run, size: pool.length };
    // So that the library's call sites have seen every job before any is warmed.
    fastest(run);
    return true;
  },
  warm: (name) => warmUp(prepared[name].run, JOBS[name].patienceMs),
  time: (name) => fastest(prepared[name].run) / prepared[name].size,
  allocated: (name) => allocatedBy(prepared[name].run),
  /** Engines keep these as hash tables, and most applications meet some sooner or later. */
  async meetUnusualObjects() {
    const pool = times(
      6400,
      (i) => Object.assign(Object.create(null), small(i)),
    );
    for (const name of ["object", "strict"]) {
      const check = await checkOf(name);
      pool.forEach((x) => check(x));
    }
  },
};

for await (const line of createInterface({ input: process.stdin })) {
  const [command, name] = JSON.parse(line);
  try {
    console.log(JSON.stringify({ value: await COMMANDS[command](name) }));
  } catch (error) {
    const wrong = error instanceof WrongVerdict;
    console.log(
      JSON.stringify({
        wrong,
        failure: wrong ? error.message : `throws ${error}`,
      }),
    );
  }
}
