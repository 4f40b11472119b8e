import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import * as httpx from "@httpx/assert";
import sindre from "@sindresorhus/is";
import { is as unknownutil } from "unknownutil";
import { is } from "@proven/is";
import { GROUPS, SAMPLES } from "./catalogue/samples.ts";
import { namesIn } from "./catalogue/table.ts";

/** Peers go by tags and prototypes, so these fool them, or make them throw. */
const TRICKS = new Set([
  ...namesIn("@hollow @unreadable retaggedMap wrappedDate wrappedUint8"),
  ...Object.keys({ ...GROUPS.classless, ...GROUPS.functions }).filter((name) =>
    name.startsWith("tagged")
  ),
]);

/** Our name, theirs if it differs by more than case, and the samples we differ on. docs/migration.md explains each. */
type Row = [ours: string, theirs?: string, differences?: string];

const same = (names: string) => names.split(/\s+/).map((name): Row => [name]);

function compare(peer: object, nameOf: (name: string) => string, rows: Row[]) {
  const found: Record<string, string[]> = {},
    due: Record<string, string[]> = {};
  for (const [ours, theirs, differences = ""] of rows) {
    const guard = Reflect.get(is, ours),
      other = Reflect.get(peer, theirs || nameOf(ours));
    const differing = Object.keys(SAMPLES).filter((name) =>
      !TRICKS.has(name) && guard(SAMPLES[name]) !== !!other(SAMPLES[name])
    );
    if (differing.length) found[ours] = differing.sort();
    if (differences) due[ours] = namesIn(differences);
  }
  assertEquals(found, due);
}

describe("peers give the same verdicts, but for the documented differences", () => {
  it("@sindresorhus/is", () => {
    compare(sindre, (name) => name[0].toLowerCase() + name.slice(1), [
      ...same(
        `Array ArrayBuffer ArrayLike AsyncFunction AsyncGenerator AsyncGeneratorFunction AsyncIterable Bigint BigInt64Array BigUint64Array Boolean DataView Date
        EmptyArray EmptyMap EmptySet EmptyString Error Falsy Float32Array Float64Array FormData Function GeneratorFunction Infinite Int16Array Int32Array Int8Array Integer Iterable
        Map NodeStream NonEmptyArray NonEmptyMap NonEmptySet NonEmptyString Null NumericString Object Primitive RegExp SafeInteger Set SharedArrayBuffer String Symbol Truthy
        Uint16Array Uint32Array Uint8Array Uint8ClampedArray Undefined UrlSearchParams UrlString ValidDate ValidLength WeakMap WeakRef WeakSet WhitespaceString Buffer Generator`,
      ),
      ["ValidNumber", "number"],
      ["NaN", "nan"],
      ["Nullish", "nullOrUndefined"],
      ["Promise", "nativePromise"],
      ["Url", "urlInstance"],
      ["Positive", "positiveNumber"],
      ["Negative", "negativeNumber"],
      ["BlankString", "emptyStringOrWhitespace"],
      ["NonBlankString", "nonEmptyStringAndNotWhitespace"],
      ["Even", "evenInteger", "0n"],
      ["Odd", "oddInteger", "-3n"],
      ["PromiseLike", "promise", "thenable"],
      ["Blob", "", `${SAMPLES.file}` === "[object File]" ? "file" : ""],
      ["TypedArray", "", "float16" in SAMPLES ? "float16" : ""],
      ["Observable", "", "observable"],
      ["PlainObject"],
      ["Class", "", "methodNamedClass"],
      ["PropertyKey", "", "NaN"],
      ["BoundFunction", "", "arrow async asyncAbroad methodNamedClass native"],
    ]);
  });

  it("@httpx/assert", () => {
    compare(httpx, (name) => "is" + name, [
      ...same("Ean13 UuidV1 UuidV3 UuidV4 UuidV5"),
      ["NonEmptyArray", "isArrayNonEmpty"],
      ["NonBlankString", "isStringNonEmpty"],
      ["SafeInteger", "isNumberSafeInt"],
      ["SafeIntegerString", "isParsableSafeInt"],
      ["Port", "isNetworkPort", "0.5"],
      ["PlainObject", "", "arguments math"],
      ["Uuid", "", "uuid6 uuid7"],
      ["UuidV7", "", "uuid7"],
      ["HttpMethod", "isHttpValidMethod"],
      ["IsoTimestamp", "isParsableStrictIsoDateZ"],
    ]);
  });

  it("unknownutil 3", () => {
    compare(unknownutil, (name) => name, [
      ...same(
        "Any Unknown String Number BigInt Boolean Symbol Null Undefined Nullish Primitive Array Record",
      ),
      ["Map", "", "mapAbroad"],
      ["Set", "", "setAbroad"],
      ["Function", "", "asyncAbroad functionAbroad"],
      ["AsyncFunction"],
      ["SyncFunction"],
    ]);
  });
});
