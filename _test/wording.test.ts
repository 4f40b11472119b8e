import {
  assert,
  assertEquals,
  assertMatch,
  assertStrictEquals,
  assertThrows,
} from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import * as root from "@proven/is";
import {
  AssertError,
  type Fault,
  getMetadata,
  is,
  type Predicate,
  type Rule,
  validate,
  type Wording,
} from "@proven/is";
import * as dotted from "@proven/is/dotted";
import { parse, tryParse } from "@proven/is/parse";
import { plainEnglish, withValues, wordingOf } from "@proven/is/wording";
import { SAMPLES } from "./catalogue/samples.ts";
import { boom, nested, revoked } from "./support/check.ts";

type Guard = Predicate<unknown>;

function worded(guard: Guard, x: unknown, wording: Wording): string[] {
  const result = validate(x, guard, { wording });
  return result.ok ? [] : result.issues.map(({ message }) => message);
}

const isNest: Guard = is.ArrayOf(is.Lazy(() => isNest));

/** For each rule, a value that breaks it, its limit and its plain English. */
const RULES: Record<
  Rule,
  [Guard, x: unknown, limit: unknown, string]
> = {
  missing_key: [is.ObjectOf({ a: is.String }), {}, undefined, "Is required"],
  invalid_type: [is.Email, 1, "string", "Must be text"],
  one_of: [is.LiteralOneOf(["a", 1]), 2, ["a", 1], "Must be one of: a, 1"],
  invalid_union: [
    is.UnionOf([is.String, is.Number]),
    true,
    undefined,
    "Is not valid",
  ],
  invalid_value: [is.Even, 1, undefined, "Is not allowed"],
  min_length: [
    is.StringOf({ minLength: 8 }),
    "a",
    8,
    "Must be at least 8 characters",
  ],
  max_length: [
    is.StringOf({ maxLength: 1 }),
    "ab",
    1,
    "Must be at most 1 character",
  ],
  starts_with: [
    is.StringOf({ startsWith: "a" }),
    "b",
    "a",
    'Must start with "a"',
  ],
  ends_with: [is.StringOf({ endsWith: "a" }), "b", "a", 'Must end with "a"'],
  includes: [is.StringOf({ includes: "a" }), "b", "a", 'Must contain "a"'],
  pattern: [
    is.StringOf({ pattern: /a/i }),
    "b",
    "/a/i",
    "Is not in the right format",
  ],
  not_blank: [is.NonBlankString, " ", undefined, "Must not be blank"],
  email: [is.EmailOf({}), "a", undefined, "Must be a valid email address"],
  url: [is.HttpUrl, "a", undefined, "Must be a valid URL"],
  uuid: [is.UuidV4, "a", undefined, "Must be a valid UUID"],
  date: [is.IsoDate, "a", undefined, "Must be a valid date"],
  time: [is.LocalTime, "a", undefined, "Must be a valid time"],
  date_time: [
    is.LocalDateTime,
    "a",
    undefined,
    "Must be a valid date and time",
  ],
  format: [is.Ipv4, "a", "IPv4 address", "Is not in the right format"],
  integer: [is.Port, 0.5, undefined, "Must be a whole number"],
  finite: [is.FiniteNumber, Infinity, undefined, "Must be a number"],
  min: [is.Port, -1, 0, "Must be at least 0"],
  max: [is.Port, 1e6, 65535, "Must be at most 65535"],
  gt: [is.Positive, 0, 0, "Must be more than 0"],
  lt: [is.Negative, 0, 0, "Must be less than 0"],
  multiple_of: [
    is.NumberOf({ multipleOf: 5 }),
    1,
    5,
    "Must be a multiple of 5",
  ],
  min_items: [
    is.ArrayOf(is.Any, { minLength: 2 }),
    [],
    2,
    "Must have at least 2 items",
  ],
  max_items: [is.TupleOf([is.Any]), [1, 2], 1, "Must have at most 1 item"],
  not_unique: [
    is.ArrayOf(is.Any, { uniqueBy: (x) => x }),
    [1, 1],
    undefined,
    "Must not be repeated",
  ],
  unknown_key: [
    is.StrictOf(is.ObjectOf({})),
    { a: 1 },
    undefined,
    "Is not allowed",
  ],
  invalid_key: [
    is.RecordOf(is.Any, is.Email),
    { a: 1 },
    undefined,
    "Is not allowed",
  ],
  custom: [is.Refine(is.Any, () => false), 1, undefined, "Is not valid"],
  number_text: [
    is.Number,
    "1,5",
    undefined,
    "Must be a number, such as 12 or 1.5",
  ],
  boolean_text: [is.Boolean, "a", undefined, "Must be yes or no"],
  date_text: [is.Date, "a", undefined, "Must be a valid date"],
  ambiguous_text: [
    is.UnionOf([is.Number, is.Boolean]),
    "1",
    undefined,
    "Can be read in two ways",
  ],
  repeated: [is.Email, ["a", "b"], undefined, "Must be given only once"],
  unreadable: [is.ObjectOf({}), revoked(), undefined, "Could not be read"],
  too_deep: [
    isNest,
    nested(1100, [], (x) => [x]),
    1000,
    "Is nested too deeply",
  ],
};

