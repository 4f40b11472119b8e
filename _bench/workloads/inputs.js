// The generated values.
import { fields, times } from "./repeat.js";

const primitive = (kind, i) => ["text" + i, i + 0.5, i % 2 === 0][kind % 3];

export const small = (i, verified = i % 2 === 0) => ({
  id: i,
  score: i / 7,
  name: "name" + i,
  active: i % 3 === 0,
  bio: "Some words about this person. ".repeat(3) + i,
  address: { city: "city" + i, zip: 10000 + i, verified },
});

export const reversed = (x) =>
  typeof x === "object"
    ? Object.fromEntries(
      Object.entries(x).reverse().map(([key, value]) => [key, reversed(value)]),
    )
    : x;

const row = (i) => ({
  id: i,
  name: "name" + i,
  role: ["admin", "editor", "viewer"][i % 3],
  manager: i % 4 ? i - 1 : null,
  note: i % 2 ? "note" + i : undefined,
  tags: times(i % 4, (j) => "tag" + j),
});

export const rows = (count) => times(count, row);

export const record = (n) => fields(300, (i) => [`user-${n}-${i}`, row(i)]);

export const packages = (n) =>
  fields(300, (i) => [`package-${n}-${i}`, {
    version: `1.${i}.0`,
    resolved: i % 7 ? `https://example.com/package-${i}.tgz` : undefined,
    dev: i % 3 ? undefined : true,
    license: i % 5 ? "MIT" : undefined,
    dependencies: i % 2
      ? fields(1 + i % 5, (j) => [`package-${(i + j * 17) % 300}`, "^1.0.0"])
      : undefined,
    engines: i % 4 ? undefined : { node: ">=18" },
  }]);

export const lists = () =>
  times(100, (i) => ({
    id: i,
    tags: times(20 + i * 7 % 61, (j) => "tag" + j),
    samples: times(50 + i * 13 % 101, (j) => i + j / 8),
  }));

export const event = (i, value = primitive(i, i)) => ({
  type: "event" + i,
  at: i,
  ["field" + i]: value,
});

export const large = (n) =>
  fields(24, (i) => [
    "section" + i,
    fields(16, (j) => [`s${i}field${j}`, primitive(j, n)]),
  ]);

export const wide = (count, n) =>
  fields(count, (i) => ["field" + i, primitive(i, n)]);

export function tree(count) {
  const nodes = times(count, (value) => ({ value, children: [] }));
  nodes.slice(1).forEach((node, i) => nodes[i >> 2].children.push(node));
  return nodes[0];
}

export const bounded = (i) => ({
  username: "user" + i,
  password: "correct horse ".slice(0, 8 + i % 7) + i,
  title: "A title of a few words, number " + i,
  bio: "Some words about this person. ".repeat(1 + i % 12),
  age: 18 + i,
  quantity: 1 + i * 15,
  year: 1960 + i,
});

export const contact = (i) => ({
  id: `${(0x10000000 + i * 7919).toString(16)}-9414-41ec-b3c8-9f6bdeced846`,
  email: `first.last${i}@example.com`,
  at: new Date(1.7e12 + i * 1e9).toISOString(),
});
