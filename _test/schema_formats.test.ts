import { assert, assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import fc from "fast-check";
import { is } from "@proven/is";
import { READY_MADE } from "./support/formats.ts";
import { body, type Schema, STRING, valuesOf } from "./support/schemas.ts";

const NEAREST = { unrepresentable: "nearest" } as const;

/** Reads a string's schema as a validator does that leaves `format` unchecked. */
function readerOf(schema: Schema): (x: string) => boolean {
  const { minLength = 0, maxLength = Infinity } = schema as Record<
    string,
    number
  >;
  const pattern = new RegExp(schema.pattern as string ?? "", "u");
  const isExcluded = schema.not ? readerOf(schema.not as Schema) : () => false;
  return (x) =>
    x.length >= minLength && x.length <= maxLength && pattern.test(x) &&
    !isExcluded(x);
}

const label = "a".repeat(63),
  HOST_253 = [label, label, label, label.slice(2)].join(".");
const EMAILS = [
  "a.b+c@d-e.co",
  "!#$%&'*/=?^_`{|}~-@b.c",
  '"a\\" @"@b.co',
  "a@[1.2.3.4]",
  "a@[IPv6:::1]",
  '"a"@[1.2.3.4]',
  "a@1.2.3.4",
  "é@ü.de",
  "a".repeat(64) + "@b.co",
  "a@" + HOST_253.slice(1),
];
const IPS = [
  "255.249.199.0",
  "1:2:3:4:5:6:7:8",
  "1:2:3:4:5:6:1.2.3.4",
  "::",
  "::1.2.3.4",
  "::2:3:4:5:6:7:8",
  "1::3:4:5:6:7:8",
  "1:2::4:5:6:7:8",
  "1:2:3::5:6:7:8",
  "1:2:3:4::6:7:8",
  "1:2:3:4:5::7:8",
  "1:2:3:4:5:6::8",
  "1:2:3:4:5:6:7::",
  "abcd:EF01::",
];
const URLS = [
  "http://u:p@a.b:80/c%20d?e=/?#f/?",
  "http://[::1]/",
  "a+b.c-d:e/f",
  "a:/b",
  "http://[v1.a]",
  "http://a b/",
];
const TIMES = [
  "23:59:60Z",
  "19:09:59.125+05:30",
  "00:00:00z",
  "12:30",
  "12:30:59.123",
];
const DATES = ["2024-02-29", "1900-02-28", "2016-12-31"];
const DATE_TIMES = [
  ...TIMES.map((time) => "2016-12-31T" + time),
  "2000-02-29t00:00:00Z",
  "2024-02-29T10:00:59.000Z",
];
const UUIDS = [..."01345678"].map((version) =>
  `0123abcd-ABCD-${version}bcd-89ab-0123456789ef`
);
const HEX = [4, 32, 40, 64].map((length) => "aF09".repeat(length / 4));
const WORDS = [
  "",
  " \n",
  "a",
  "-12",
  "+1.5e-3",
  "Infinity",
  "get",
  "PATCH",
  "{}",
  "4006381333931",
];

/**
 * Strings to vary, and how the schema fits: exactly; exactly once `format` is
 * checked; the same but for `RARE` forms; or not exactly at all.
 */
const FORMATS: [
  names: string[],
  seeds: string[],
  fit: "exact" | "rare" | "format" | "loose",
][] = [
  [["plain email"], EMAILS, "exact"],
  [["Email", "quoted email", "email at an IP"], EMAILS, "rare"],
  [["international email"], EMAILS, "loose"],
  [["Hostname"], ["a-b.c", "1.2.3.4", label, HOST_253], "exact"],
  [["Ipv4"], IPS, "exact"],
  [["Ip", "Ipv6"], IPS, "format"],
  [["Uri"], URLS, "rare"],
  [["UrlString", "HttpUrl", "UrlOf"], URLS, "loose"],
  [["IsoDate"], DATES, "format"],
  [["IsoTime"], TIMES, "rare"],
  [["LocalTime"], TIMES, "exact"],
  [["IsoDateTime"], DATE_TIMES, "rare"],
  [["IsoTimestamp"], DATE_TIMES, "format"],
  [["LocalDateTime"], DATE_TIMES, "exact"],
  [["IsoDuration"], ["P1Y2M3DT4H5M6S", "p1w", "PT1M"], "exact"],
  [["Uuid", ...[1, 3, 4, 5, 6, 7].map((n) => "UuidV" + n)], UUIDS, "exact"],
  [["Hex", "HexOf", "Md5", "Sha1", "Sha256"], HEX, "exact"],
  [["Base64"], ["", "Zg==", "Zm8=", "a+/9Zm9v"], "exact"],
  [
    ["Semver"],
    ["0.10.2", "1.0.0-0.a-b.10+01.x", "1.0.0-0a.00b", "1.0.0+a-01"],
    "exact",
  ],
  [
    [
      "HttpMethod",
      "HttpMethodOf",
      "BlankString",
      "NonBlankString",
      "WhitespaceString",
      "NumericString",
    ],
    WORDS,
    "exact",
  ],
  [["Ean13", "SafeIntegerString"], WORDS, "loose"],
];

/** The seeds, and strings up to three edits away from them. */
function variantsOf(seeds: string[]): string[] {
  const edit = fc.tuple(
    fc.nat(),
    fc.nat(2),
    fc.constantFrom("", "", ...'001269afgzAZT.:-+@/=%[]"\\ _#?\né'),
  );
  const variant = fc.tuple(
    fc.constantFrom(...seeds),
    fc.array(edit, { minLength: 1, maxLength: 3 }),
  )
    .map(([seed, edits]) =>
      edits.reduce((text, [place, removed, added]) => {
        const at = place % (text.length + 1);
        return text.slice(0, at) + added + text.slice(at + removed);
      }, seed)
    );
  return [
    ...seeds,
    ...fc.sample(variant, { seed: 11, numRuns: 4000, unbiased: true }),
  ];
}

/** What a negation leaves unsaid: quoted names, addresses at an IP, leap seconds and future IP versions. */
const RARE = /^"|@\[|:60|\[v/i;

describe("a format's schema, with `format` unchecked", () => {
  const guards = new Map(READY_MADE);
  for (const [names, seeds, fit] of FORMATS) {
    it(`fits ${names.join(", ")}`, () => {
      const strings = variantsOf(seeds);
      for (const name of names) {
        const guard = guards.get(name)!,
          taken = strings.filter(guard),
          refused = strings.filter((x) => !guard(x));
        assert(taken.length && refused.length, name);
        const allows = readerOf(body(guard, NEAREST));
        assertEquals(taken.find((x) => !allows(x)), undefined, name);
        if (fit === "exact") {
          assertEquals(refused.find(allows), undefined, name);
        }
        if (fit === "loose") {
          assertThrows(() => body(guard), TypeError, "no exact form");
          assertEquals(body(is.Not(guard), NEAREST), {});
          continue;
        }
        const negated = body(is.Not(guard)),
          excludes = readerOf(negated.not as Schema);
        assertEquals(valuesOf("format", negated), [], name);
        assertEquals(refused.find(excludes), undefined, "not " + name);
        assertEquals(
          taken.find((x) => !excludes(x) && !(fit === "rare" && RARE.test(x))),
          undefined,
          "not " + name,
        );
      }
    });
  }

  it("is tried above for every guard that has a pattern", () => {
    const tried = FORMATS.flatMap(([names]) => names);
    const untried = READY_MADE.filter(([name, guard]) =>
      !tried.includes(name) && valuesOf("pattern", body(guard, NEAREST)).length
    );
    assertEquals(untried.map(([name]) => name), []);
  });

  it("allows a quoted name or an IP only where the guard does", () => {
    const verdicts = (options: { quoted?: true; ipLiteral?: true }) =>
      ['"a"@b.co', "a@[1.2.3.4]", "a b@c.de"].map(
        readerOf(body(is.EmailOf(options))),
      );
    assertEquals(verdicts({ quoted: true }), [true, false, false]);
    assertEquals(verdicts({ ipLiteral: true }), [false, true, false]);
    assertEquals(verdicts({ quoted: true, ipLiteral: true }), [
      true,
      true,
      false,
    ]);
  });

  it("reads 10 MB of Base64", () => {
    const allows = readerOf(body(is.Base64)), long = "Zm9v".repeat(2_500_000);
    assertEquals([long, long + "Zg==", long + "Z", long + "Zm9!"].map(allows), [
      true,
      true,
      false,
      false,
    ]);
  });
});

describe("a format", () => {
  it("is named where JSON Schema has a name for it", () => {
    const named = READY_MADE.map((
      [name, guard],
    ) => [name, valuesOf("format", body(guard, NEAREST)).join()]);
    assertEquals(Object.fromEntries(named.filter(([, format]) => format)), {
      Email: "email",
      "plain email": "email",
      "quoted email": "email",
      "email at an IP": "email",
      Hostname: "hostname",
      Ip: "ipv4,ipv6",
      Ipv4: "ipv4",
      Ipv6: "ipv6",
      Uri: "uri",
      UrlString: "uri",
      HttpUrl: "uri",
      UrlOf: "uri",
      IsoDate: "date",
      IsoTime: "time",
      IsoDateTime: "date-time",
      IsoTimestamp: "date-time",
      IsoDuration: "duration",
      ...Object.fromEntries(
        ["", "V1", "V3", "V4", "V5", "V6", "V7"].map((
          version,
        ) => ["Uuid" + version, "uuid"]),
      ),
    });
  });

  it("is written briefly", () => {
    const hex = "[\\da-fA-F]";
    assertEquals(
      body(is.UuidV4).pattern,
      `^${hex}{8}-${hex}{4}-4${hex}{3}-[89abAB]${hex}{3}-${hex}{12}$`,
    );
    assertEquals(body(is.HexOf(4)), {
      ...STRING,
      minLength: 4,
      maxLength: 4,
      pattern: `^${hex}+$`,
    });
    assertEquals(body(is.HttpMethodOf("get")), {
      ...STRING,
      pattern: "^[Gg][Ee][Tt]$",
    });
    assertEquals(body(is.IsoDate), { ...STRING, format: "date" });
    assertEquals(body(is.HttpUrl, NEAREST), { ...STRING, format: "uri" });
    assertEquals(body(is.JsonString, NEAREST), STRING);
    assertEquals(body(is.Ean13, NEAREST), { ...STRING, pattern: "^\\d{13}$" });
    assertEquals(body(is.SafeIntegerString, NEAREST), {
      ...STRING,
      pattern: "^-?\\d+$",
    });
    assertEquals(body(is.EmailOf({ international: true }), NEAREST), {
      ...STRING,
      pattern: "@",
      maxLength: 254,
    });
  });

  it("is itself again when negated twice", () => {
    assertEquals(body(is.Not(is.ArrayOf(is.Not(is.IsoDate)))), {
      not: { type: "array", items: { not: body(is.IsoDate) } },
    });
  });

  it("has no lookaround, which RE2 refuses", () => {
    const patterns = READY_MADE.flatMap(([, guard]) =>
      valuesOf("pattern", body(is.TupleOf([guard, is.Not(guard)]), NEAREST))
    );
    assert(patterns.length > 60);
    assertEquals(patterns.filter((pattern) => /\(\?<?[=!]/.test(pattern)), []);
  });

  it("has no Unicode escape in OpenAPI 3.0", () => {
    const patterns = READY_MADE.flatMap(([, guard]) =>
      valuesOf(
        "pattern",
        body(is.TupleOf([guard, is.Not(guard)]), {
          ...NEAREST,
          target: "openapi-3.0",
        }),
      )
    );
    assert(patterns.length > 60);
    assertEquals(patterns.filter((pattern) => /\\[pPu]\{/.test(pattern)), []);
  });
});

describe("a string's own rules", () => {
  const matching = (pattern: RegExp) => is.StringOf({ minLength: 1, pattern });
  const ANY = { ...STRING, minLength: 1 };

  it("are escaped, and all kept", () => {
    assertEquals(body(is.StringOf({ endsWith: ".tar.gz" })), {
      ...STRING,
      pattern: "\\.tar\\.gz$",
    });
    assertEquals(
      body(
        is.StringOf({
          maxLength: 30,
          pattern: /\d/,
          startsWith: "^$",
          endsWith: "(a|b)",
          includes: "\\*+?[]{}/-",
        }),
      ),
      {
        ...STRING,
        maxLength: 30,
        pattern: "\\d",
        allOf: ["^\\^\\$", "\\(a\\|b\\)$", "\\\\\\*\\+\\?\\[\\]\\{\\}\\/-"].map(
          (pattern) => ({ ...STRING, pattern }),
        ),
      },
    );
  });

  it("keep a pattern only where its readers take it to mean the same", () => {
    const openApi = { target: "openapi-3.0" } as const,
      llm = { profile: "llm" } as const;
    const kept = [
      [/a/dgu, {}],
      [/\p{L}/u, {}],
      [/(?=a)(a)\1/, {}],
      [/\\p{2}/, openApi],
      [/\(?=\\1/, llm],
      [/(?<a>b)\d/, llm],
      [/(\d?=)/, llm],
    ] as const;
    for (const [pattern, options] of kept) {
      assertEquals(body(matching(pattern), options), {
        ...ANY,
        pattern: pattern.source,
      });
    }
    const dropped = [
      [/a/i, {}],
      [/a/m, {}],
      [/a/s, {}],
      [/\-/, {}],
      [new RegExp("\\p{L}"), {}],
      [new RegExp("\\u{61}"), {}],
      [/\p{L}/u, openApi],
      [/\P{L}/u, openApi],
      [/\u{61}/u, openApi],
      [/(?=a)/, llm],
      [/(?!a)/, llm],
      [/(?<=a)/, llm],
      [/(a)\1/, llm],
      [/(?<a>b)\k<a>/, llm],
    ] as const;
    for (const [pattern, options] of dropped) {
      assertThrows(
        () => body(matching(pattern), options),
        TypeError,
        "is.StringOf at the root",
      );
      assertEquals(
        body(matching(pattern), { ...options, ...NEAREST }),
        ANY,
        `${pattern}`,
      );
    }
  });
});