describe("rules", () => {
  for (const [rule, [guard, x, limit, english]] of Object.entries(RULES)) {
    it(`${rule} has its limit and its plain English`, () => {
      const told: Fault[] = [],
        wording = (fault: Fault) => void told.push(fault);
      if (/_text|repeated/.test(rule)) {
        tryParse(x, guard, { from: "text", wording });
      } else validate(x, guard, { wording });
      assertEquals<unknown>(
        told.map((fault) => [fault.rule, fault.limit, plainEnglish(fault)]),
        [[rule, limit, english]],
      );
    });
  }
});

describe("a wording", () => {
  const guard = is.ObjectOf({ port: is.Port });

  it("is told the value, which no issue shows", () => {
    const told: Fault[] = [];
    const result = validate({ port: -1 }, guard, {
      wording: (fault) => void told.push(fault),
    });
    assertEquals<unknown>(result, validate({ port: -1 }, guard));
    assert(!result.ok);
    const { message: _, ...parts } = result.issues[0];
    assertEquals(Object.keys(parts), ["code", "path", "expected", "received"]);
    assertEquals(told, [{ ...parts, rule: "min", limit: 0, value: -1 }]);
  });

  it("is made from a table, in which a rule may be lacking", () => {
    const wording = wordingOf({
      missing_key: "Fehlt",
      min: ({ limit }) => `Ab ${limit}`,
    });
    assertEquals(
      [{}, { port: -1 }, 1].flatMap((x) => worded(guard, x, wording)),
      ["port: Fehlt", "port: Ab 0", "expected object, got number"],
    );
    assertThrows(() => wordingOf({ min: 1 as never }), TypeError, "wordingOf");
  });
});

describe("plainEnglish", () => {
  it("gives a plain sentence for each ready-made guard and each sample", () => {
    const texts = new Set<string>();
    for (
      const guard of Object.values(is).filter((member) =>
        getMetadata(member as Guard)
      )
    ) {
      for (const x of Object.values(SAMPLES)) {
        validate(x, guard as Guard, {
          wording: (fault) => void texts.add(`${plainEnglish(fault)}`),
        });
      }
    }
    assert(texts.size > 30);
    for (const text of texts) {
      assertMatch(text, /^(Must|Is|Could) [\w -]+$/);
      assert(!/undefined|NaN|object|\b0 items|\b1 \w+s$/.test(text), text);
    }
  });

  it("speaks of no items in a string, and looks past a blank choice", () => {
    assertEquals(worded(is.NonEmpty, "", plainEnglish), ["Must not be empty"]);
    assertEquals(worded(is.True, false, plainEnglish), ["Must be checked"]);
    assertEquals(worded(is.NullableOf(is.Number), "a", plainEnglish), [
      "Must be a number",
    ]);
    assertEquals(
      worded(is.UnionOf([is.Email, is.LiteralOf("")]), "a", plainEnglish),
      ["Must be a valid email address"],
    );
  });
});

