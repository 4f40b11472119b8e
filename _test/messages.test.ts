import { assert, assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import {
  as,
  AssertError,
  ensure,
  type Fault,
  is,
  type Predicate,
  validate,
  type Wording,
} from "@proven/is";
import { compile } from "@proven/is/compile";
import { type Source, tryParse } from "@proven/is/parse";
import { toParser, toValidator } from "@proven/is/schema";
import { byField, plainEnglish, withValues } from "@proven/is/wording";

type Guard = Predicate<unknown>;

const { ObjectOf: O, UnionOf: U, IntersectionOf: I, LiteralOf: L } = is;
const { Message: M } = as;

/** The messages without their paths. With no source, all verbs must agree on them. */
function said(
  guard: Guard,
  x: unknown,
  from?: Source,
  wording: Wording = plainEnglish,
): string[] {
  const [first, ...others] = [guard, compile(guard)].flatMap((each) => [
    tryParse(x, each, { from, wording }),
    ...from ? [] : [validate(x, each, { wording })],
  ]).map((result) => byField(result.ok ? [] : result.issues));
  for (const other of others) assertEquals(other, first);
  return Object.values(first).flat();
}

describe("a table of messages", () => {
  const isPin = is.StringOf({ minLength: 4, maxLength: 6, pattern: /^\d+$/ });
  const table = {
    missing_key: "Enter a PIN",
    min_length: ({ limit }: { limit: number }) => `${limit} digits or more`,
  };

  it("words the rules that it has, and leaves the rest to the wording", () => {
    const guard = O({ pin: M(isPin, table) });
    assertEquals(
      [{}, { pin: "1" }, { pin: "abcd" }].flatMap((x) => said(guard, x)),
      ["Enter a PIN", "4 digits or more", "Is not in the right format"],
    );
  });

  it("leaves other rules an earlier, an inner or an outer message", () => {
    for (
      const pin of [
        M(M(isPin, "Bad PIN"), table),
        M(is.NullableOf(M(isPin, { pattern: "Bad PIN" })), table),
        M(is.NullableOf(M(isPin, table)), "Bad PIN"),
        M(as.Trimmed(M(isPin, "Bad PIN")), table),
      ]
    ) {
      assertEquals(
        ["1", "abcd"].flatMap((x) => said(pin, x)),
        ["4 digits or more", "Bad PIN"],
      );
    }
  });

  it("gives way to a later text, and to the message of a refinement", () => {
    assertEquals(said(M(M(isPin, table), "No"), "1"), ["No"]);
    const isOdd = is.Refine(isPin, () => false, { message: "Too easy" });
    assertEquals(said(M(isOdd, { custom: "No" }), "1234"), ["Too easy"]);
    assertEquals(
      said(M(is.Refine(isPin, () => false), { custom: "No" }), "1234"),
      ["No"],
    );
  });

  it("is asked for the rule that a source has made of the fault", () => {
    const guard = O({
      age: M(is.Integer, { missing_key: "Age?", number_text: "Digits" }),
    });
    assertEquals(
      ["age=", "age=x", "age=1.5"].flatMap((query) =>
        said(guard, new URLSearchParams(query), "form")
      ),
      ["Age?", "Digits", "Must be a whole number"],
    );
  });

  it("is copied, and holds texts and functions alone", () => {
    const given = { min_length: "Short" }, guard = M(isPin, given);
    given.min_length = "Changed";
    assertEquals(said(guard, "1"), ["Short"]);
    for (const bad of [null, 1, ["a"], { min: 1 }]) {
      assertThrows(() => M(isPin, bad as never), TypeError, "Message");
    }
  });
});

describe("a message", () => {
  it("on the tags of a union words a wrong tag and an absent one", () => {
    const tags = [
      (t: string) => M(L(t), "Pick"),
      (t: string) => M(L(t), { one_of: "Pick", missing_key: "Pick" }),
      (t: string) => is.Lazy(() => M(L(t), "Pick")),
    ];
    for (const tag of tags) {
      const guard = U([O({ t: tag("a") }), O({ t: tag("b") })]);
      for (const x of [{ t: "z" }, {}]) assertEquals(said(guard, x), ["Pick"]);
    }
  });

  it("that all members of a union share is the union's", () => {
    assertEquals(said(U([M(L("a"), "Pick"), M(L("b"), "Pick")]), 1), ["Pick"]);
    assertEquals(said(U([M(L("a"), "A"), M(L("b"), "B")]), 1), [
      "Must be one of: a, b",
    ]);
  });

  it("for an absent key is the outermost", () => {
    const both = I([M(is.Email, "A"), M(is.StringOf({ maxLength: 1 }), "B")]);
    const guard = O({ k: M(both, "Required") });
    assertEquals(said(guard, {}), ["Required"]);
    assertEquals(said(guard, { k: "ab" }), ["A", "B"]);
    assertEquals(said(O({ k: M(both, { email: "No" }) }), {}), ["A"]);
  });
});

describe("plainEnglish tells whoever fills in the form", () => {
  const LOCAL = "2031-03-04T09:30", WHOLE = "Must be a whole number";
  const OFFSET = "Must be a date-time with an offset, such as Z or +01:00";
  const rows: [Guard, unknown, string, Source?][] = [
    [O({ a: as.Optional(is.String) }), { a: null }, "Must be text"],
    [is.Integer, "abc", WHOLE, "text"],
    [is.Bigint, "abc", WHOLE, "text"],
    [
      is.Integer,
      "1e30",
      "Must be a number that is not too large to be exact",
      "form",
    ],
    [is.NullableOf(is.Port), "1,5", WHOLE, "form"],
    [is.LiteralOneOf([1, 2]), "abc", WHOLE, "text"],
    [U([is.Port, L(0.5)]), "x", "Must be a number, such as 12 or 1.5", "text"],
    [is.Date, LOCAL, OFFSET, "text"],
    [as.FromText(is.Date), LOCAL, OFFSET, "form"],
    [
      is.IsoDateTime,
      LOCAL,
      "Must be a date-time with seconds and a time zone offset",
    ],
    [is.IsoTime, "09:30", "Must be a time with seconds and a time zone offset"],
    [
      is.UrlOf({ protocols: ["postgres"] }),
      "mysql://x/y",
      "Must be a valid postgres URL",
    ],
    [is.HttpUrl, "ftp://x/y", "Must be a valid http or https URL"],
  ];
  for (const [i, [guard, x, text, from]] of rows.entries()) {
    it(`${i + 1}: ${text}`, () => assertEquals(said(guard, x, from), [text]));
  }
});

describe("an unknown key", () => {
  const fields = {
    port: as.Optional(is.Port),
    maxRetries: as.Optional(is.Port),
    id: as.Optional(is.Port),
  };
  const guard = is.StrictOf(O(fields));
  const suggested = (key: string) =>
    said(guard, { [key]: 1 }, undefined, ({ limit }: Fault) => `${limit}`)[0];

  it("is told the key that it may be a slip for", () => {
    assertEquals(said(guard, { prot: 1 }), [
      'Is not allowed. Did you mean "port"?',
    ]);
    assertEquals(said(guard, { prot: 1 }, undefined, withValues), [
      'expected no such key, got 1; did you mean "port"?',
    ]);
    assertEquals(
      ["por", "ports", "pirt", "PORT", "max_retries", "maxRetrys", "ID"].map(
        suggested,
      ),
      ["port", "port", "port", "port", "maxRetries", "maxRetries", "id"],
    );
  });

  it("is told none that is far from it", () => {
    for (const key of ["host", "x", "ip", "", "p".repeat(1e5)]) {
      assertEquals(suggested(key), "undefined");
    }
  });

  it("is told so in a guard that is derived, or strict all the way", () => {
    for (const each of [is.PartialOf(guard), is.DeepStrictOf(O(fields))]) {
      assert(said(each, { prot: 1 })[0].includes('"port"'));
    }
  });
});

describe("byField", () => {
  const guard = O({
    home: O({ zip: is.String }),
    items: is.ArrayOf(O({ "x-id": is.Number })),
    pin: I([M(is.Hex, "pin: no"), is.StringOf({ minLength: 4 })]),
  });
  const x = { home: {}, items: [{}], pin: "z" }, wording = plainEnglish;

  it("gives the same for the issues of each verb and adapter", () => {
    const issuesOf = (result: object) => Reflect.get(result, "issues");
    const lists = [
      validate(x, guard, { wording }),
      validate(x, guard, { wording, name: "request.body" }),
      tryParse(x, guard, { wording }),
      assertThrows(() => ensure(x, guard, { wording }), AssertError),
      toParser(guard, { wording })["~standard"].validate(x),
      toValidator(guard, { wording })["~standard"].validate(x),
    ].map(issuesOf);
    for (const issues of lists) {
      assertEquals(byField(JSON.parse(JSON.stringify(issues))), {
        "home.zip": ["Is required"],
        "items[0].x-id": ["Is required"],
        pin: ["no", "Must be at least 4 characters"],
      });
    }
  });

  it("takes any Standard Schema's paths, and says a thing once", () => {
    assertEquals(
      byField([
        { message: "A" },
        { message: "A", path: [] },
        { message: "B", path: [{ key: "a" }, { key: 1 }] },
      ]),
      { "": ["A"], "a[1]": ["B"] },
    );
    assertThrows(() => byField({} as never), TypeError, "byField");
  });

  it("takes __proto__ for a name like any other", () => {
    const fields = byField([{ message: "A", path: ["__proto__"] }]);
    assertEquals(Object.entries(fields), [["__proto__", ["A"]]]);
    assertEquals(Object.getPrototypeOf(fields), Object.prototype);
  });
});
