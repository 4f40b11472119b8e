import { createRequire } from "node:module";
import { type Peer, testsAmong } from "../compare.ts";
import { is } from "@proven/is";
import { hasSymbolKey, inheritsField, isUnusualUuid, like } from "../kinds.ts";

// Its ES module imports a folder, which only a bundler resolves.
const fishka = createRequire(import.meta.url)("@fishka/assertions");
const { assertNumber, assertString, objectAssertion } = fishka;

export const FISHKA: Peer = {
  name: "@fishka/assertions",
  page: "assertions.md",
  heading: "## @fishka/assertions",
  scope: {
    ...fishka,
    p: assertString,
    o: objectAssertion({ a: assertNumber }),
  },
  tests: testsAmong(fishka),
  // What they build returns nothing where our guard returns `true`.
  apply: (made, x) =>
    typeof made === "function" && made !== x ? made(x) ?? true : made,
  throughout: {
    onlyOursTakes: { "take a function that has the fields": is.Function },
  },
  trials: {
    "recordAssertion(p)": { onlyTheirsTakes: { "symbol keys": hasSymbolKey } },
    "stringAssertion({ minLength: 2 })": {
      onlyTheirsTakes: { "code points": (x) => [...x].length < x.length },
    },
    isEmail: {
      onlyOursTakes: {
        "a quoted name": like(/^"/),
        "an address in brackets": like(/\]$/),
        "one letter": like(/\.\w$/),
      },
    },
    isUuid: {
      onlyOursTakes: { "any version and variant": isUnusualUuid(5) },
      onlyTheirsTakes: { '`""` is not hex': is.EmptyString },
    },
    failOnUnknownFields: {
      onlyOursTakes: { "inherited keys": inheritsField },
      theirs: [
        "(v) => assertObject(v, { a: assertNumber }, '', { failOnUnknownFields: true })",
        "objectAssertion({ a: assertNumber, $o: (v) => assertTruthy(v.a > 0) })",
      ],
    },
    "validateObject(x, o)": {
      theirs: [
        "!validateObject(x, { a: assertNumber })",
        "!validateArray(x, p)",
      ],
      ours: ["validate(x, o).ok", "validate(x, is.ArrayOf(p)).ok"],
    },
    setDefaultAssertionErrorFactory: "a setting",
  },
};