describe("plainEnglish beside a field", () => {
  const numbers = (count: number) => Array.from({ length: count }, (_, i) => i);
  const rows: [Predicate<unknown>, unknown, string][] = [
    [is.Bigint, "", "Must be a whole number"],
    [is.Boolean, "", "Must be yes or no"],
    [is.Array, "", "Must be a list"],
    [is.Date, "", "Must be a date"],
    [is.File, "", "Must be a file"],
    [is.String, undefined, "Is required"],
    [is.String, null, "Must be text"],
    [is.StringOf({ maxLength: 2 }), "abc", "Must be at most 2 characters"],
    [is.LiteralOneOf(["a", "", null, undefined]), 1, "Must be a"],
    [is.Null, 1, "Is not valid"],
    [is.LiteralOf(""), 1, "Must be one of the allowed values"],
    [
      is.LiteralOneOf(numbers(10)),
      "",
      "Must be one of: " + numbers(10).join(", "),
    ],
    [is.LiteralOneOf(numbers(11)), "", "Must be one of the allowed values"],
  ];
  for (const [i, [guard, x, text]] of rows.entries()) {
    it(`${i + 1}: ${text}`, () => {
      const result = validate(x, guard, { wording: plainEnglish });
      assertEquals(!result.ok && result.issues[0].message, text);
    });
  }
});

describe("wordingOf", () => {
  it("takes a table of texts, functions and gaps, and nothing else", () => {
    const wording = wordingOf({ min: undefined, max: "Zu viel" } as never);
    const result = validate(1e6, is.Port, { wording });
    assertEquals(!result.ok && result.issues[0].message, "Zu viel");
    for (const table of [null, "de", { min: "Zu wenig", max: 1 }]) {
      assertThrows(
        () => wordingOf(table as never),
        TypeError,
        "wordingOf: expected a table of texts and functions",
      );
    }
  });
});

describe("withValues", () => {
  const got = (x: unknown) =>
    worded(is.Null, x, withValues)[0].replace("expected null, got ", "");

  it("shows a primitive, and only the kind of an object", () => {
    assertEquals(["a", 1.5, 2n, true, undefined, { secret: 1 }].map(got), [
      '"a"',
      "1.5",
      "2n",
      "true",
      "undefined",
      "object",
    ]);
  });

  it("escapes and cuts", () => {
    assertMatch(
      got('a"\n\x1b[31m\x7f\x9b\u2028\u202e\ud800'),
      /^"a\\"[ -~]+"$/,
    );
    assertMatch(got("a".repeat(1e5) + "z"), /^"a{30}\.\.\.a{29}z"$/);
    assertMatch(got(10n ** 500n), /^10{29}\.\.\.0{29}n$/);
    assert(got("a" + "😀".repeat(100) + "a").length < 90);
  });
});

describe("in place of options", () => {
  type Options = Parameters<typeof root.ensure>[2];
  const verbs: Record<string, (x: unknown, options: Options) => unknown> = {
    assert: (x, options) => root.assert(x, is.Port, options),
    ensure: (x, options) => root.ensure(x, is.Port, options),
    parse: (x, options) => parse(x, is.Port, options),
    "dotted ensure": (x, options) => dotted.ensure(x, is.Port, options),
    "assert.Port": (x, options) => dotted.assert.Port(x, options),
    "ensure.Port": (x, options) => dotted.ensure.Port(x, options),
  };

  for (const [name, verb] of Object.entries(verbs)) {
    it(`${name} takes a string, or a function that runs only on failure`, () => {
      for (const options of ["Mine", () => "Mine"]) {
        const { message, issues } = assertThrows(
          () => verb(-1, options),
          AssertError,
        );
        assertEquals([message, issues[0].code], ["Mine", "out_of_range"]);
      }
      const error = new RangeError();
      assertStrictEquals(assertThrows(() => verb(-1, () => error)), error);
      verb(80, boom);
      assertThrows(
        () => verb(-1, { wording: plainEnglish }),
        AssertError,
        "Must be at least 0",
      );
    });
  }
});
