// Values that are more than copied: defaults are filled in, text is converted, rules hold across fields, and guards recur.
import { times } from "./repeat.js";

/** Each kind of event, as it is sent and with what its defaults add. */
const EVENTS = [
  (n) => [{ type: "view", path: "/articles/" + n }, { seconds: 0 }],
  (n) => [{ type: "click", target: "button-" + n, button: "right" }, {}],
  (n) => [{ type: "purchase", sku: "SKU-" + n, price: 4.5 + n }, { count: 1 }],
  (n) => [{ type: "view", path: "/search/" + n, seconds: n % 90 }, {}],
  (n) => [{ type: "click", target: "link-" + n }, { button: "left" }],
];

/** A batch of 10 events for analytics. */
export const batch = (i, isFinished) => ({
  session: "session-" + i,
  events: times(10, (j) => {
    const [sent, defaults] = EVENTS[(i + j) % EVENTS.length](i + j);
    return isFinished ? { ...sent, ...defaults } : sent;
  }),
  context: { browser: "Firefox", locale: "en-GB", screen: `${1200 + i}x800` },
});

export const batchShape = (b) =>
  b.object({
    session: b.string,
    events: b.array(b.tagged("type", [
      b.object({
        type: b.literal("view"),
        path: b.string,
        seconds: b.defaulted(b.number, 0),
      }),
      b.object({
        type: b.literal("click"),
        target: b.string,
        button: b.defaulted(b.oneOf(["left", "right"]), "left"),
      }),
      b.object({
        type: b.literal("purchase"),
        sku: b.string,
        price: b.number,
        count: b.defaulted(b.integerWithin(1, 99), 1),
      }),
    ])),
    context: b.record(b.string),
  });

/** Every other guest's name is sent with a space after it. */
export const booking = (i, isFinished) => ({
  guest: `First Last ${i}${isFinished || i % 2 ? "" : " "}`,
  room: 100 + i,
  arrival: 10 + i,
  departure: 12 + i + i % 5,
  breakfast: i % 3 === 0,
});

export const bookingShape = (b) =>
  b.refined(
    b.object({
      guest: b.trimmedWithin(1, 100),
      room: b.integerWithin(1, 999),
      arrival: b.integerWithin(1, 366),
      departure: b.integerWithin(1, 366),
      breakfast: b.boolean,
    }),
    ({ arrival, departure }) => arrival < departure,
  );

/** A comment with three replies, each of which has three. */
export const thread = (id, levels = 2) => ({
  id,
  author: "user" + id % 7,
  text: "I had the same problem, and this helped. " + id,
  replies: times(levels && 3, (j) => thread(3 * id + j + 1, levels - 1)),
});

export const threadShape = (b) =>
  b.define(
    "Comment",
    b.object({
      id: b.number,
      author: b.string,
      text: b.string,
      replies: b.array(b.ref("Comment")),
    }),
  );

/** What the query of a search is to become. */
export const search = (i) => ({
  q: "electric kettle " + i,
  page: 1 + i % 4,
  limit: i % 3 ? 50 : 20,
  sort: ["price", "rating", "newest"][i % 3],
  maxPrice: 40 + i,
  inStock: i % 2 === 0,
});

/** That query as a server hands it over: a record of strings, without those that have their defaults. */
export function queryOf({ page, limit, ...others }) {
  const sent = {
    ...others,
    ...page !== 1 && { page },
    ...limit !== 20 && { limit },
  };
  return Object.fromEntries(new URLSearchParams(sent));
}

export const searchShape = (b) =>
  b.object({
    q: b.stringWithin(1, 100),
    page: b.defaulted(b.queryInteger(1, 1000), 1),
    limit: b.defaulted(b.queryInteger(1, 100), 20),
    sort: b.oneOf(["price", "rating", "newest"]),
    maxPrice: b.queryInteger(0, 100_000),
    inStock: b.queryBoolean,
  });

const toCents = (dollars) => Math.round(dollars * 100);

/** An invoice of five lines, whose amounts are sent in dollars, and whose labels in one string. */
export const invoice = (i, isFinished) => {
  const amount = (dollars) => isFinished ? toCents(dollars) : dollars;
  const issued = 1_900_000_000 + 3600 * i, labels = ["web", "batch-" + i % 4];
  return {
    number: "INV-" + i,
    issued: isFinished ? new Date(1000 * issued) : issued,
    currency: isFinished ? "EUR" : "eur",
    labels: isFinished ? labels : labels.join(),
    lines: times(5, (j) => ({
      sku: `SKU-${i}-${j}`,
      count: 1 + j,
      price: amount(4.5 + i + j),
    })),
    total: amount(99.95 + i),
  };
};

export const invoiceShape = (b) =>
  b.object({
    number: b.string,
    issued: b.mapped(b.integer, (seconds) => new Date(1000 * seconds)),
    currency: b.mapped(b.string, (code) => code.toUpperCase()),
    labels: b.mapped(b.string, (text) => text.split(",")),
    lines: b.array(b.object({
      sku: b.string,
      count: b.integerWithin(1, 99),
      price: b.mapped(b.number, toCents),
    })),
    total: b.mapped(b.number, toCents),
  });

/** A package as a registry lists it. Every fourth has one field that its reader does not know. */
export const listing = (i, isFinished) => {
  const odd = (turn, sent, fallback, usual) =>
    i % 16 !== 4 * turn ? usual : isFinished ? fallback : sent;
  const updated = 1_900_000_000_000 + i;
  return {
    name: "package-" + i,
    description: odd(0, null, "", "Does one thing well, " + i),
    license: odd(1, "SEE LICENSE", "other", "MIT"),
    downloads: odd(2, "n/a", 0, 1000 * i),
    keywords: odd(3, "cli, tools", [], ["cli", "tool-" + i]),
    updated: isFinished ? new Date(updated) : updated,
  };
};

export const listingShape = (b) =>
  b.object({
    name: b.string,
    description: b.caught(b.string, ""),
    license: b.caught(b.oneOf(["MIT", "ISC", "Apache-2.0", "other"]), "other"),
    downloads: b.caught(b.number, 0),
    keywords: b.caught(b.array(b.string), []),
    updated: b.mapped(b.number, (time) => new Date(time)),
  });
