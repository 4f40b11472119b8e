// Inputs and guards on which a careless engine takes more than linear time or memory.
//
// A case's `setUp(api, n)` returns the work to measure. If the case has a
// `json(n)`, the work gets that text, parsed. `form` limits it to one of our forms.
import { rows, small } from "../workloads/inputs.js";
import { fields, times } from "../workloads/repeat.js";
import { SHAPES } from "../workloads/shapes.js";

const listOf = (item, n) => `[${`${item},`.repeat(n - 1)}${item}]`;

function expect(outcome) {
  if (!outcome) throw new Error("a wrong outcome");
}

const nestedArrays = (depth) => ({
  n: 300_000,
  json: (n) => "[".repeat(depth) + listOf("[]", n) + "]".repeat(depth),
  setUp({ is, finish }) {
    const arrays = is.ArrayOf(is.Lazy(() => arrays)), guard = finish(arrays);
    return (x) => expect(guard(x));
  },
});

const parsing = (shape) => ({ builders, finish, parse }) => {
  if (!parse) return undefined;
  const guard = finish(SHAPES[shape](builders));
  return (x) => parse(x, guard);
};

/** An object guard of n objects, no two alike. */
const manyParts = ({ is, as }, n) =>
  is.ObjectOf(fields(n, (i) => [
    "part" + i,
    is.ObjectOf({
      ["id" + i]: is.Number,
      ["tags" + i]: is.ArrayOf(is.String),
      ["note" + i]: as.Optional(is.String),
    }),
  ]));

const reading = (reader, form) => ({
  about: `\`${reader}\` on a guard of n different objects`,
  n: 500,
  form,
  setUp(api, n) {
    const guard = manyParts(api, n);
    return () => {
      const result = api[reader](guard);
      // Engines put off compiling a function until it is called.
      expect(reader === "compile" ? !result({}) : result);
    };
  },
});

export const CASES = {
  "recursive-intersection": {
    about:
      "`ensure` with three intersected objects, two with the same recursive list: 50 children lack a key, and two other lists have n wrong items",
    n: 20_000,
    json: (n) =>
      `{"id":1,"children":${listOf(`{"children":[]}`, 50)},"a":${
        listOf(0, n)
      },"b":${listOf(0, n)}}`,
    setUp({ as, is, ensure, finish, AssertError }) {
      const children = is.ArrayOf(is.Lazy(() => node));
      const strings = as.Optional(is.ArrayOf(is.String));
      const node = is.IntersectionOf([
        is.ObjectOf({ id: is.Number, children }),
        is.ObjectOf({ children, a: strings }),
        is.ObjectOf({ b: strings }),
      ]);
      const guard = finish(node);
      return (x) => {
        try {
          ensure(x, guard);
        } catch (error) {
          if (error instanceof AssertError) return;
          throw error;
        }
        expect(false);
      };
    },
  },
  "all-issues": {
    about:
      "`validate` with no limit on issues, and two intersected objects whose lists have n wrong items each",
    n: 20_000,
    json: (n) => `{"a":${listOf(0, n)},"b":${listOf(0, n)}}`,
    setUp({ is, finish, validate }, n) {
      const strings = is.ArrayOf(is.String);
      const guard = finish(is.IntersectionOf([
        is.ObjectOf({ a: strings }),
        is.ObjectOf({ b: strings }),
      ]));
      return (x) =>
        expect(
          validate(x, guard, { maxIssues: Infinity }).issues.length === 2 * n,
        );
    },
  },
  "untagged-union": {
    about:
      "`validate` with an untagged union of 50 small objects, on an object of n other keys",
    n: 10_000,
    json: (n) => JSON.stringify(fields(n, (i) => ["other" + i, i])),
    setUp({ is, finish, validate }) {
      const guard = finish(is.UnionOf(
        times(
          50,
          (i) =>
            is.ObjectOf({ ["id" + i]: is.Number, ["name" + i]: is.String }),
        ),
      ));
      return (x) => expect(!validate(x, guard).ok);
    },
  },
  "json-value": {
    about: "`is.JsonValue` on a list of n zeros",
    n: 500_000,
    json: (n) => listOf(0, n),
    setUp({ is, finish }) {
      const guard = finish(is.JsonValue);
      return (x) => expect(guard(x));
    },
  },
  "shallow-arrays": {
    about: "a recursive array guard on a list of n empty arrays",
    ...nestedArrays(0),
  },
  "deep-arrays": {
    about: "the same list, 17 levels down",
    ...nestedArrays(17),
  },
  "parse-many-objects": {
    about: "`parse` on each of n inputs of object, keeping the results",
    n: 10_000,
    json: (n) => JSON.stringify(times(n, small)),
    setUp(api) {
      const parseOne = parsing("object")(api);
      return parseOne && ((list) => list.map(parseOne));
    },
  },
  "parse-many-rows": {
    about: "`parse` on a list of n rows",
    n: 10_000,
    json: (n) => JSON.stringify(rows(n)),
    setUp: parsing("rows"),
  },
  "parse-deep-union": {
    about:
      "`tryParse` with a union of a recursive object and `is.JsonValue`, on an object n levels deep; 10n is past the depth limit",
    n: 900,
    json: (n) => '{"n":'.repeat(n) + "0" + "}".repeat(n),
    setUp({ is, finish, tryParse }, n) {
      if (!tryParse) return undefined;
      const node = is.UnionOf([
        is.ObjectOf({ n: is.Lazy(() => node) }),
        is.JsonValue,
      ]);
      const guard = finish(node);
      return (x) => expect(tryParse(x, guard).ok === n <= 1000);
    },
  },
  "parse-joined-unions": {
    about:
      "the first `parse` with an intersection of n unions of two objects, on an object that fits both members of each and has one more key; input times guard is ×100",
    n: 16,
    json: (n) => JSON.stringify({ ...fields(n, (i) => ["a" + i, i]), z: 0 }),
    setUp({ as, is, finish, parse }, n) {
      if (!parse) return undefined;
      const guard = finish(is.IntersectionOf(times(n, (i) =>
        is.UnionOf([
          is.ObjectOf({ ["a" + i]: is.Number }),
          is.ObjectOf({ ["b" + i]: as.Optional(is.Number) }),
        ]))));
      return (x) => expect(Object.keys(parse(x, guard)).length === n);
    },
  },
  "compile-parts": reading("compile", "compiled"),
  "describe-parts": reading("describeGuard", "plain"),
  "schema-parts": reading("toJsonSchema", "plain"),
  "schema-chain": {
    about:
      "`toJsonSchema` on n object guards, each linked to the next by `Lazy`",
    n: 400,
    form: "plain",
    setUp({ as, is, toJsonSchema }, n) {
      const chain = times(n, (i) =>
        is.ObjectOf({
          ["id" + i]: is.Number,
          next: as.Optional(is.Lazy(() => chain[(i + 1) % n])),
        }));
      return () => expect(toJsonSchema(chain[0]));
    },
  },
  "compile-shared": {
    about: "`compile` on a guard of n objects that share the guard of large",
    n: 200,
    form: "compiled",
    setUp({ builders, compile, is }, n) {
      const shared = SHAPES.large(builders);
      const guard = is.ObjectOf(fields(n, (i) => [
        "part" + i,
        is.ObjectOf({ ["id" + i]: is.Number, shared }),
      ]));
      return () => expect(!compile(guard)({}));
    },
  },
};
