import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { CASES } from "./costs/cases.js";
import { BUILDING, EXTRAS, PARSING, REQUESTS } from "./jobs.js";
import {
  FORMS,
  LIBRARIES,
  type Library,
  withBaseline,
} from "./libraries/mod.ts";
import { RUNTIMES } from "./runtimes.ts";
import { WORKLOADS } from "./workloads/mod.js";

export const PARTS: string[] = [
  ...Object.keys(RUNTIMES),
  "costs",
  "types",
  "import",
];

const TIMED = [
  ...Object.keys({
    ...WORKLOADS,
    ...EXTRAS,
    ...PARSING,
    ...REQUESTS,
    ...BUILDING,
  }),
  "growth",
  "unusual",
];

/** A library's name on the command line. */
const idOf = ({ name }: Library): string =>
  FORMS.find(({ ours }) => ours === name)?.form ??
    name.toLowerCase().replace(" ", "-");

const USAGE = `npm run bench -- [${PARTS.join("] [")}] [options]

  --only=a,b       ${[...TIMED, ...Object.keys(CASES)].join(", ")}
  --libraries=a,b  ${LIBRARIES.map(idOf).join(", ")}
  --baseline=dist  adds another build, and ratios of before to after
  --rounds=5       turns that each library takes
  --launches=1     fresh processes for each library, as optimisers vary between them
  --no-build       uses dist as it is
  --write          rewrites the docs; parts not named come from their last full run
  --saved          measures nothing, and takes all parts from their last full run`;

export interface Options {
  /** The parts to measure now. */
  parts: string[];
  libraries: Library[];
  wants(job: string): boolean;
  /** Whether all jobs are run on the usual libraries, as the docs need. */
  full: boolean;
  rounds: number;
  launches: number;
  build: boolean;
  write: boolean;
  saved: boolean;
}

function refuse(problem: string): never {
  console.error(`${problem}\n\n${USAGE}`);
  Deno.exit(2);
}

function among(
  known: string[],
  names: string[] | undefined,
): string[] | undefined {
  const unknown = names?.find((name) => !known.includes(name));
  return unknown === undefined ? names : refuse(`unknown name "${unknown}"`);
}

function countOf(text: string): number {
  return /^[1-9]\d*$/.test(text)
    ? Number(text)
    : refuse(`expected a count, got "${text}"`);
}

function parse(args: string[]) {
  try {
    return parseArgs({
      args,
      allowPositionals: true,
      options: {
        only: { type: "string" },
        libraries: { type: "string" },
        baseline: { type: "string" },
        rounds: { type: "string", default: "5" },
        launches: { type: "string", default: "1" },
        "no-build": { type: "boolean", default: false },
        write: { type: "boolean", default: false },
        saved: { type: "boolean", default: false },
        help: { type: "boolean" },
      },
    });
  } catch (error) {
    refuse((error as Error).message);
  }
}

export function optionsOf(args: string[]): Options {
  const { values, positionals } = parse(args);
  const { baseline, write, saved } = values;
  if (values.help) {
    console.log(USAGE);
    Deno.exit();
  }
  const only = among(
    [...TIMED, ...Object.keys(CASES)],
    values.only?.split(","),
  );
  const ids = among(LIBRARIES.map(idOf), values.libraries?.split(","));
  const full = !only && !ids && !baseline;
  if ((write || saved) && !full) {
    refuse("--write and --saved take no --only, --libraries or --baseline");
  }
  if (baseline && !existsSync(resolve(baseline, "esm", "mod.js"))) {
    refuse(`found no esm/mod.js in ${baseline}`);
  }
  const wants = (job: string): boolean => only?.includes(job) ?? true;
  const hasWork = (part: string): boolean =>
    part === "types"
      ? full
      : (part === "costs" ? Object.keys(CASES) : TIMED).some(wants);
  const libraries = LIBRARIES.filter((library) =>
    ids?.includes(idOf(library)) ?? true
  );
  return {
    parts: saved
      ? []
      : positionals.length
      ? among(PARTS, positionals)!
      : PARTS.filter(hasWork),
    libraries: baseline
      ? withBaseline(libraries, resolve(baseline))
      : libraries,
    wants,
    full,
    rounds: countOf(values.rounds),
    launches: countOf(values.launches),
    build: !values["no-build"] && !saved,
    write,
    saved,
  };
}
