import { sValidator } from "@hono/standard-validator";
import { assert, assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { Hono } from "hono";
import { as, is, type Predicate } from "@proven/is";
import { tryParse } from "@proven/is/parse";
import { toParser } from "@proven/is/schema";
import { fix, parsed, refusals } from "./support/parsed.ts";

type Guard = Predicate<unknown>;

const { ObjectOf: O, ArrayOf: A, UnionOf: U, LiteralOf: L } = is;
const FORM = { from: "form" } as const, ENV = { from: "env" } as const;
const HEADERS = { from: "headers" } as const;

/** A query as the objects that runtimes and servers make of it. */
function spellingsOf(query: string): unknown[] {
  const params = new URLSearchParams(query), data = new FormData();
  for (const [name, value] of params) data.append(name, value);
  const lists = [...params.keys()].map((name) =>
    [name, params.getAll(name)] as const
  );
  return [
    params,
    data,
    Object.fromEntries(
      lists.map(([name, list]) => [name, list.length > 1 ? list : list[0]]),
    ),
  ];
}

function reads(guard: Guard, query: string, value: unknown): void {
  for (const x of spellingsOf(query)) {
    assertEquals(parsed(guard, x, FORM), value, query);
  }
}

function refuses(guard: Guard, query: string, ...faults: unknown[][]): void {
  for (const x of spellingsOf(query)) {
    assertEquals<unknown>(refusals(guard, x, FORM), faults, query);
  }
}

describe("a blank that the guard refuses", () => {
  for (const from of ["form", "env", "headers"] as const) {
    it(`is null, the default, absent or missing, from ${from}`, () => {
      const guard = O({
        a: as.Optional(is.NullableOf(as.Default(is.Email, "a@b.co"))),
        b: as.Default(is.Email, "a@b.co"),
        c: as.Optional(is.Email),
        d: as.Optional(is.Number),
        e: as.Optional(is.String),
      });
      assertEquals(
        parsed(guard, { a: "", b: "", c: " ", d: "", e: "" }, { from }),
        { a: null, b: "a@b.co", e: "" },
      );
      const needed = O({
        a: is.Email,
        b: as.Trimmed(is.NonEmptyString),
        c: as.From(is.Number, is.String, Number),
      });
      assertEquals(
        refusals(needed, { a: "", b: " ", c: "" }, { from }),
        ["a", "b", "c"].map((key) => ["missing_key", key]),
      );
    });
  }
});

describe("the names of a form", () => {
  const isOrder = O({
    home: O({ zip: is.String }),
    tags: A(is.Number),
    items: A(O({ n: is.Number, gift: is.Boolean })),
  });

  it("lead into objects and lists", () => {
    const value = {
      home: { zip: "01" },
      tags: [1, 2],
      items: [{ n: 3, gift: false }],
    };
    reads(isOrder, "home.zip=01&tags=1&tags=2&items[0].n=3", value);
    reads(isOrder, "home[zip]=01&tags[]=1&tags[]=2&items[0][n]=3", value);
    reads(isOrder, "home.zip=01&tags.0=1&tags.1=2&items.0.n=3", value);
  });

  it("give the order by their indexes, and never the length", () => {
    reads(O({ l: A(is.String) }), "l[999999999]=c&l[10]=b&l[9]=a", {
      l: ["a", "b", "c"],
    });
  });

  it("lead through unions, records, tuples and recursion", () => {
    const pay = U([
      O({ by: L("card"), card: O({ n: is.Number }) }),
      O({ by: L("cash") }),
    ]);
    reads(O({ pay }), "pay.by=card&pay.card.n=1", {
      pay: { by: "card", card: { n: 1 } },
    });
    reads(O({ r: is.RecordOf(is.Number) }), "r[a]=1&r.b=2", {
      r: { a: 1, b: 2 },
    });
    reads(O({ t: is.TupleOf([is.String, is.Number]) }), "t[1]=1&t[0]=1", {
      t: ["1", 1],
    });
    const isNode = fix((self) =>
      O({ n: as.Optional(is.Number), next: as.Optional(self) })
    );
    reads(isNode, "next.next.n=1", { next: { next: { n: 1 } } });
  });

  it("are not followed where the guard declares nothing", () => {
    reads(
      O({ "a.b": is.String, a: as.Optional(O({ b: is.String })) }),
      "a.b=1",
      { "a.b": "1" },
    );
    reads(O({ a: as.Optional(is.Unknown) }), "a[$ne]=1", {});
    reads(is.RecordOf(is.String), "a[b].c=1", { "a[b].c": "1" });
    refuses(O({ a: is.String }), "a[$ne]=1", ["missing_key", "a"]);
    refuses(is.DeepStrictOf(O({ a: O({}) })), "a[b][c]=1", [
      "unknown_key",
      "a",
      "b[c]",
    ]);
  });

  it("may not give one value in two ways", () => {
    refuses(O({ a: O({ b: is.String }) }), "a.b=1&a[b]=2", [
      "invalid_type",
      "a",
      "b",
    ]);
    refuses(O({ a: O({ b: is.String }) }), "a=1&a.b=2", ["invalid_type", "a"]);
  });

  it("change no prototype", () => {
    const query =
      "__proto__[x]=1&constructor[prototype][x]=1&a.__proto__.x=1&a[constructor][prototype][x]=1";
    const isAny = fix((self) => is.RecordOf(U([is.String, self])));
    for (
      const guard of [O({ a: O({}) }), isAny, is.LooseOf(O({ a: is.Record }))]
    ) {
      for (const x of spellingsOf(query)) {
        const result = tryParse(x, guard, FORM);
        for (
          const part of result.ok
            ? [result.value, Object(result.value).a ?? {}]
            : []
        ) {
          assertEquals([Object.getPrototypeOf(part), part.x], [
            Object.prototype,
            undefined,
          ]);
        }
      }
    }
    assert(!("x" in {}));
    reads(O({ a: O({}) }), query, { a: {} });
  });

  it("build nothing of ten thousand brackets, and end at the depth limit", () => {
    for (const tail of ["[", "[]", "[a]", "[0]", ".a"]) {
      const query = `l${tail.repeat(10_000)}=1`;
      reads(O({ l: A(is.String) }), query, { l: [] });
    }
    const isNode = fix((self) => O({ a: as.Optional(self) }));
    const [[code]] = refusals(
      isNode,
      { ["a" + ".a".repeat(10_000)]: "" },
      FORM,
    );
    assertEquals(code, "too_deep");
  });
});

describe("a form", () => {
  it("sends nothing for a box that is not ticked, or a list with no choice", () => {
    const guard = O({
      a: is.Boolean,
      b: A(is.String),
      c: O({ d: is.Boolean }),
      e: as.Optional(is.Boolean),
      f: as.Default(is.Boolean, true),
    });
    reads(guard, "", { a: false, b: [], c: { d: false }, f: true });
    refuses(O({ a: is.True, b: is.NonEmptyArrayOf(is.String) }), "", [
      "invalid_value",
      "a",
    ], ["invalid_length", "b"]);
  });

  it("lets the last of a repeated boolean win, and of nothing else", () => {
    reads(O({ a: is.Boolean, b: is.Boolean }), "a=0&a=1&b=on&b=off", {
      a: true,
      b: false,
    });
    refuses(O({ n: is.Number }), "n=0&n=1", ["invalid_type", "n"]);
  });

  it("keeps the place of a blank item that may be blank, null or defaulted", () => {
    const rows: [Guard, unknown[]][] = [
      [is.String, ["1", "", "3"]],
      [is.NullableOf(is.Number), [1, null, 3]],
      [as.Default(is.Number, 0), [1, 0, 3]],
      [is.Number, [1, 3]],
    ];
    for (const [item, l] of rows) reads(O({ l: A(item) }), "l=1&l=&l=3", { l });
  });

  it("has its line breaks as LF, before a length is checked", () => {
    const guard = O({
      a: is.String,
      b: is.StringOf({ maxLength: 3 }),
      c: A(is.String),
    });
    reads(guard, "a=%0D%0A&b=1%0D%0A2&c=1%0D%0A", {
      a: "\n",
      b: "1\n2",
      c: ["1\n"],
    });
  });
});

describe("Hono", () => {
  const guard = O({
    home: O({ zip: is.String }),
    tags: A(is.Number),
    rows: A(O({ n: is.Number })),
    news: is.Boolean,
    photo: as.Optional(is.File),
  });
  const QUERY =
    "home[zip]=01&tags[]=1&tags[]=2&rows[1].n=4&rows[0].n=3&news=0&news=1";
  const app = new Hono()
    .get(
      "/",
      sValidator("query", toParser(guard, FORM)),
      (c) => c.json(c.req.valid("query")),
    )
    .post(
      "/",
      sValidator("form", toParser(guard, FORM)),
      (c) => c.json(c.req.valid("form")),
    )
    .put(
      "/",
      sValidator("header", toParser(O({ "X-Count": is.Number }), HEADERS)),
      (c) => c.json(c.req.valid("header")),
    );

  it("hands on a query, a form and a multipart form", async () => {
    const [params, data] = spellingsOf(QUERY) as [URLSearchParams, FormData];
    data.append("photo", new File([], ""));
    for (
      const response of [
        await app.request("/?" + QUERY),
        await app.request("/", { method: "POST", body: params }),
        await app.request("/", { method: "POST", body: data }),
      ]
    ) {
      assertEquals(await response.json(), {
        home: { zip: "01" },
        tags: [1, 2],
        rows: [{ n: 3 }, { n: 4 }],
        news: true,
      });
    }
  });

  it("hands on headers", async () => {
    const response = await app.request("/", {
      method: "PUT",
      headers: { "x-count": "2" },
    });
    assertEquals(await response.json(), { "X-Count": 2 });
  });
});

describe("env", () => {
  it("cuts a list at commas, and no string", () => {
    const guard = O({
      A: A(is.Port),
      B: is.SetOf(is.String),
      C: is.String,
      D: A(is.String),
      E: as.Split(A(is.String), ":"),
    });
    assertEquals(
      parsed(guard, { A: "1, 2,", B: "a", C: "a,b", D: "", E: "a,b:c" }, ENV),
      {
        A: [1, 2],
        B: new Set(["a"]),
        C: "a,b",
        D: [],
        E: ["a,b", "c"],
      },
    );
  });

  it("has none of a form's habits", () => {
    assertEquals(
      refusals(
        O({ A: is.Boolean, B: O({ C: is.String }) }),
        { "B.C": "1" },
        ENV,
      ),
      [["missing_key", "A"], ["missing_key", "B"]],
    );
  });
});

describe("headers", () => {
  const guard = O({
    "Content-Length": is.Integer,
    etag: as.Optional(is.String),
  });

  it("match in any letter case, in a plain record too", () => {
    const sent = { "content-length": "2", ETag: "A" };
    for (const x of [sent, new Headers(sent)]) {
      assertEquals(parsed(guard, x, HEADERS), {
        "Content-Length": 2,
        etag: "A",
      });
    }
  });

  it("are repeated if they differ only in case", () => {
    assertEquals(
      refusals(
        guard,
        { "content-length": "1", "CONTENT-LENGTH": "2" },
        HEADERS,
      ),
      [["invalid_type", "Content-Length"]],
    );
  });
});

describe("a group of which a form has sent nothing", () => {
  const prefs = O({ terms: is.True, plan: L("free"), news: is.Boolean });

  it("has its faults at its fields", () => {
    assertEquals(refusals(O({ a: O({ prefs }) }), {}, FORM), [
      ["invalid_value", "a", "prefs", "terms"],
      ["missing_key", "a", "prefs", "plan"],
    ]);
  });

  it("is not what a file or a map is", () => {
    for (const a of [is.File, is.MapOf(is.String)]) {
      assertEquals(refusals(O({ a }), {}, FORM), [["missing_key", "a"]]);
    }
  });

  it("is itself missing if it has a message", () => {
    assertEquals(
      refusals(O({ prefs: as.Message(prefs, "Fill in") }), {}, FORM),
      [
        ["missing_key", "prefs"],
      ],
    );
  });
});

describe("a conversion in a source", () => {
  const number = (guard: Guard) => as.From(guard, is.String, Number);

  it("sees the item of a list of one", () => {
    const lower = as.LowerCased(is.Email), x = { a: ["A@B.CO"] };
    for (const a of [lower, is.NullableOf(lower), is.Refine(lower, Boolean)]) {
      for (const options of [FORM, ENV, HEADERS, { from: "text" } as const]) {
        assertEquals(parsed(O({ a }), x, options), { a: "a@b.co" });
      }
      assertEquals(parsed(O({ a: as.FromText(a) }), x), { a: "a@b.co" });
    }
    assert(!tryParse(x, O({ a: as.LowerCased(as.FromText(is.Email)) })).ok);
    assert(!tryParse(x, O({ a: U([lower, A(is.Port)]) }), FORM).ok);
  });

  it("makes no number of a blank", () => {
    for (
      const a of [
        number(is.Integer),
        number(U([L("all"), is.Integer])),
        U([L("all"), number(is.Integer)]),
      ]
    ) {
      for (const blank of ["", " ", [""]]) {
        assertEquals(parsed(O({ a: as.Optional(a) }), { a: blank }, FORM), {});
      }
    }
  });

  it("fills in no default for a blank in a patch", () => {
    const a = is.Refine(as.Trimmed(as.Default(is.Email, "a@b.co")), Boolean);
    assertEquals(parsed(is.PatchOf(O({ a })), { a: "" }, FORM), {});
  });

  it("may make null of a blank beside a list", () => {
    const a = U([
      is.NonEmptyArrayOf(is.Integer),
      as.FromText(is.NullableOf(is.Integer)),
    ]);
    assertEquals(parsed(O({ a }), { a: "" }, FORM), { a: null });
  });
});

describe("a tuple in a source", () => {
  const t = is.TupleOf([as.Default(is.Port, 1), as.Default(is.Port, 2)]);

  it("keeps each item in its place", () => {
    assertEquals(parsed(O({ t }), { "t[1]": "5" }, FORM), { t: [1, 5] });
    assertEquals(parsed(O({ t }), { t: ",5" }, ENV), { t: [1, 5] });
  });

  it("has no more places than it declares", () => {
    const rest = is.TupleOf([is.Port], A(is.Port));
    const x = { "t[0]": "1", "t[999999999]": "2" };
    assertEquals(parsed(O({ t: rest }), x, FORM), { t: [1, 2] });
  });
});
