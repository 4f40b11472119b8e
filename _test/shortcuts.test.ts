// Each quick way to a verdict or a result, held against the long one.
import { assert, assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { runInNewContext } from "node:vm";
import fc from "fast-check";
import { as, describeGuard, is, type Predicate, validate } from "@proven/is";
import { compile } from "@proven/is/compile";
import { parse, tryParse } from "@proven/is/parse";
import { toValidator } from "@proven/is/schema";
import { accepts, boom, hostile, rejects, revoked } from "./support/check.ts";
import { Dice } from "./support/dice.ts";
import { fix, parsed, refusals } from "./support/parsed.ts";
import { AWKWARD_KEYS, trials } from "./support/random_guards.ts";

type Guard = Predicate<unknown>;

const { ObjectOf: O, ArrayOf: A, UnionOf: U, LiteralOf: L } = is;

/** Holds `guard` to `rule` on random strings, of which enough must pass and enough fail. */
function follows(
  guard: Guard,
  rule: (x: string) => boolean,
  make: (dice: Dice) => string,
): void {
  const dice = new Dice(17), seen = [0, 0];
  for (let i = 0; i < 20_000; i++) {
    const x = make(dice), due = rule(x);
    assertEquals(guard(x), due, JSON.stringify(x));
    seen[+due]++;
  }
  assert(Math.min(...seen) > 1000, `${seen}`);
}

describe("a URL", () => {
  const LABELS = [
    ..."a example com x1 1 255 256 09 0x 0xa 0xg 1a xn xn--a xn--mnchen-3ya"
      .split(" "),
    ...["", "A", "a_b", "a b", "%41", "%zz", "ü", "\u00ad", "a@b", "[::1]"],
  ];
  const TAILS = [
    "",
    "/",
    "?",
    "#",
    "\\",
    " ",
    "\n",
    "/%",
    "/ü\ud800\0",
    "@a",
    ":",
  ];

  function nearUrl(dice: Dice): string {
    const scheme = dice.oneIn(4)
      ? dice.pick([
        "",
        "HTTP://",
        "http:",
        " https://",
        "ftp://",
        "a:",
        "httpss://",
      ])
      : dice.pick(["http://", "https://"]);
    const host = dice.list(
      0,
      3,
      () => dice.pick(LABELS) + dice.pick([...".....-"]),
    );
    const last = dice.oneIn(2) ? "com" : dice.pick(LABELS);
    const port = dice.pick([
      "",
      "",
      "",
      ":",
      ":0",
      ":9999",
      ":65535",
      ":65536",
      ":8a",
    ]);
    return scheme + host.join("") + last + port + dice.pick(TAILS) +
      dice.pick(TAILS);
  }

  function protocolOf(x: string): string | undefined {
    try {
      return new URL(x).protocol;
    } catch {
      return undefined;
    }
  }

  // So many runs also make the calling code hot, where Node 20's `canParse` errs.
  it("is one if the runtime's parser takes it", () =>
    follows(is.UrlString, (x) => !!protocolOf(x), nearUrl));

  it("has the protocol that the parser reads", () => {
    follows(is.HttpUrl, (x) => /^https?:$/.test(`${protocolOf(x)}`), nearUrl);
    for (const name of ["http", "https"]) {
      const guard = is.UrlOf({ protocols: [name] });
      follows(guard, (x) => protocolOf(x) === name + ":", nearUrl);
    }
  });

  it("may have millions of labels", () => {
    const x = `https://${"a.".repeat(3e6)}com/`;
    assertEquals(is.UrlString(x), !!protocolOf(x));
  });

  it("is judged without canParse too, and is none without a parser", () => {
    const original = URL, globals = globalThis as { URL: unknown };
    try {
      globals.URL = function (x: string) {
        return new original(x);
      };
      assertEquals(["ftp://a", "ftp://["].map(is.UrlString), [true, false]);
      globals.URL = undefined;
      assert(!is.UrlString("https://example.com/"));
    } finally {
      globals.URL = original;
    }
  });
});

describe("an IPv6 address", () => {
  function isByGroups(x: string): boolean {
    const [last] = /[^:]*$/.exec(x)!;
    const text = is.Ipv4(last) ? x.slice(0, -last.length) + "0:0" : x;
    const halves = text.split("::");
    const groups = halves.flatMap((half) => half ? half.split(":") : []);
    return groups.every((group) => /^[\da-f]{1,4}$/i.test(group)) &&
      (halves.length === 1
        ? groups.length === 8
        : halves.length === 2 && groups.length < 8);
  }

  it("is eight groups, or fewer and one gap", () =>
    follows(is.Ipv6, isByGroups, (dice) => {
      const groups = dice.list(
        0,
        9,
        () =>
          dice.oneIn(12)
            ? dice.pick(["", "", "12345", "g", "_", "1.2.3.4"])
            : dice.pick(["0", "aB", "ffff"]),
      );
      if (dice.oneIn(4)) {
        groups.push(dice.pick(["1.2.3.4", "1.2.3", "01.2.3.4"]));
      }
      const gap = dice.below(groups.length + 1);
      return dice.oneIn(3)
        ? groups.join(":")
        : `${groups.slice(0, gap).join(":")}::${groups.slice(gap).join(":")}`;
    }));
});

describe("an EAN-13", () => {
  const hasCheckDigit = (x: string) =>
    /^\d{13}$/.test(x) &&
    [...x].reduce((sum, digit, i) => sum + +digit * (i % 2 ? 3 : 1), 0) % 10 ===
      0;

  it("has the check digit of the standard's sum", () =>
    follows(
      is.Ean13,
      hasCheckDigit,
      (dice) =>
        dice.list(13, 13 + +dice.oneIn(9), () =>
          dice.oneIn(99) ? ":" : dice.below(10)).join(""),
    ));
});

describe("a date", () => {
  const withTime = <T extends object>(x: T, getTime: unknown) =>
    Object.assign(x, { getTime });
  const kinds: [
    string,
    (time: number) => unknown,
    isDate: boolean,
    isValid?: boolean,
  ][] = [
    ["as it comes", (time) => new Date(time), true],
    ["of a subclass", (time) => new (class extends Date {})(time), true],
    [
      "from another realm",
      (time) => runInNewContext(`new Date(${time})`),
      true,
    ],
    [
      "with a getTime of its own",
      (time) => withTime(new Date(time), () => NaN),
      true,
      false,
    ],
    ["with no getTime", (time) => withTime(new Date(time), undefined), true],
    ["behind a bare proxy", (time) => new Proxy(new Date(time), {}), false],
    ["that only inherits", () => Object.create(Date.prototype), false],
    ["that borrows getTime", () => withTime({}, Date.prototype.getTime), false],
    ["that is revoked", (time) => revoked(new Date(time)), false],
  ];
  for (const [name, make, isDate, isValid = isDate] of kinds) {
    it(name, () => {
      for (const time of [0, -1, 8.64e15, NaN]) {
        const x = make(time);
        assertEquals([is.Date(x), is.ValidDate(x)], [
          isDate,
          isValid && !Number.isNaN(time),
        ]);
      }
    });
  }
});

describe("validate", () => {
  const random = trials({
    keys: [...AWKWARD_KEYS, Symbol("s")],
    leaves: [
      [is.String, ""],
      [is.Port, 80],
      [is.Undefined, undefined],
      [as.Message(is.Email, "Mine"), "a@b.co"],
      [(x): x is number => x === 7, 7],
    ],
  });
  const withoutMessage = ({ message: _, ...issue }: { message: string }) =>
    issue;

  it("lists the issues that the smaller explainers do, up to any limit", () => {
    let several = 0;
    fc.assert(
      fc.property(random, ([{ guard }, values]) => {
        const inner = A(O({ a: guard, b: as.ExactOptional(guard) }));
        const whole = O({
          list: inner,
          other: as.Message(O({ c: guard }), "Whole"),
        });
        const items = [...values, hostile()].map((a) => ({ a }));
        const x = { list: [...items, hostile(), { b: values[0] }], other: 1 };
        const { issues = [] } = toValidator(whole)["~standard"].validate(x);
        if (issues.length > 3) several++;
        for (const each of [whole, compile(whole)]) {
          for (const maxIssues of [1, 3, 100]) {
            const result = validate(x, each, { maxIssues });
            assertEquals(
              result.ok ? [] : result.issues.map(withoutMessage),
              issues.slice(0, maxIssues).map(withoutMessage),
              describeGuard(guard),
            );
          }
        }
      }),
      { seed: 5, numRuns: 300 },
    );
    assert(several > 200);
  });

  it("asks about no field once it has enough issues", () => {
    const guard = O({ a: O({ p: is.String, q: is.String }), b: boom as never });
    const result = validate({ a: {}, b: 1 }, guard, { maxIssues: 2 });
    assertEquals(!result.ok && result.issues.length, 2);
  });

  it("keeps the message of a container, and of what is in it", () => {
    const guard = O({ a: as.Message(A(as.Message(is.Port, "Item")), "List") });
    const said = (a: unknown) => {
      const result = validate({ a }, guard);
      return !result.ok && result.issues[0].message;
    };
    assertEquals([said(1), said([-1])], ["List", "Item"]);
  });
});

describe("one parse leaves nothing to the next", () => {
  it("of a value that has changed since", () => {
    const tree = fix((self) => O({ n: is.Number, kids: A(self) }));
    const either = U([O({ n: is.Number }), O({ m: is.Null })]);
    const tested = U([
      is.Null,
      is.Refine(is.Unknown, (x) => is.Number((x as typeof node).n)),
    ]);
    const node = { n: 1 as unknown, kids: [] };
    for (const guard of [tree, either, tested]) {
      node.n = 1;
      parsed(guard, node);
      node.n = "1";
      assert(refusals(guard, node).length);
    }
  });

  it("of a list that has changed since", () => {
    const guard = fix((self) => A(U([is.Number, self]))), x: unknown[] = [1];
    parsed(guard, x);
    x[0] = "1";
    assert(refusals(guard, x).length);
  });

  it("of a wide object that has gained a key", () => {
    const guard = is.RecordOf(is.Number);
    const x = Object.fromEntries(
      Array.from({ length: 200 }, (_, i) => ["k" + i, i]),
    );
    parsed(guard, x);
    x.more = 1;
    assertEquals(parsed(guard, x), x);
  });

  it("of its limit on issues, or of an exception", () => {
    const guard = A(is.Refine(is.Number, (x) => x > 0 || boom()));
    parse([1], guard, { maxIssues: 1 });
    assertEquals(refusals(guard, ["a", "b"]).length, 2);
    assertThrows(() => parse([0], U([guard, is.Null])));
    assertThrows(() => parse([0], guard));
    assertEquals(refusals(guard, ["a", "b"]).length, 2);
  });

  it("or to one that a callback starts meanwhile", () => {
    const guard: Guard = A(
      is.Refine(
        is.Number,
        (x) => x < 2 || tryParse([1], guard, { maxIssues: 1 }).ok,
      ),
    );
    parsed(guard, [1]);
    assertEquals(refusals(guard, [2, "a", "b"]).length, 2);
  });
});

describe("a compiled object reader", () => {
  it("keeps the order of the keys, whichever are absent", () => {
    const keys = [..."abcde"], optional = as.Optional(is.Number);
    const guard = compile(
      O({ a: optional, b: optional, c: is.Number, d: optional, e: optional }),
    );
    for (let bits = 0; bits < 32; bits++) {
      const sent = keys.filter((key, i) => key === "c" || bits >> i & 1);
      const x = Object.fromEntries([...sent].reverse().map((key) => [key, 1]));
      assertEquals(Object.keys(parse(x, guard)), sent);
    }
  });

  it("calls a callback once, though a later field has a fault", () => {
    let calls = 0;
    const guard = compile(
      O({ a: is.Refine(is.Number, () => ++calls > 0), b: is.String }),
    );
    assert(!tryParse({ a: 1, b: 1 }, guard).ok);
    assertEquals(calls, 1);
  });
});

describe("parse", () => {
  it("asks no callback about a null that the whole may be", () => {
    assertEquals(parsed(is.NullableOf(boom as never), null), null);
  });

  it("makes no room for items that an array only claims", () => {
    const claiming = (length: number) =>
      new Proxy([1], {
        get: (list, key) => key === "length" ? length : Reflect.get(list, key),
      });
    for (const length of [1.5, 2 ** 32, Infinity]) {
      assertEquals(refusals(A(is.Number), claiming(length))[0], [
        "invalid_type",
        1,
      ]);
    }
  });

  it("blames the member whose tag is null by default", () => {
    const guard = U([
      O({ t: L("a"), s: is.String }),
      O({ t: as.Default(is.Null, null), n: is.Number }),
    ]);
    assertEquals(refusals(guard, { n: "x" }), [["invalid_type", "n"]]);
  });
});

describe("an empty default", () => {
  it("is a new value each time", () => {
    const guard = A(
      O({ list: as.Default(A(is.Null), []), bag: as.Default(is.Record, {}) }),
    );
    const [a, b] = parse([{}, {}], guard);
    assertEquals(a, { list: [], bag: {} });
    assert(a.list !== b.list && a.bag !== b.bag);
  });
});

describe("a union of hundreds", () => {
  it("finds the member for any tag, also within itself", () => {
    const tags = [
      NaN,
      0,
      null,
      "__proto__",
      ...Array.from({ length: 300 }, (_, i) => "t" + i),
    ];
    const guard = fix((self) =>
      U([
        ...tags.map((tag, i) =>
          O({ ["f" + i]: is.Number, tag: is.LiteralOneOf([tag]) })
        ),
        O({ tag: L("more"), next: self }),
        O({ untagged: is.True }),
      ])
    );
    const good = tags.map((tag, i) => ({ tag, ["f" + i]: 1 }));
    accepts(guard, ...good, { tag: "more", next: good[9] }, {
      tag: "t1",
      untagged: true,
    });
    rejects(guard, { tag: "t0", f5: 1 }, { tag: "t300", f4: 1 }, { f4: 1 }, {
      tag: "more",
      next: 1,
    });
  });
});
