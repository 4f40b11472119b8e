// The workloads' types, written once. Each takes a library's builders, so that
// all check the same things with their own calls.
//
// `b.define(name, schema)` names a schema that is used in many places, and
// `b.ref(name)` refers to one that is not finished yet.
import {
  batchShape,
  bookingShape,
  invoiceShape,
  listingShape,
  searchShape,
  threadShape,
} from "./applications.js";
import { lockfile } from "./lockfile_shape.js";
import { fields, times } from "./repeat.js";
import { orderShape, productShape, signUpShape } from "./requests.js";
import { syntax } from "./syntax_shape.js";
import { payload, payloads } from "./webhook_shapes.js";

export const FIELD_COUNTS = [200, 1000, 5000];
export const UNION_SIZES = [8, 32, 128, 500];

const primitive = (b, i) => [b.string, b.number, b.boolean][i % 3];

const small = (b, object) =>
  object({
    id: b.number,
    score: b.number,
    name: b.string,
    active: b.boolean,
    bio: b.string,
    address: object({ city: b.string, zip: b.number, verified: b.boolean }),
  });

const row = (b) =>
  b.object({
    id: b.number,
    name: b.string,
    role: b.oneOf(["admin", "editor", "viewer"]),
    manager: b.nullable(b.number),
    note: b.optional(b.string),
    tags: b.array(b.string),
  });

const section = (b, i) =>
  b.object(fields(16, (j) => [`s${i}field${j}`, primitive(b, j)]));

const wide = (count) => (b) =>
  b.object(fields(count, (i) => ["field" + i, primitive(b, i)]));

const union = (size) => (b) =>
  b.tagged(
    "type",
    times(size, (i) =>
      b.object({
        type: b.literal("event" + i),
        at: b.number,
        ["field" + i]: primitive(b, i),
      })),
  );

export const SHAPES = {
  object: (b) => small(b, b.object),
  strict: (b) => small(b, b.strict),
  rows: (b) => b.array(row(b)),
  lists: (b) =>
    b.array(b.object({
      id: b.number,
      tags: b.array(b.string),
      samples: b.array(b.number),
    })),
  large: (b) => b.object(fields(24, (i) => ["section" + i, section(b, i)])),
  bounds: (b) =>
    b.object({
      username: b.stringWithin(3, 32),
      password: b.stringWithin(8, 128),
      title: b.stringWithin(1, 100),
      bio: b.stringWithin(1, 500),
      age: b.integerWithin(0, 150),
      quantity: b.integerWithin(1, 1000),
      year: b.integerWithin(1900, 2100),
    }),
  formats: (b) => b.object({ id: b.uuid, email: b.email, at: b.dateTime }),
  record: (b) => b.record(row(b)),
  packages: (b) =>
    b.record(b.object({
      version: b.string,
      resolved: b.optional(b.string),
      dev: b.optional(b.boolean),
      license: b.optional(b.string),
      dependencies: b.optional(b.record(b.string)),
      engines: b.optional(b.record(b.string)),
    })),
  tree: (b) =>
    b.define(
      "Tree",
      b.object({ value: b.number, children: b.array(b.ref("Tree")) }),
    ),
  product: (b) => productShape(b, b.date),
  order: orderShape,
  payload,
  payloads,
  lockfile,
  syntax,
  ...Object.fromEntries(FIELD_COUNTS.map((n) => ["fields" + n, wide(n)])),
  ...Object.fromEntries(UNION_SIZES.map((n) => ["union" + n, union(n)])),
};

/** These are only parsed. Most convert what is sent, so there is no type for a mere check. */
export const CONVERTING_SHAPES = {
  body: (b) => productShape(b, b.dateText),
  form: signUpShape,
  batch: batchShape,
  booking: bookingShape,
  thread: threadShape,
  search: searchShape,
  invoice: invoiceShape,
  listing: listingShape,
};
