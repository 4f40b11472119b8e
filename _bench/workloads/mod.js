// Each workload: what it is, its pool of inputs, and near misses that must get
// the other verdict. Its shape has its name, unless it names another.
import { readCached } from "../cache.js";
import * as input from "./inputs.js";
import { times } from "./repeat.js";
import { order, ORDER_FAULTS, product, PRODUCT_FAULTS } from "./requests.js";
import { FIELD_COUNTS, UNION_SIZES } from "./shapes.js";

// Code that is large, or spread over many functions, waits longer for the optimiser.
const LARGE_CODE = 200, MANY_FUNCTIONS = 600;

/** All inputs come from JSON.parse, as a server's do. */
const parsed = (x) =>
  JSON.parse(
    JSON.stringify(x),
    hasDates(x)
      ? (key, value) => key === "created" && value ? new Date(value) : value
      : undefined,
  );
const hasDates = (x) => x.created instanceof Date;
export const poolOf = (count, make) => times(count, (i) => parsed(make(i)));
const real = (name) => JSON.parse(readCached(`${name}.json`));

/** One copy of `x` for each change. */
export const damaged = (x, ...changes) =>
  changes.map((change) => {
    const copy = parsed(x);
    change(copy);
    // A `delete` leaves a hash table, which no parsed input is and which has a table of its own.
    return parsed(copy);
  });

/** The last value within `x` that passes the test. */
function lastWithin(x, test) {
  if (typeof x !== "object" || x === null) return undefined;
  for (const value of Object.values(x).reverse()) {
    const found = lastWithin(value, test);
    if (found) return found;
  }
  return test(x) ? x : undefined;
}

const webhookMisses = (pool) =>
  damaged(
    pool.at(-1),
    (x) => x.pull_request.base.repo.owner.id = 0.5,
    (x) => delete x.sender.site_admin,
    (x) => x.action = "other",
  );

const wide = (count) => ({
  about: `one flat object of ${count.toLocaleString("en-US")} fields`,
  series: "fields",
  patienceMs: LARGE_CODE,
  pool: () => poolOf(4, (n) => input.wide(count, n)),
  misses: ([x]) => damaged(x, (x) => x[`field${count - 1}`] = null),
});

const union = (size) => ({
  about: `a tagged union of ${size}, with all members in turn`,
  series: "union",
  patienceMs: size > 128 ? MANY_FUNCTIONS : LARGE_CODE,
  pool: () =>
    poolOf(
      Math.max(256, size),
      (i) => input.event((i * 13 + Math.floor(i / size) * 5) % size),
    ),
  misses: () => [input.event(size - 1, null), input.event(size)],
});

