// What a server is sent: a product record, as values or as JSON, an order, and a posted form.
import { contact } from "./inputs.js";
import { times } from "./repeat.js";

const dayOf = (n) => new Date(1.7e12 + n * 86_400_123);

const image = (n) => ({
  id: 9000 + n,
  created: dayOf(n),
  title: "Seen from the side, picture " + n,
  type: n % 3 ? "jpg" : "png",
  size: 48_000 + n * 311,
  url: [
    `https://www.example.com/images/${9000 + n}.jpg`,
    `https://cdn${n % 4}.example.net/p/kettle-${n}/large.png?w=1200&v=${n}`,
    `https://media.example.org/2024/05/kitchen%20table_${n}.jpg`,
  ][n % 3],
});

const rating = (n, images) => ({
  id: 500 + n,
  stars: 1 + n % 5,
  title: "Does what it should, " + n,
  text: "It boils fast and is quiet enough for an office. ".repeat(1 + n % 5),
  images,
});

/** It has 6 URLs and 7 dates. */
export const product = (i) => ({
  id: i,
  created: dayOf(i),
  title: "Electric kettle, model " + i,
  brand: "Brand " + i % 9,
  description: "Holds 1.7 litres and keeps them warm. ".repeat(2 + i % 6),
  price: 19.5 + i,
  discount: i % 3 ? null : 5 + i % 40,
  quantity: i % 11,
  tags: times(5, (j) => "tag" + (i + j)),
  images: times(3, (j) => image(i + j)),
  ratings: [
    rating(i, times(2, (j) => image(i + 3 + j))),
    rating(i + 1, [image(i + 5)]),
  ],
});

/** Each gives a product one issue, in a place of its own. */
export const PRODUCT_FAULTS = [
  (x) => x.title = "",
  (x) => x.price = 0,
  (x) => delete x.quantity,
  (x) => x.tags[3] = 7,
  (x) => x.images[1].url = "/images/1.jpg",
  (x) => x.images[2].type = "gif",
  (x) => x.ratings[0].images[1].created = null,
  (x) => x.ratings[1].stars = 6,
];

/** `date` is the builder for a date, which JSON has as text. */
export function productShape(b, date) {
  const title = b.stringWithin(1, 100);
  const image = b.object({
    id: b.number,
    created: date,
    title,
    type: b.oneOf(["jpg", "png"]),
    size: b.number,
    url: b.url,
  });
  return b.object({
    id: b.number,
    created: date,
    title,
    brand: b.stringWithin(1, 30),
    description: b.stringWithin(1, 500),
    price: b.numberWithin(1, 10_000),
    discount: b.nullable(b.numberWithin(1, 100)),
    quantity: b.numberWithin(0, 10),
    tags: b.array(b.stringWithin(1, 30)),
    images: b.array(image),
    ratings: b.array(b.object({
      id: b.number,
      stars: b.numberWithin(1, 5),
      title,
      text: b.stringWithin(1, 1000),
      images: b.array(image),
    })),
  });
}

const address = (n) => ({
  street: `${n} High Street`,
  flat: n % 2 ? undefined : "2B",
  city: "Town " + n,
  country: ["DE", "FR", "GB"][n % 3],
});

export const order = (i) => ({
  ...contact(i),
  billing: address(i),
  shipping: i % 3 ? address(i + 1) : null,
  payment: i % 2
    ? { method: "card", last4: "4242", expires: 2030 }
    : { method: "invoice", days: 30 },
  lines: times(
    4,
    (j) =>
      j < 3
        ? { kind: "goods", sku: `SKU-${i}-${j}`, count: 1 + j }
        : { kind: "voucher", code: "WELCOME" + i, percent: 10 },
  ),
  labels: { source: "web", campaign: "spring" + i },
  note: i % 4 ? undefined : "Leave it with a neighbour.",
});

export const ORDER_FAULTS = [
  (x) => x.email = "first.last",
  (x) => x.shipping = { ...x.billing, country: "XX" },
  (x) => x.payment.method = "cash",
  (x) => x.lines[1].count = 0,
  (x) => x.labels.source = 1,
];

export function orderShape(b) {
  const text = b.stringWithin(1, 100);
  const address = b.object({
    street: text,
    flat: b.optional(text),
    city: text,
    country: b.oneOf(["DE", "FR", "GB"]),
  });
  return b.object({
    id: b.uuid,
    email: b.email,
    at: b.dateTime,
    billing: address,
    shipping: b.nullable(address),
    payment: b.tagged("method", [
      b.object({
        method: b.literal("card"),
        last4: b.matching(/^\d{4}$/),
        expires: b.integerWithin(2000, 2100),
      }),
      b.object({ method: b.literal("invoice"), days: b.integerWithin(1, 90) }),
    ]),
    lines: b.array(b.tagged("kind", [
      b.object({
        kind: b.literal("goods"),
        sku: text,
        count: b.integerWithin(1, 99),
      }),
      b.object({
        kind: b.literal("voucher"),
        code: text,
        percent: b.integerWithin(1, 100),
      }),
    ])),
    labels: b.record(b.string),
    note: b.optional(text),
  });
}

/** What a sign-up form is to become. */
export const signUp = (i) => ({
  name: "First Last " + i,
  email: `first.last${i}@example.com`,
  password: "correct horse " + i,
  age: 18 + i,
  plan: ["free", "team", "business"][i % 3],
  seats: 1 + i % 20,
  topics: ["news", "releases", "events"].slice(0, 1 + i % 3),
  newsletter: i % 2 === 0,
  about: "Some words about this person. ".repeat(1 + i % 4),
});

/** A record as a browser posts it. A box that is not ticked is not sent. */
export function posted(record) {
  const form = new FormData();
  for (const [name, value] of Object.entries(record)) {
    for (const each of [value].flat()) {
      if (each !== false) form.append(name, each === true ? "on" : `${each}`);
    }
  }
  return form;
}

export const signUpShape = (b) =>
  b.object({
    name: b.stringWithin(1, 100),
    email: b.email,
    password: b.stringWithin(8, 128),
    age: b.formInteger(13, 150),
    plan: b.oneOf(["free", "team", "business"]),
    seats: b.formInteger(1, 1000),
    topics: b.array(b.oneOf(["news", "releases", "events"])),
    newsletter: b.checkbox,
    about: b.stringWithin(1, 500),
  });

/** The glue that a library needs if it cannot read a form. */
export const recordOfForm = (form) => ({
  ...Object.fromEntries(form),
  topics: form.getAll("topics"),
});
