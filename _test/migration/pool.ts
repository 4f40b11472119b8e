import process from "node:process";
import { SAMPLES } from "../catalogue/samples.ts";
import { namesIn } from "../catalogue/table.ts";

/** The class that the pages call `C`. */
export class C {
  a = 1;
}

/** The index says once, for all peers, how they treat other realms and forgeries. */
const isTrick = (name: string) =>
  /Abroad$|^(tagged|retagged|wrapped|reactive)/.test(name) ||
  namesIn("@hollow @unreadable").includes(name);

const UUID = "abcdef01-2345-4789-abcd-ef0123456789";

const TEXTS = [
  ...["a", "b", "A", "ab", "ba", " a ", "\u0085", "\u200b", "\ufeff", "😀"],
  ...["0", "1", "5", "-1", "+1", "01", "1.0", "1.", ".5", "1e3", "0x1f", " 5"],
  ...["1_000", "Infinity", "NaN", "9007199254740993", "404", "ff", "FF", "f"],
  ...["true", "false", "TRUE", "yes", "no", "on", "off", "y", "enabled"],
  ...["null", "[1]", "{", "toString", "length", "GET", "get", "QUERY"],
  ...["a@b", "a@b.c", '"a b"@c.de', "a..b@c.de", "a!b@c.de", "a@[1.2.3.4]"],
  ...["é@c.de", "a@é.de", "a@-b.de", "a@b.c0", "a".repeat(65) + "@c.de"],
  ...["2023-02-29", "2023-02-29T12:00:00.000Z", "2024-02-29t12:00:00.000z"],
  ...["2024-02-29T12:00Z", "2024-02-29T12:00:00Z", "2016-12-31T23:59:60Z"],
  ...["2024-02-29T24:00:00.000Z", "Feb 29 2024", "4006381333932", "96385074"],
  ...[" https://a.de", "https://a.de/ b", "a.de", "v1.2.3"],
  UUID.toUpperCase(),
  UUID.replace("-a", "-0"),
  UUID.replace("-4", "-8"),
  UUID.replace("-4", "-9"),
  UUID.replaceAll("-", ""),
  UUID.replace(/\w/g, "f"),
];

const NUMBERS = [2, 3, 5, 9, 10, 0.9, 1.05, 1.1, -0.5, 80, 400, 499, 600];

const DATA = [
  ...[[5], [1, 2], [2, 1], ["a"], ["a", 1], ["a", "b"], ["a", 1, 1], ["1"]],
  ...[[null], [[1]], [{ a: 1 }], [{ a: 1 }, { a: 1 }], { 0: 1 }],
  ...[{ a: 0 }, { a: 1 }, { a: "a" }, { a: "1" }, { a: "" }, { a: null }],
  ...[{ a: 1, b: 2 }, { a: 1, b: "b" }, { b: "b" }, { a: "a", b: "b" }],
  { length: 2 },
];

const byJson = (values: unknown[]) =>
  Object.fromEntries(values.map((value) => [JSON.stringify(value), value]));

/** Awkward values, by a name to show when two columns differ on one. */
export const POOL: Record<string, unknown> = {
  ...Object.fromEntries(
    Object.entries(SAMPLES).filter(([name]) => !isTrick(name)),
  ),
  ...byJson([...TEXTS, ...NUMBERS, ...DATA]),
  "1n": 1n,
  "5n": 5n,
  undefinedField: { a: undefined },
  nanField: { a: NaN },
  symbolKey: { [Symbol.for("a")]: 1 },
  fieldAndSymbolKey: { a: 1, [Symbol.for("a")]: 1 },
  inheritedExtra: Object.assign(Object.create({ b: 1 }), { a: 1 }),
  hiddenField: Object.defineProperty({}, "a", { value: 1 }),
  holeAfterText: Object.assign(["a"], { length: 2 }),
  holeBeforeNumber: Object.assign([], { 1: 1 }),
  arrayWithField: Object.assign([1], { a: 1 }),
  functionWithField: Object.assign(() => {}, { a: 1 }),
  callableThenable: Object.assign(() => {}, { then() {}, catch() {} }),
  catchable: { then() {}, catch() {} },
  pipeOnly: { pipe() {} },
  ofC: new C(),
  ofSubclass: new (class extends C {})(),
  subArray: new (class extends Array {})(),
  bytes: new Uint8Array([1]),
  mapOfA: new Map([["a", 1]]),
  setOfTwo: new Set([1, 2]),
  boxedFive: Object(5),
  domException: new DOMException(),
  errorShaped: { name: "Error", message: "", stack: "" },
  handGenerator: { next() {}, throw() {}, [Symbol.iterator]() {} },
  ownIterator: { *[Symbol.iterator]() {} },
  selfObservable: {
    "@@observable"() {
      return this;
    },
  },
  env: process.env,
};
