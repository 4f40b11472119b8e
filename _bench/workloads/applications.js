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
