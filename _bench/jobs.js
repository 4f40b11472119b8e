// All that a worker can time. A job is a workload and the call made on it: `check`, unless it names another.
import { reversed, rows, small, tree } from "./workloads/inputs.js";
import { poolOf, WORKLOADS } from "./workloads/mod.js";

const like = (name, changes) => ({
  shape: name,
  ...WORKLOADS[name],
  ...changes,
});

export const EXTRAS = {
  shuffled: like("object", {
    about: "the same as object, with its keys reversed",
    pool: () => poolOf(64, (i) => reversed(small(i))),
  }),
  issues: like("fails", {
    about: "`validate` or `safeParse` on the input of fails",
    call: "hasNoIssues",
  }),
  ensure: like("object", { about: "`ensure` on object", call: "ensure" }),
  validate: like("object", { about: "`validate` on object", call: "validate" }),
};

export const PARSING = {
  "parse-object": like("object", {
    about: "`parse` on object, which returns a copy with only the known keys",
    call: "parse",
  }),
  "parse-rows": like("rows", { about: "the same on rows", call: "parse" }),
};

export const BUILDING = {
  build: like("object", {
    about: "building the guard for object, and calling it once",
    call: "build",
    pool: () => poolOf(1, small),
  }),
};

export const GROWTH_SIZES = [1000, 10_000, 100_000];

export const GROWTH = Object.fromEntries(
  Object.entries({ rows, tree }).flatMap(([shape, make]) =>
    GROWTH_SIZES.map((size) => [
      `${shape}×${size}`,
      like(shape, {
        pool: () => poolOf(1, () => make(size)),
        misses: () => [],
      }),
    ])
  ),
);

/** The workloads that are timed again after objects with a null prototype. */
export const UNUSUAL = [
  "object",
  "strict",
  "fails",
  "rows",
  "union32",
  "large",
];

export const JOBS = {
  ...WORKLOADS,
  ...EXTRAS,
  ...PARSING,
  ...BUILDING,
  ...GROWTH,
};