/** All of these count in the means, and those of one `series` together count once. */
export const WORKLOADS = {
  object: {
    about: "9 fields, 3 of them in a nested object",
    pool: () => poolOf(64, input.small),
    misses: () => [input.small(1, 1)],
  },
  strict: {
    about: "the same, refusing unknown keys",
    pool: () => poolOf(64, input.small),
    misses: ([x]) => damaged(x, (x) => x.more = 1, (x) => x.address.more = 1),
  },
  fails: {
    about: "the same as object, wrong in its last field",
    shape: "object",
    fails: true,
    pool: () => poolOf(64, (i) => input.small(i, "yes")),
    misses: () => [input.small(1)],
  },
  bounds: {
    about: "4 strings with lengths and 3 integers with ranges",
    needs: "stringWithin",
    pool: () => poolOf(64, input.bounded),
    misses: ([x]) =>
      damaged(
        x,
        (x) => x.username = "ab",
        (x) => x.bio = "a".repeat(501),
        (x) => x.age = 20.5,
        (x) => x.quantity = 0,
        (x) => x.year = 2101,
      ),
  },
  formats: {
    about: "a UUID, an email address and a date-time",
    needs: "email",
    pool: () => poolOf(64, input.contact),
    misses: ([x]) =>
      damaged(
        x,
        (x) => x.id = x.id.slice(0, -1) + "g",
        (x) => x.email = "first.last.example.com",
        (x) => x.at = "2024-13-01T00:00:00.000Z",
      ),
  },
  rows: {
    about: "1,000 rows with optional, nullable, enum and array fields",
    pool: () => poolOf(4, () => input.rows(1000)),
    misses: ([x]) =>
      damaged(x, (x) => x[999].role = "guest", (x) => x[999].tags.push(1)),
  },
  lists: {
    about: "100 rows, each with 20 to 80 strings and 50 to 150 numbers",
    pool: () => poolOf(4, input.lists),
    misses: ([x]) =>
      damaged(x, (x) => x[99].tags.push(1), (x) => x[99].samples.push("1")),
  },
  record: {
    about: "a record of 300 objects like those of rows",
    pool: () => poolOf(4, input.record),
    misses: ([x]) => damaged(x, (x) => Object.values(x).at(-1).id = "1"),
  },
  packages: {
    about: "a record of 300 objects with optional keys and small records",
    pool: () => poolOf(4, input.packages),
    misses: ([x]) =>
      damaged(x, (x) => Object.values(x).at(-1).dependencies.last = 1),
  },
  tree: {
    about: "a recursive tree of 1,000 nodes",
    pool: () => poolOf(4, () => input.tree(1000)),
    misses: ([x]) =>
      damaged(x, (x) => lastWithin(x, (y) => y.children).children.push(1)),
  },
  product: {
    about:
      "a product of about 70 values: bounded strings and numbers, 6 URLs, 7 dates and nested lists",
    needs: "date",
    pool: () => poolOf(32, product),
    misses: ([x]) => damaged(x, ...PRODUCT_FAULTS),
  },
  order: {
    about:
      "an order with formats, tagged unions, a nullable object and a small record",
    needs: "email",
    pool: () => poolOf(32, order),
    misses: ([x]) => damaged(x, ...ORDER_FAULTS),
  },
  payload: {
    about: "GitHub's webhook for an opened pull request, about 490 fields",
    patienceMs: LARGE_CODE,
    pool: () => real("webhooks").filter(({ action }) => action === "opened"),
    misses: webhookMisses,
  },
  payloads: {
    about: "a tagged union of 19 such webhooks, on 26 real ones",
    patienceMs: MANY_FUNCTIONS,
    pool: () => real("webhooks"),
    misses: webhookMisses,
  },
  lockfile: {
    about: "the lockfile example's guard on netlify-cli's 1,311 packages",
    patienceMs: LARGE_CODE,
    pool: () => [real("lockfile")],
    misses: ([x]) =>
      damaged(
        x,
        (x) => lastWithin(x.packages, (y) => y.integrity).integrity = "md5-a",
        (x) =>
          lastWithin(x.dependencies, (y) => y.dependencies).dependencies.a = {
            dev: 1,
          },
        (x) => delete x.packages,
      ),
  },
  syntax: {
    about: "Acorn's syntax tree of Ajv's `core.js`, by three recursive unions",
    patienceMs: LARGE_CODE,
    pool: () => [real("syntax")],
    misses: ([x]) =>
      damaged(
        x,
        (x) => lastWithin(x, (y) => y.type === "Identifier").name = 1,
        (x) =>
          lastWithin(x, (y) => y.type === "BinaryExpression").operator = "<>",
      ),
  },
  large: {
    about: "24 objects of 16 fields",
    patienceMs: LARGE_CODE,
    pool: () => poolOf(8, input.large),
    misses: ([x]) => damaged(x, (x) => delete x.section23.s23field15),
  },
  ...Object.fromEntries(FIELD_COUNTS.map((n) => ["fields" + n, wide(n)])),
  ...Object.fromEntries(UNION_SIZES.map((n) => ["union" + n, union(n)])),
};
