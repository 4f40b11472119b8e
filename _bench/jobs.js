// All that a worker can time. A job is a workload and the call made on it: `check`, unless it names another.
import { createHash } from "node:crypto";
import {
  batch,
  booking,
  invoice,
  listing,
  queryOf,
  search,
  thread,
} from "./workloads/applications.js";
import { event, reversed, rows, small, tree } from "./workloads/inputs.js";
import { damaged, poolOf, WORKLOADS } from "./workloads/mod.js";
import { times } from "./workloads/repeat.js";
import {
  order,
  ORDER_FAULTS,
  posted,
  product,
  PRODUCT_FAULTS,
  signUp,
} from "./workloads/requests.js";

const like = (name, changes) => ({
  shape: name,
  ...WORKLOADS[name],
  ...changes,
});

/** A number with no pattern that a processor could learn, the same on each run. */
const scrambled = (i) =>
  createHash("sha256").update(`${i}`).digest().readUInt32BE();

const FAULTS = {
  product: [product, PRODUCT_FAULTS],
  order: [order, ORDER_FAULTS],
};

/** A workload's values with so many issues each, in all places in turn. */
function faulty(name, issues, changes) {
  const [make, faults] = FAULTS[name];
  const spoil = (i) => (x) =>
    times(issues, (j) => faults[(i + j) % faults.length](x));
  return like(name, {
    fails: true,
    issues,
    pool: () => times(40, (i) => damaged(make(i), spoil(i))[0]),
    misses: () => poolOf(1, make),
    ...changes,
  });
}

export const EXTRAS = {
  shuffled: like("object", {
    about: "the same as object, with its keys reversed",
    pool: () => poolOf(64, (i) => reversed(small(i))),
  }),
  issues: like("fails", {
    about: "`validate` or `safeParse` on the input of fails",
    call: "issues",
    issues: 1,
  }),
  "union500-random": like("union500", {
    about: "the same as union500, with its tags in random order",
    pool: () => poolOf(8192, (i) => event(scrambled(i) % 500)),
  }),
  ensure: like("object", { about: "`ensure` on object", call: "ensure" }),
  validate: like("object", { about: "`validate` on object", call: "validate" }),
};

/** A good request. These count in the mean for `parse`. */
export const PARSING = {
  "parse-object": like("object", {
    about: "`parse` on object, which returns a copy with only the known keys",
    call: "parse",
  }),
  "parse-rows": like("rows", { about: "the same on rows", call: "parse" }),
  "parse-product": like("product", {
    about: "the same on product",
    call: "parse",
  }),
  "parse-order": like("order", { about: "the same on order", call: "parse" }),
  "parse-body": {
    about: "the same on product as JSON, whose dates are text",
    shape: "body",
    needs: "dateText",
    call: "parse",
    pool: () => times(32, (i) => JSON.parse(JSON.stringify(product(i)))),
    result: product,
    misses: ([x]) => damaged(x, ...PRODUCT_FAULTS, (x) => x.created = "1"),
  },
  "parse-form": {
    about:
      "a sign-up form of 9 fields as `FormData`, which Zod and Valibot are given as a record",
    shape: "form",
    needs: "formInteger",
    call: "parseForm",
    pool: () => times(32, (i) => posted(signUp(i))),
    result: signUp,
    misses: () =>
      [{ age: "old" }, { seats: 1.5 }, { topics: ["none"] }].map((fault) =>
        posted({ ...signUp(1), ...fault })
      ),
  },
  "parse-events": {
    about: "a list of 10 tagged objects with defaults, and a record",
    shape: "batch",
    needs: "defaulted",
    call: "parse",
    pool: () => poolOf(32, (i) => batch(i, false)),
    result: (i) => batch(i, true),
    misses: ([x]) =>
      damaged(
        x,
        (x) => x.events[9].type = "scroll",
        (x) => x.events[2].count = 0,
        (x) => x.context.screen = 1200,
      ),
  },
  "parse-refined": {
    about:
      "a booking of 5 fields, with a trimmed name and a rule across fields",
    shape: "booking",
    needs: "refined",
    call: "parse",
    pool: () => poolOf(32, (i) => booking(i, false)),
    result: (i) => booking(i, true),
    misses: ([x]) => damaged(x, (x) => x.departure = 1, (x) => x.guest = " "),
  },
  "parse-comments": {
    about: "a recursive tree of 13 comments",
    shape: "thread",
    call: "parse",
    pool: () => poolOf(32, thread),
    result: thread,
    misses: ([x]) => damaged(x, (x) => x.replies[2].replies[2].id = "1"),
  },
  "parse-query": {
    about: "a query of 6 fields, two with defaults, as a record of strings",
    shape: "search",
    needs: "queryInteger",
    call: "parseQuery",
    pool: () => poolOf(32, (i) => queryOf(search(i))),
    result: search,
    misses: ([x]) =>
      damaged(x, (x) => x.page = "0", (x) => x.inStock = "maybe"),
  },
  "parse-mapped": {
    about: "an invoice of 5 lines, with 9 transforms",
    shape: "invoice",
    needs: "mapped",
    call: "parse",
    pool: () => poolOf(32, (i) => invoice(i, false)),
    result: (i) => invoice(i, true),
    misses: ([x]) =>
      damaged(x, (x) => x.lines[4].price = "1", (x) => x.labels = []),
  },
  "parse-lenient": {
    about:
      "a listing of 6 fields with 4 fallbacks and a transform; every fourth needs a fallback",
    shape: "listing",
    needs: "caught",
    call: "parse",
    pool: () => poolOf(32, (i) => listing(i, false)),
    result: (i) => listing(i, true),
    misses: ([x]) => damaged(x, (x) => x.name = 1, (x) => x.updated = "today"),
  },
};

/** The other ways in which a request ends. */
export const REQUESTS = {
  "standard-product": like("product", {
    about: "product through Standard Schema, for which we use `toParser`",
    call: "standard",
  }),
  "parse-1-issue": faulty("product", 1, {
    about:
      "`tryParse` or `safeParse` on a product with one fault, and its message",
    call: "parseIssues",
  }),
  "parse-8-issues": faulty("product", 8, {
    about: "the same with eight",
    call: "parseIssues",
  }),
  "validate-1-issue": faulty("product", 1, {
    about: "`validate` on a product with one fault",
    call: "issues",
  }),
  "validate-8-issues": faulty("product", 8, {
    about: "the same with eight",
    call: "issues",
  }),
  "parse-order-issues": faulty("order", 5, {
    about: "`tryParse` on an order with five faults, two of them in unions",
    call: "parseIssues",
  }),
  "validate-order-issues": faulty("order", 5, {
    about: "the same with `validate`",
    call: "issues",
  }),
};

export const BUILDING = {
  build: like("object", {
    about: "building the guard for object, and calling it once",
    call: "build",
    pool: () => poolOf(1, small),
  }),
  "build-product": like("product", {
    about: "building the guard for product, with no call",
    call: "buildOnly",
    pool: () => poolOf(1, product),
    misses: () => [],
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
  ...REQUESTS,
  ...BUILDING,
  ...GROWTH,
};
