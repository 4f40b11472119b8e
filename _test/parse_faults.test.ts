// Inputs on which a parser may let unchecked data through, or refuse good data.
import { assert, assertEquals, assertStrictEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import process from "node:process";
import { as, defineGuard, is, type Predicate, validate } from "@proven/is";
import { compile } from "@proven/is/compile";
import { parse, tryParse } from "@proven/is/parse";
import { nested } from "./support/check.ts";
import { fix, parsed, refusals, refused } from "./support/parsed.ts";
import { withPatched } from "./support/patch.ts";

type Guard = Predicate<unknown>;

const { ObjectOf: O, UnionOf: U, IntersectionOf: I, ArrayOf: A, LiteralOf: L } =
  is;
const TEXT = { from: "text" } as const;
const isA = O({ a: is.Number });

describe("a value that no member of a union accepts", () => {
  it("is refused, though a copy for one member would suit another", () => {
    const isId = O({ id: is.Number }), id = { $ne: null };
    const rows: [Guard, object][] = [
      [
        U([
          O({ kind: as.Optional(L("all")) }),
          O({ kind: L("tag"), tag: is.String }),
          isId,
        ]),
        { kind: "no", id },
      ],
      [
        U([
          O({ kind: L("a"), sub: as.Optional(L(1)) }),
          O({ kind: L("a"), sub: L(2) }),
          isId,
        ]),
        { kind: "a", sub: 3, id },
      ],
      [U([O({ kind: L("a"), id: is.String }), is.StrictOf(O({}))]), {
        kind: "b",
        id,
      }],
    ];
    for (const [guard, x] of rows) {
      assertEquals(
        { ok: false, issues: refused(guard, x) },
        validate(x, guard) as unknown,
      );
    }
  });
});

describe("a member of an intersection that parse cannot see into", () => {
  const isPatch = is.PartialOf(O({ name: is.String }));

  it("judges the copy if it is ours", () => {
    for (
      const whole of [
        is.NonEmptyObject,
        is.NonEmpty,
        is.Not(is.EmptyObject),
        is.Including(true),
      ]
    ) {
      for (
        const guard of [
          I([isPatch, whole]),
          I([whole, U([isPatch, is.PartialOf(isA)])]),
        ]
      ) {
        assertEquals(refused(guard, { admin: true }).map(({ path }) => path), [
          [],
        ]);
        assertEquals(
          refused(O({ in: guard }), { in: { admin: true } }).length,
          1,
        );
      }
    }
    const guard = I([isPatch, is.NonEmptyObject]);
    assertEquals(refusals(guard, { admin: true }), [["invalid_length"]]);
    assertEquals(parsed(guard, { name: "a", admin: true }), { name: "a" });
    assertEquals(refusals(guard, process.env), [["invalid_length"]]);
    assertEquals(
      refusals(I([O({ in: isPatch }), O({ in: is.NonEmptyObject })]), {
        in: { admin: true },
      }),
      [["invalid_length", "in"]],
    );
  });

  it("keeps only the keys or methods that it names", () => {
    const method = () => {};
    const methods = (...names: PropertyKey[]) =>
      Object.fromEntries(names.map((name) => [name, method]));
    const ofSets = methods(
      "has",
      "keys",
      "values",
      "entries",
      "forEach",
      "delete",
      "clear",
      "add",
      Symbol.iterator,
    );
    const rows: [Guard, object][] = [
      [is.HasKey("id"), { id: 1 }],
      [is.HasOwn("id", 0), { id: 1, 0: undefined }],
      [U([is.HasKey("none"), is.HasKey("id")]), { id: 1 }],
      [is.PromiseLike, methods("then")],
      [is.NodeStream, methods("pipe", "on")],
      [is.Iterable, methods(Symbol.iterator)],
      [is.AsyncIterator, methods("next", Symbol.asyncIterator)],
      [is.AsyncIterableIterator, methods("next", Symbol.asyncIterator)],
      [is.Disposable, methods(Symbol.dispose)],
      [is.AsyncDisposable, methods(Symbol.asyncDispose)],
      [is.Observable, methods("subscribe", "@@observable")],
      [is.CustomJsonable, methods("toJSON")],
      [is.ArrayLike, { length: 0 }],
      [is.ArrayLikeObject, { length: 0 }],
      [is.TemplateObject, { raw: [] }],
      [is.ReadonlySetLike, { size: 0, ...methods("has", "keys") }],
      [is.SetLike, { size: 0, ...ofSets }],
      [is.ToStringTagOf("Mine"), { [Symbol.toStringTag]: "Mine" }],
    ];
    for (const [member, kept] of rows) {
      assertEquals(parsed(I([isA, member]), { ...kept, a: 1, admin: true }), {
        a: 1,
        ...kept,
      });
    }
    const alone = { id: 1, more: 1 };
    assertStrictEquals(parse(alone, I([is.HasKey("id"), is.Record])), alone);
  });

  it("gets an instance itself only if that must stay one", () => {
    class User {
      a: unknown = 1;
      admin = true;
      get id() {
        return 7;
      }
      close() {}
      get [Symbol.toStringTag]() {
        return "User";
      }
    }
    const user = new User();
    for (
      const member of [
        is.InstanceOf(User),
        is.Closable,
        is.ToStringTagOf("User"),
        (x: unknown): x is User => x instanceof User,
      ]
    ) {
      const guard = I([isA, member as Guard]);
      assertStrictEquals(parse(user, guard), user);
      assertEquals(
        refusals(guard, Object.assign(new User(), { a: "1" }), TEXT),
        [["invalid_type", "a"]],
      );
    }
    assertEquals(parsed(I([isA, is.HasKey("id")]), user), { a: 1, id: 7 });
    assertEquals(parsed(I([isA, is.Object]), user), { a: 1 });
    const bytes = new Uint8Array(3);
    assertStrictEquals(
      parse(bytes, I([O({ length: L(3) }), is.Uint8Array])),
      bytes,
    );
  });

  it("gets all keys, if it is the user's and the copy fails it", () => {
    const hasId = (x: unknown): x is object => "id" in (x as object);
    const defined = defineGuard<unknown>()((x, ok) =>
      hasId(x) ? ok(x) : undefined
    );
    const isKnown = O({ in: isA, n: as.Optional(is.Number) });
    const x = { in: { a: 1, z: 1 }, id: 1, z: 1 };
    for (const member of [hasId, defined, as.Message(hasId, "No")]) {
      const guard = I([isKnown, member]);
      assertEquals(parsed(guard, { ...x, n: "" }, TEXT), {
        ...x,
        in: { a: 1 },
      });
      assertEquals(refusals(guard, { in: { a: 1 } }), [["invalid_type"]]);
    }
    assertEquals(parsed(I([isKnown, (_: unknown): _ is unknown => true]), x), {
      in: { a: 1 },
    });
    assertEquals(
      refusals(I([is.RecordOf(is.Number), hasId]), { id: "" }, TEXT),
      [["invalid_type"]],
    );
    assertEquals(refusals(I([isKnown, is.Refine(is.Object, hasId)]), x), [[
      "custom",
    ]]);
  });
});

describe("a value whose data is not in its keys", () => {
  const isPage = O({ size: as.Default(is.Integer, 20) });
  const guards: Guard[] = [
    isPage,
    O({ id: is.String }),
    is.RecordOf(is.String),
    is.NullableOf(isPage),
    I([isPage, O({})]),
    U([O({ kind: L("a") }), O({ kind: L("b") })]),
  ];

  it("names the option from, if it is a query, a form or headers", () => {
    const form = new FormData();
    form.set("size", "50");
    for (
      const x of [
        new URLSearchParams("size=50"),
        form,
        new Headers({ size: "50" }),
      ]
    ) {
      for (const guard of guards) {
        const issues = refused(guard, x);
        assertEquals(issues.map(({ path }) => path), [[]]);
        assert(issues[0].message.includes('from: "text"'), issues[0].message);
      }
      assertEquals(refusals(O({ in: isPage }), { in: x }), [[
        "invalid_type",
        "in",
      ]]);
      assertStrictEquals(parse(x, U([isPage, is.Object])), x);
      assertEquals(
        refused(U([is.String, is.Lazy(() => is.Null)]), x)[0].message.includes(
          "from",
        ),
        false,
      );
    }
  });

  it("is said to have a body that was not read", () => {
    const request = new Request("http://localhost/", {
      method: "POST",
      body: "{}",
    });
    for (const x of [request, new Response("{}")]) {
      for (const guard of guards) {
        assert(refused(guard, x)[0].message.endsWith("was not read"));
      }
    }
    assertEquals(parsed(O({ method: is.String }), request), { method: "POST" });
  });

  it("is said to be a promise that was not awaited", () => {
    class Query {
      then() {}
    }
    for (const x of [Promise.resolve({ size: 50 }), new Query()]) {
      for (const guard of [...guards, O({ toString: is.Function })]) {
        for (const options of [{}, TEXT]) {
          assert(refused(guard, x, options)[0].message.includes("not awaited"));
        }
      }
    }
    const job = Object.assign(Promise.resolve(), { size: 5 });
    assertEquals(parsed(O({ ...isPage.predObj, b: is.Undefined }), job), {
      size: 5,
    });
    assertEquals(parsed(isPage, { then() {} }), { size: 20 });
  });
});

describe("a blank", () => {
  const note = (v: Guard, query = "note=") =>
    parsed(O({ note: v }), new URLSearchParams(query), TEXT);

  it("is a list of one where the item takes it", () => {
    assertEquals(note(A(is.String)), { note: [""] });
    assertEquals(note(A(is.String), "note=+"), { note: [" "] });
    assertEquals(note(as.Optional(A(is.String))), { note: [""] });
    assertEquals(note(is.SetOf(is.String)), { note: new Set([""]) });
    assertEquals(note(is.TupleOf([is.String])), { note: [""] });
    assertEquals(note(A(A(is.String))), { note: [[""]] });
  });

  it("is absent where the item does not", () => {
    assertEquals(note(as.Optional(A(is.Email))), {});
    assertEquals(note(as.Optional(A(as.Optional(is.Number)))), {});
    assertEquals(note(is.NullableOf(A(is.Number))), { note: null });
  });

  it("is the empty file of a posted form, on every runtime", async () => {
    const body =
      '--b\r\nContent-Disposition: form-data; name="f"; filename=""\r\n' +
      "Content-Type: application/octet-stream\r\n\r\n\r\n--b--\r\n";
    const headers = { "content-type": "multipart/form-data; boundary=b" };
    const form = await new Response(body, { headers }).formData();
    for (const file of [is.File, is.Blob, A(is.File)] as Guard[]) {
      assertEquals(parsed(O({ f: as.Optional(file) }), form, TEXT), {});
      assertEquals(refusals(O({ f: file }), form, TEXT), [[
        "missing_key",
        "f",
      ]]);
    }
  });
});

describe("text that two members read in two ways", () => {
  it("is ambiguous, whatever other member passes", () => {
    const guard = U([is.RecordOf(is.Boolean), isA, O({})]);
    assertEquals(
      refused(guard, { a: "1" }, TEXT).map((
        { code, path, expected },
      ) => [code, path, expected]),
      [[
        "invalid_format",
        ["a"],
        "text that is not both a number and a boolean",
      ]],
    );
  });
});

describe("a callback", () => {
  it("runs once on a value that it refuses, and sees the copy", () => {
    const wrappers: ((p: Guard) => Guard)[] = [
      (p) => p,
      (p) => is.NullableOf(p),
      (p) => U([p, O({ b: is.String })]),
      (p) => I([p, O({})]),
      (p) => I([U([isA, O({})]), p]),
      (p) => is.Lazy(() => as.Message(p, "No")),
    ];
    for (const wrap of wrappers) {
      const seen: unknown[] = [];
      const guard = O({ p: wrap(is.Refine(isA, (x) => !seen.push(x))) });
      assertEquals(refusals(guard, { p: { a: 1, z: 1 } }), [["custom", "p"]]);
      // Once plain, and once compiled.
      assertEquals(seen, [{ a: 1 }, { a: 1 }]);
    }
  });
});

describe("a deep value", () => {
  const depthOf = (x: unknown, depth = 0): number => {
    for (; x; depth++) x = (x as { k?: unknown[] }).k?.[0];
    return depth;
  };
  const untagged = (self: Guard) => {
    const k = as.Optional(A(self));
    return U([O({ k, a: is.Number }), O({ k, b: is.Number })]);
  };
  const chain = (depth: number) =>
    nested(depth - 1, { b: 1 }, (x) => ({ k: [x], b: 1, z: 1 }));

  it("is copied as far as the guard accepts it", () => {
    const plain = fix(untagged);
    for (const guard of [plain, compile(plain)]) {
      assertEquals(depthOf(parse(chain(1001), guard)), 1001);
      assertEquals(refusals(guard, chain(1002)), [["too_deep", "k", 0]]);
    }
  });

  it("is too deep for validate too, though the stack ends while it tidies up", () => {
    const guard = fix(untagged),
      x = chain(1002),
      original = Map.prototype.delete;
    // Each table of verdicts fails once, at its deepest entry.
    const ends = new Set<unknown>();
    function remove(this: Map<unknown, unknown>, key: unknown): boolean {
      if (ends.has(this)) return original.call(this, key);
      ends.add(this);
      throw new RangeError("Maximum call stack size exceeded");
    }
    const result = withPatched(
      Map.prototype,
      "delete",
      remove,
      () => validate(x, guard),
    );
    assertEquals(
      !result.ok && result.issues.map(({ code, path }) => [code, ...path]),
      [["too_deep", "k", 0]],
    );
  });

  it("is too deep, and nothing else, wherever the stack ends", () => {
    for (let layers = 8; layers < 40; layers++) {
      const guard = fix((self) =>
        untagged(
          nested(layers, self, (inner) =>
            is.Refine(inner as Guard, () =>
              true)) as Guard,
        )
      );
      const result = tryParse(chain(1000), guard);
      if (result.ok) assertEquals(depthOf(result.value), 1000);
      else assertEquals(result.issues.map(({ code }) => code), ["too_deep"]);
    }
  });

  it("counts the levels of is.JsonValue with those of Lazy", () => {
    const guard = fix((self) =>
      U([
        O({ k: self }),
        O({ json: is.JsonValue }),
        is.Lazy(() => A(is.JsonValue)),
      ])
    );
    for (
      const wrap of [(json: unknown) => ({ json }), (json: unknown) => [json]]
    ) {
      for (const depth of [499, 500, 501]) {
        const x = nested(
          500,
          wrap(nested(depth, 1, (item) => [item])),
          (k) => ({ k }),
        );
        assertEquals(
          [tryParse(x, guard).ok, guard(x)],
          Array(2).fill(depth <= 500),
        );
      }
    }
  });

  it("is taken if the guard accepts it before it goes too deep", () => {
    const isChain = fix((self) => O({ k: as.Optional(A(self)) }));
    const x = chain(1100);
    assertEquals(parsed(U([O({ b: is.Number }), isChain]), x), { b: 1 });
    assertEquals(
      parsed(
        U([
          O({ a: is.Number, ...(isChain as typeof isA).predObj as object }),
          O({}),
        ]),
        x,
      ),
      {},
    );
    for (
      const deep of [
        isChain,
        I([isChain, O({})]),
        U([isChain]),
        is.JsonValue,
        is.Not(isChain),
      ]
    ) {
      assertEquals(refusals(U([deep, O({})]), x)[0][0], "too_deep");
    }
  });

  it("is read once, though each level could try is.JsonValue on it", () => {
    const guard = fix((self) => U([O({ n: self }), is.JsonValue]));
    let reads = 0;
    const counted = (x: object) =>
      new Proxy(x, { get: (x, key) => (reads++, x[key as never]) });
    const deep = (depth: number, leaf: unknown) =>
      nested(depth, leaf, (n) => counted({ n, z: 1 }));
    const rows: [unknown, boolean][] = [
      [deep(9000, 1), false],
      [deep(900, 1), true],
      [deep(900, { n: 1, z: deep(2000, 1) }), true],
    ];
    for (const [x, ok] of rows) {
      reads = 0;
      assertEquals(tryParse(x, guard).ok, ok);
      assert(reads < 20_000, `${reads} reads`);
    }
  });
});

describe("a default within its own guard", () => {
  it("is filled in only where that ends", () => {
    const members: ((tail: Guard) => Guard)[] = [
      (tail) => O({ head: is.Number, tail }),
      (tail) => O({ tail, head: is.Number }),
      (tail) => O({ other: tail, tail, head: is.Number }),
    ];
    for (const member of members) {
      const self: Guard = is.Lazy(() => guard);
      const guard: Guard = as.Default(U([member(self), O({})]), () => ({}));
      assertEquals([parsed(guard, {}), parsed(guard, undefined)], [{}, {}]);
      assertEquals(parsed(guard, { head: 1, other: {} }), {
        ...parsed(member(O({})), { head: 1, other: {}, tail: {} }) as object,
      });
    }
  });
});

describe("an intersection of unions", () => {
  const either = (i: number) =>
    U([O({ ["a" + i]: is.Number }), O({ ["b" + i]: as.Optional(is.Number) })]);

  it("does not multiply their members", () => {
    const guard = I(Array.from({ length: 24 }, (_, i) => either(i)));
    const good = Object.fromEntries(
      Array.from({ length: 24 }, (_, i) => ["a" + i, i]),
    );
    assertEquals(parsed(guard, { ...good, z: 1 }), good);
    assertEquals(refusals(guard, { ...good, a3: "", b3: "" }), [[
      "invalid_type",
      "a3",
    ]]);
  });

  it("does not multiply them from one level to the next", () => {
    const both = (k: unknown) => I([either(0), O({ k: k as Guard })]);
    const rivals = (k: unknown) =>
      U([O({ k: k as Guard, a0: is.Number }), O({ k: k as Guard })]);
    for (const wrap of [both, rivals]) {
      const guard = nested(40, is.Null, wrap) as Guard;
      assertEquals(
        parse(nested(40, null, (k) => ({ k, a0: 1, z: 1 })), guard),
        nested(40, null, (k) => ({ k, a0: 1 })),
      );
    }
  });
});
