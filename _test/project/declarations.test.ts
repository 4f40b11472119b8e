import { assert, assertEquals, assertMatch } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { config, inRoot } from "../../scripts/_project.ts";
import { AROUND_G, AROUND_KEY } from "../catalogue/combinators.ts";
import { TABLE } from "../catalogue/table.ts";
import {
  compileIn,
  COMPILERS,
  inUserProject,
} from "../support/user_project.ts";

const IMPORTS = `
import { as, assert, defineGuard, ensure, guardFor, hasOptional, is, maybe, type Predicate, type PredicateType, validate } from "@proven/is";
import { compile } from "@proven/is/compile";
import * as dotted from "@proven/is/dotted";
import { toStandardSchema } from "@proven/is/schema";`;

const each = (
  calls: Record<string, string>,
  line: (name: string, call: string) => string,
): string =>
  Object.entries(calls).map(([name, call]) => line(name, call)).join("\n");

const LIBRARY = `${IMPORTS}
${
  each(AROUND_G, (name, call) => `
export const byType${name} = <T>(g: Predicate<T>) => ${call};
export const byGuard${name} = <G extends Predicate<unknown>>(g: G) => ${call};
export const read${name} = <G extends Predicate<unknown>>(g: G, x: unknown) => ensure(x, ${call});
export const test${name} = <G extends Predicate<unknown>, X>(g: G, x: X) => ${call}(x) ? x : undefined;`)
}
${
  each(AROUND_KEY, (name, call) =>
    `export const byKey${name} = <K extends string>(key: K) => ${call};`)
}
${
  Object.keys(TABLE).map((name) => `
export const keep${name} = <X>(x: X) => is.${name}(x) ? x : undefined;
export const take${name} = <X>(x: X) => dotted.ensure.${name}(x), same${name} = is.${name};`)
    .join("")
}
export const verbs = <X, G extends Predicate<unknown>>(x: X, g: G) => {
  const results = [maybe(x, g), validate(x, g), toStandardSchema(g), hasOptional(g) && g] as const;
  assert(x, g);
  return [results, x] as const;
};
export const reshaped = <T extends { a: 1 }>(g: import("@proven/is").ObjectGuard<T>) =>
  [is.PickOf(g, ["a"]), is.OmitOf(g, ["a"]), is.PartialOf(g), is.RequiredOf(g), is.StrictOf(g)] as const;
export const ofFields = <F extends Record<string, Predicate<unknown>>>(fields: F) => is.ObjectOf({ ...fields, id: is.Uuid });
export const ofList = <const L extends Predicate<unknown>[]>(list: L) =>
  [is.UnionOf(list), is.IntersectionOf(list), is.TupleOf(list), is.ParametersOf(list)] as const;
export const ofLength = <N extends number>(n: N) => is.UniformTupleOf(n, is.Null);
export const forBox = <T>(g: Predicate<T>) => guardFor<{ a: T }>()({ a: g });
export const halfway = [guardFor<{ a: 1 }>(), defineGuard<string>(), as.Brand<"Id">(), dotted.ensure.Port] as const;
export const spread = (x: { a: string } | null) => is.ObjectOf({ a: is.Email })(x) ? { ...x } : null;
export const pair = (x: [string] | null) => is.TupleOf([is.Email])(x) ? x : null;
export const options = (o: Parameters<typeof is.StringOf | typeof is.NumberOf>[0], v: Parameters<typeof validate>[2]) => [o, v];`;

/** Through the emitted declarations, a helper gives what the direct call does. */
const PROGRAM = `${IMPORTS}
import * as library from "./out/library.js";
type Facts<P> = [PredicateType<P>, "~inexact" extends keyof P ? 1 : 0, keyof P, 0 extends 1 & PredicateType<P> ? 1 : 0];
declare function alike<A, B>(a: A, b: B): [Facts<A>, Facts<B>] extends [Facts<B>, Facts<A>] ? true : { a: A; b: B };
declare function proves<P>(guard: P): (value: PredicateType<P>) => void;
const optional = as.Optional(is.Number), key = "k" as const;
${
  each(AROUND_G, (name, call) =>
    [
      ...["is.String", "is.Email", "optional"].map((g) =>
        `alike(library.byGuard${name}(${g}), ((g) => ${call})(${g})) satisfies true;`
      ),
      `alike(library.byType${name}(is.String), ((g) => ${call})(is.String)) satisfies true;`,
      `proves(((g) => ${call})(is.Date))(library.read${name}(is.Date, 0));`,
    ].join("\n"))
}
${
  each(AROUND_KEY, (name, call) =>
    `alike(library.byKey${name}(key), ${call}) satisfies true;`)
}
alike(library.ofFields({ a: optional }), is.ObjectOf({ a: optional, id: is.Uuid })) satisfies true;
alike(library.ofLength(2), is.UniformTupleOf(2, is.Null)) satisfies true;`;

