import { assert, assertEquals, assertStrictEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import process from "node:process";
import { as, is, type Predicate } from "@proven/is";
import { parse, tryParse } from "@proven/is/parse";
import { parsed, refusals, refused } from "./support/parsed.ts";

type Guard = Predicate<unknown>;

const TEXT = { from: "text" } as const;

function formOf(...values: (string | File)[]): FormData {
  const form = new FormData();
  for (const value of values) form.append("v", value);
  return form;
}

/** Each way in which a server may hand over the key `v` with these texts. */
function sourcesOf(...texts: string[]): unknown[] {
  const entries = texts.map((text) => ["v", text]);
  const single = texts.length === 1
    ? [{ v: texts[0] }, new Headers(entries)]
    : [];
  return [
    new URLSearchParams(entries),
    formOf(...texts),
    { v: texts },
    ...single,
  ];
}

function reads(v: Guard, texts: string | string[], expected: unknown): void {
  for (const source of sourcesOf(...[texts].flat())) {
    assertEquals(parsed(is.ObjectOf({ v }), source, TEXT), { v: expected });
  }
}

function refuses(v: Guard, texts: string | string[], cause: string): void {
  for (const source of sourcesOf(...[texts].flat())) {
    const issues = refused(is.ObjectOf({ v }), source, TEXT);
    assertEquals(issues.length, 1);
    const { message } = issues[0];
    assert(message.includes(cause), `${texts}: ${message}`);
    for (const text of [texts].flat()) {
      assert(
        text.length < 3 || !JSON.stringify(issues).includes(text),
        message,
      );
    }
  }
}

describe("text as a number", () => {
  it("is decimal, with a sign or an exponent", () => {
    const rows = {
      " 12 ": 12,
      "+1.5": 1.5,
      "-.5": -0.5,
      "007": 7,
      "1E3": 1000,
      "25e-1": 2.5,
      "6.02e13": 6.02e13,
      "9007199254740991": 2 ** 53 - 1,
    };
    for (const [text, value] of Object.entries(rows)) {
      reads(is.Number, text, value);
    }
    reads(is.Bigint, " -9007199254740993 ", -9007199254740993n);
    reads(is.Bigint, "1.5e3", 1500n);
    reads(is.LiteralOneOf([1, 2n]), "2", 2n);
    reads(is.LiteralOneOf([10, 20]), "2e1", 20);
    reads(
      is.UnionOf([is.Number, is.Bigint]),
      "9007199254740993",
      9007199254740993n,
    );
  });

  it("is refused in any other notation, with the cause", () => {
    for (
      const guard of [
        is.Number,
        is.Bigint,
        is.LiteralOneOf([1, 16]),
        is.NullableOf(is.Port),
        as.Optional(is.Integer),
      ]
    ) {
      for (const text of ["1,5", "1,000"]) refuses(guard, text, "no comma");
      for (
        const text of ["0x10", "12px", "NaN", "Infinity", "1_000", "1 000", "-"]
      ) refuses(guard, text, "decimal notation");
    }
    for (const text of ["9007199254740993", "1e30", "1e999"]) {
      refuses(is.Number, text, "too large to be exact");
    }
    refuses(is.Bigint, "1.5", "whole number");
    refuses(is.Bigint, "1e999999999", "smaller exponent");
    refuses(is.Bigint, "9".repeat(400_000), "fewer digits");
  });

  it("is then held to the guard's bounds", () => {
    assertEquals(refusals(is.Port, "70000", TEXT), [["out_of_range"]]);
  });
});

describe("text as a boolean", () => {
  it("is one of eight words, in any letter case", () => {
    for (const text of ["true", "1", " YES ", "On"]) {
      reads(is.Boolean, text, true);
    }
    for (const text of ["False", "0", "no", "OFF"]) {
      reads(is.Boolean, text, false);
    }
    for (const text of ["y", "2", "1.0", "constructor"]) {
      refuses(is.Boolean, text, "yes, no, on or off");
    }
  });
});

describe("text as a date", () => {
  it("is an RFC 3339 date, as UTC, or date-time", () => {
    reads(is.Date, " 2031-04-03 ", new Date(Date.UTC(2031, 3, 3)));
    reads(
      is.ValidDate,
      "2031-04-03t09:30:00.5+01:00",
      new Date(Date.UTC(2031, 3, 3, 8, 30, 0, 500)),
    );
    reads(is.InstanceOf(Date), "0050-01-01", new Date("0050-01-01T00:00:00Z"));
  });

  it("is refused in any other form, with the cause", () => {
    for (const guard of [is.Date, is.ValidDate]) {
      refuses(guard, "03/04/2031", "YYYY-MM-DD");
      refuses(guard, "2031-02-30", "exists in the calendar");
      refuses(guard, "2031-04-03T09:30", "with an offset");
      refuses(guard, "2031-04-03T09:30:00", "with an offset");
      refuses(guard, "2016-12-31T23:59:60Z", "leap second");
    }
  });
});

describe("text that the guard takes", () => {
  it("stays as it is", () => {
    reads(is.String, "01234", "01234");
    reads(is.UnionOf([is.Number, is.String]), "01234", "01234");
    assertEquals(parsed(is.String, " a ", TEXT), " a ");
    const either = is.UnionOf([
      is.ObjectOf({ v: is.Number }),
      is.ObjectOf({ v: is.String }),
    ]);
    assertEquals(parsed(either, { v: "1" }, TEXT), { v: "1" });
    reads(is.UnionOf([is.LiteralOf("all"), is.Number]), "5", 5);
  });

  it("is not converted unless asked", () => {
    assertEquals(refusals(is.Number, "1"), [["invalid_type"]]);
  });
});

describe("text that can be read in two ways", () => {
  const CAUSE = "not both a number and a boolean";

  it("is refused", () => {
    const guard = is.UnionOf([is.Number, is.Boolean]);
    for (const text of ["0", "1"]) refuses(guard, text, CAUSE);
    reads(guard, "2", 2);
    reads(guard, "on", true);
    reads(is.UnionOf([is.NumberOf({ min: 5 }), is.Boolean]), "1", true);
  });

  it("is refused where it is two members that differ", () => {
    const objects = is.UnionOf([
      is.ObjectOf({ v: is.Number }),
      is.ObjectOf({ v: is.Boolean }),
    ]);
    for (const source of sourcesOf("1")) {
      assertEquals(
        refused(objects, source, TEXT).map((
          { path, expected },
        ) => [path, expected]),
        [[["v"], "text that is " + CAUSE]],
      );
    }
    const lists = is.UnionOf([is.ArrayOf(is.Boolean), is.ArrayOf(is.Number)]);
    refuses(lists, "1", CAUSE);
    reads(lists, ["1", "2"], [1, 2]);
  });
});

describe("a repeated key", () => {
  it("is a list, and one value is a list of one", () => {
    reads(is.ArrayOf(is.Number), ["1", "2"], [1, 2]);
    reads(is.ArrayOf(is.String), "a,b", ["a,b"]);
    reads(is.SetOf(is.Number), ["1", "2", "1"], new Set([1, 2]));
    reads(is.NullableOf(is.SetOf(is.Number)), "1", new Set([1]));
    reads(is.TupleOf([is.Number, is.Boolean]), ["1", "1"], [1, true]);
    refuses(
      is.ArrayOf(is.Number),
      ["1", "x"],
      "v[1]: expected a number in decimal",
    );
  });

  it("is refused where one value is wanted", () => {
    for (
      const guard of [
        is.String,
        is.Email,
        is.Number,
        is.Boolean,
        is.Date,
        is.LiteralOneOf(["abc", "def"]),
        is.NullableOf(is.Port),
      ]
    ) {
      refuses(guard, ["abc", "def"], "a repeated key");
    }
  });

  it("leaves out a blank among numbers", () => {
    reads(is.ArrayOf(is.Number), ["1", "", "2"], [1, 2]);
    reads(is.SetOf(is.Number), ["1", ""], new Set([1]));
    reads(is.ArrayOf(is.String), ["a", ""], ["a", ""]);
  });

  it("is not what an object is taken for", () => {
    const isItem = is.ObjectOf({ n: is.Number });
    assertEquals(
      parsed(is.UnionOf([isItem, is.ArrayOf(isItem)]), { n: "1" }, TEXT),
      { n: 1 },
    );
  });
});

describe("blank text", () => {
  it("is absent where no string is wanted, or null if only that is allowed", () => {
    for (const source of [...sourcesOf(""), { v: " " }]) {
      for (
        const v of [
          as.Optional(is.Number),
          as.ExactOptional(is.Date),
          is.NullishOf(is.Boolean),
        ]
      ) {
        assertEquals(parsed(is.ObjectOf({ v }), source, TEXT), {});
      }
      assertEquals(refusals(is.ObjectOf({ v: is.Number }), source, TEXT), [[
        "missing_key",
        "v",
      ]]);
    }
    reads(as.Default(is.Number, 5), "", 5);
    reads(as.Optional(as.Default(is.Number, 5)), "", 5);
    reads(is.NullableOf(is.Number), "", null);
  });

  it("stays a string where one is wanted", () => {
    reads(as.Default(is.String, "a"), "", "");
    refuses(as.Optional(is.Email), "", "email address");
    reads(as.Optional(is.UnionOf([is.Email, is.LiteralOf("")])), "", "");
  });

  it("does not choose a member that another guard of the value refuses", () => {
    const guard = is.IntersectionOf([
      is.UnionOf([
        is.ObjectOf({ n: is.Number, v: as.Optional(is.Number) }),
        is.ObjectOf({}),
      ]),
      is.ObjectOf({ v: is.String }),
    ]);
    assertEquals(parsed(guard, { n: 1, v: "" }, TEXT), { v: "" });
  });
});

describe("sources of text", () => {
  it("a form hands on its files, and an empty file is absent", () => {
    const file = new File(["a"], "a.txt"), empty = new File([], "");
    const one = (v: Guard, ...values: (string | File)[]) =>
      parse(formOf(...values), is.ObjectOf({ v }), TEXT).v;
    assertEquals((one(is.File, file) as File).name, "a.txt");
    assertEquals(
      (one(is.ArrayOf(is.File), file) as File[]).map(({ size }) => size),
      [1],
    );
    assertEquals((one(is.File, new File([], "named.txt")) as File).size, 0);
    for (const blank of [empty, ""]) {
      assertStrictEquals(one(as.Optional(is.File), blank), undefined);
      assertStrictEquals(one(is.NullableOf(is.File), blank), null);
      assertEquals(one(as.Default(is.ArrayOf(is.File), []), blank), []);
      assertEquals(refusals(is.ObjectOf({ v: is.File }), formOf(blank), TEXT), [
        ["missing_key", "v"],
      ]);
    }
    assertEquals(
      parsed(is.ObjectOf({ v: is.ArrayOf(is.File) }), { v: [empty] }, TEXT),
      { v: [] },
    );
    assertEquals(refusals(is.ObjectOf({ v: is.String }), formOf(file), TEXT), [[
      "invalid_type",
      "v",
    ]]);
  });

  it("headers are found in any letter case", () => {
    const guard = is.ObjectOf({ "Content-Length": is.Integer });
    assertEquals(
      parsed(guard, new Headers({ "content-LENGTH": "5", z: "1" }), TEXT),
      { "Content-Length": 5 },
    );
  });

  it("process.env is read and left alone", () => {
    const guard = is.ObjectOf({
      PROVEN_PORT: is.Port,
      PROVEN_DEBUG: as.Default(is.Boolean, false),
    });
    process.env.PROVEN_PORT = "8080";
    try {
      assertEquals(parsed(guard, process.env, TEXT), {
        PROVEN_PORT: 8080,
        PROVEN_DEBUG: false,
      });
      assertEquals([process.env.PROVEN_PORT, process.env.PROVEN_DEBUG], [
        "8080",
        undefined,
      ]);
      assertEquals(
        parse(process.env, is.RecordOf(is.String), TEXT).PROVEN_PORT,
        "8080",
      );
    } finally {
      delete process.env.PROVEN_PORT;
    }
  });

  it("a query may have any key, and a strict guard refuses it", () => {
    const query = new URLSearchParams("__proto__=1&constructor=2");
    assertEquals(Object.entries(parse(query, is.RecordOf(is.Number), TEXT)), [[
      "__proto__",
      1,
    ], ["constructor", 2]]);
    assertEquals(refusals(is.StrictOf(is.ObjectOf({})), query, TEXT), [[
      "unknown_key",
      "__proto__",
    ], ["unknown_key", "constructor"]]);
  });

  it("a query is read within an object too, unless it is wanted as it is", () => {
    const query = new URLSearchParams("page=2"),
      isQuery = is.ObjectOf({ page: as.Default(is.Integer, 1) });
    assertEquals(parsed(is.ObjectOf({ query: isQuery }), { query }, TEXT), {
      query: { page: 2 },
    });
    assertStrictEquals(
      parse(query, is.InstanceOf(URLSearchParams), TEXT),
      query,
    );
  });

  it("a tag is converted before it selects", () => {
    const guard = is.UnionOf([
      is.ObjectOf({ version: is.LiteralOf(1), a: is.Number }),
      is.ObjectOf({ version: is.LiteralOf(2), n: is.Number, b: is.Boolean }),
    ]);
    assertEquals(
      parsed(guard, new URLSearchParams("version=2&a=1&n=1&b=1"), TEXT),
      { version: 2, n: 1, b: true },
    );
    const result = tryParse(
      new URLSearchParams("version=2&n=1&b=maybe"),
      guard,
      TEXT,
    );
    assertEquals(!result.ok && result.issues.map(({ path }) => path), [["b"]]);
  });
});

describe("a list with blanks left out", () => {
  it("places each issue at the item that was sent", () => {
    const guard = is.ObjectOf({ n: is.ArrayOf(is.ArrayOf(is.Port)) });
    const result = tryParse({ n: ["", ["", "2", "x", "", "-1"]] }, guard, TEXT);
    assertEquals(!result.ok && result.issues.map(({ path }) => path), [[
      "n",
      1,
      2,
    ], ["n", 1, 4]]);
  });
});
