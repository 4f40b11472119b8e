import { describe, it } from "@std/testing/bdd";
import process from "node:process";
import { is } from "@proven/is";
import { accepts, rejects } from "./support/check.ts";

/** As query and cookie parsers make their results. */
const bare = (keys: object) =>
  Object.assign(Object.create(Object.create(null)), keys);

describe("an object of no class, whatever its prototype", () => {
  it("is non-empty with a key of its own", () => {
    const derived = Object.assign(Object.create({ a: 1 }), { b: 1 });
    const values = [process.env, bare({ a: 1 }), derived];
    for (const guard of [is.NonEmptyObject, is.NonEmpty]) {
      accepts(guard, ...values);
    }
    for (const guard of [is.EmptyObject, is.Empty]) rejects(guard, ...values);
  });

  it("is a record of no class, if it is process.env", () => {
    accepts(is.RecordObjectOf(is.String), process.env);
  });

  it("is empty with no key at all", () => {
    const emptyEnv = Object.create(Object.getPrototypeOf(process.env));
    for (const guard of [is.EmptyObject, is.Empty]) {
      accepts(guard, bare({}), emptyEnv);
      rejects(guard, Object.create({ a: 1 }));
    }
    rejects(is.NonEmptyObject, bare({}), emptyEnv, Object.create({ a: 1 }));
  });

  it("is no instance of a class, named or not", () => {
    class Named {}
    for (const x of [new Named(), new (class {})(), new Date(0), () => {}]) {
      rejects(is.EmptyObject, x);
      rejects(is.NonEmptyObject, Object.assign(x, { a: 1 }));
    }
  });
});