const ISOLATED = `
import { as, type FieldsFor, type Inexact, is, type ObjectGuard, type Predicate, type WithFields } from "@proven/is";
export type Tree = { id: number; note?: string; children: Tree[] };
export const isEmail: Inexact<string> = is.Email;
export const isTree: ObjectGuard<Tree> = is.ObjectOf({ id: is.Port, note: as.Optional(isEmail), children: is.ArrayOf(is.Lazy(() => isTree)) });
export const isId: ObjectGuard<{ id: number }> = is.PickOf(isTree, ["id"]);
export const isExact: Predicate<{ a: 1 }> & WithFields<FieldsFor<{ a: 1 }>> = is.ObjectOf({ a: is.LiteralOf(1) });
export const listOf = <T>(g: Predicate<T>): Inexact<T[]> => is.ArrayOf(g);`;

const BY_SUBPATH = `
import { isArrayOf, isEmail, isObjectOf } from "@proven/is/is";
import { ensure } from "@proven/is/ensure";
export const isUser = isObjectOf({ emails: isArrayOf(isEmail) });
export const read = <X>(x: X) => ensure(x, isUser);`;

const WRONG_FIELD = `
import { guardFor, is } from "@proven/is";
guardFor<{ id: string; age: number }>()({ id: is.String, age: is.Boolean });`;

function mustCompile(folder: string, compiler: string, ...args: string[]) {
  const { status, output } = compileIn(folder, compiler, ...args);
  assertEquals(status, 0, output);
}

const EMIT = ["--declaration", "--outDir", "out"];

for (const compiler of COMPILERS) {
  describe(`a user's library, on ${compiler}`, () => {
    it("exports generic helpers, whose declarations lose nothing", () =>
      inUserProject(
        { "library.ts": LIBRARY, "program.ts": PROGRAM },
        (folder) => {
          mustCompile(folder, compiler, ...EMIT, "library.ts");
          const emitted = readFileSync(
            join(folder, "out/library.d.ts"),
            "utf8",
          );
          // The compiler writes `any` for a recursive type that it cannot name.
          // Some ready-made guards have one from its own library.
          for (const declaration of emitted.split("export declare const ")) {
            assert(
              /^(keep|take|same)/.test(declaration) ||
                !/\bany\b|node_modules/.test(declaration),
              declaration.slice(0, 2000),
            );
          }
          mustCompile(folder, compiler, "--noEmit", "program.ts");
        },
      ));

    it("may import from the subpaths alone", () =>
      inUserProject(
        { "library.ts": BY_SUBPATH },
        (folder) => mustCompile(folder, compiler, ...EMIT, "library.ts"),
      ));

    it("can annotate its guards", () =>
      inUserProject({ "library.ts": ISOLATED }, (folder) => {
        // The flag came with TypeScript 5.5.
        const flags = compiler === "typescript"
          ? ["--isolatedDeclarations"]
          : [];
        mustCompile(folder, compiler, ...EMIT, ...flags, "library.ts");
      }));

    it("is told the name and both types of a wrong field", () =>
      inUserProject({ "library.ts": WRONG_FIELD }, (folder) =>
        assertMatch(
          compileIn(folder, compiler, "--noEmit", "library.ts").output,
          /field: "age"; wanted: number; checked: boolean/,
        )));
  });
}

describe("the source, which JSR ships", () => {
  it("type-checks on the oldest TypeScript", () =>
    inUserProject({}, (folder) =>
      mustCompile(
        folder,
        "typescript-5.4",
        "--noEmit",
        "--allowImportingTsExtensions",
        "--lib",
        "es2022",
        ...Object.values(config.exports).map((path) => inRoot(path)),
      )));
});
