// Pools of inputs. All come from JSON.parse, as a server's do.

const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));
const pool = (count, make) =>
  times(count, (i) => JSON.parse(JSON.stringify(make(i))));
const primitive = (kind, i) => ["text" + i, i + 0.5, i % 2 === 0][kind % 3];

const small = (i, verified = i % 2 === 0) => ({
  id: i,
  score: i / 7,
  name: "name" + i,
  active: i % 3 === 0,
  bio: "Some words about this person. ".repeat(3) + i,
  address: { city: "city" + i, zip: 10000 + i, verified },
});

const reversed = (x) =>
  typeof x === "object"
    ? Object.fromEntries(
      Object.entries(x).reverse().map(([key, value]) => [key, reversed(value)]),
    )
    : x;

const rows = (count) =>
  times(count, (i) => ({
    id: i,
    name: "name" + i,
    role: ["admin", "editor", "viewer"][i % 3],
    manager: i % 4 ? i - 1 : null,
    note: i % 2 ? "note" + i : undefined,
    tags: times(i % 4, (j) => "tag" + j),
  }));

const event = (i, value = primitive(i, i)) => ({
  type: "event" + i,
  at: i,
  ["field" + i]: value,
});

const large = (n) =>
  Object.fromEntries(
    times(
      24,
      (
        i,
      ) => [
        "section" + i,
        Object.fromEntries(
          times(16, (j) => [`s${i}field${j}`, primitive(j, n)]),
        ),
      ],
    ),
  );

function tree(count) {
  const nodes = times(count, (value) => ({ value, children: [] }));
  nodes.slice(1).forEach((node, i) => nodes[i >> 2].children.push(node));
  return nodes[0];
}

const contact = (i) => ({
  id: `${(0x10000000 + i * 7919).toString(16)}-9414-41ec-b3c8-9f6bdeced846`,
  email: `first.last${i}@example.com`,
  at: new Date(1.7e12 + i * 1e9).toISOString(),
  ip: `192.0.2.${i}`,
});

const failing = () => pool(64, (i) => small(i, "yes"));

/** Each workload: the shape it uses, its pool, the verdict due, and a value that must get the other. */
export const WORKLOADS = {
  object: { shape: "object", pool: () => pool(64, small), other: small(1, 1) },
  strict: {
    shape: "strict",
    pool: () => pool(64, small),
    other: { ...small(1), more: 1 },
  },
  fails: { shape: "object", pool: failing, fails: true, other: small(1) },
  rows: {
    shape: "rows",
    pool: () => pool(4, () => rows(1000)),
    other: [{ ...rows(2)[1], role: "guest" }],
  },
  union: {
    shape: "union",
    pool: () => pool(256, (i) => event((i * 13 + (i >> 5) * 5) % 32)),
    other: event(31, null),
  },
  large: {
    shape: "large",
    pool: () => pool(8, large),
    other: { ...large(1), section23: {} },
  },
  shuffled: {
    shape: "object",
    pool: () => pool(64, (i) => reversed(small(i))),
    other: small(1, 1),
  },
  tree: {
    shape: "tree",
    pool: () => pool(4, () => tree(1000)),
    other: { value: 1, children: [{ value: 1, children: [1] }] },
  },
  formats: {
    shape: "formats",
    pool: () => pool(64, contact),
    other: { ...contact(1), ip: "192.0.2.256" },
  },
};

export const failingPool = failing;

/** The same data at 1, 10 and 100 times the size. */
export const SCALED = {
  rows: (scale) => pool(1, () => rows(1000 * scale)),
  tree: (scale) => pool(1, () => tree(1000 * scale)),
};

/** Objects that engines keep as hash tables, which most applications meet sooner or later. */
export const unusualPool = () =>
  times(64, (i) => Object.assign(Object.create(null), small(i)));
