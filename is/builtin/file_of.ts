import type { Step } from "../../_core/explain/step.ts";
import { leaf } from "../../_core/guard/leaf.ts";
import { need } from "../../_core/guard/need.ts";
import { needOptions } from "../../_core/guard/options.ts";
import { attempt } from "../../_core/reflect/unreadable.ts";
import type { Inexact } from "../../_core/types/inexact.ts";
import type { PredicateType } from "../../_core/types/predicate.ts";
import { isFile } from "./platform.ts";

/**
 * The rules of `is.FileOf`.
 *
 * ```ts
 * import { type FileOptions, invariant, is } from "@proven/is";
 *
 * const options: FileOptions = { minSize: 1 };
 * invariant(!is.FileOf(options)(new File([], "empty.txt")));
 * ```
 */
export interface FileOptions {
  /** The least size, in bytes. */
  minSize?: number | undefined;
  /** The greatest size, in bytes. */
  maxSize?: number | undefined;
  /** The media types that it may declare, such as `"image/png"` or `"image/*"`. */
  types?: readonly string[] | undefined;
}

interface FileLike {
  size: number;
  type: string;
}

const MEDIA_RANGE = /^[\w!#$&^.+-]+\/(?:[\w!#$&^.+-]+|\*)$|^\*\/\*$/;

const UNITS: [name: string, bytes: number][] = [
  ["GB", 1e9],
  ["GiB", 1_073_741_824],
  ["MB", 1e6],
  ["MiB", 1_048_576],
  ["kB", 1e3],
  ["KiB", 1024],
];

/** A size in the largest unit that spells it exactly with one decimal. */
function sizeText(size: number): string {
  const [name, bytes] =
    UNITS.find(([, bytes]) => size >= bytes && size * 10 % bytes === 0) ??
      [size === 1 ? "byte" : "bytes", 1];
  return `${size / bytes} ${name}`;
}

function isSize(x: unknown): boolean {
  return typeof x === "number" && x >= 0;
}

function isRanges(x: readonly unknown[]): boolean {
  return x.length > 0 &&
    Array.from(x).every((each) =>
      typeof each === "string" && MEDIA_RANGE.test(each)
    );
}

/** Whether the declared `type` is within `range`, which is in lower case. Parameters such as a charset do not count. */
function isWithin(type: string, range: string): boolean {
  const essence = type.split(";")[0]!.trim().toLowerCase();
  if (!range.endsWith("*")) return essence === range;
  return range === "*/*" ||
    MEDIA_RANGE.test(essence) && essence.startsWith(range.slice(0, -1));
}

/**
 * Accepts a `File` within the sizes, whose declared type is listed; its
 * contents are not read.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * const isAvatar = is.FileOf({ maxSize: 2_000_000, types: ["image/*"] });
 * invariant(isAvatar(new File(["…"], "me.png", { type: "image/png" })));
 * invariant(!isAvatar(new File(["…"], "me.pdf", { type: "application/pdf" })));
 * ```
 */
export function isFileOf(
  options: FileOptions,
): Inexact<PredicateType<typeof isFile>> {
  const kind = "FileOf";
  const given = needOptions(kind, options, {
    minSize: isSize,
    maxSize: isSize,
    types: Array.isArray,
  });
  need(
    !given.types || isRanges(given.types),
    kind,
    'types to list media types, such as "image/png" or "image/*"',
  );
  const { minSize = 0, maxSize = Infinity } = given;
  need(minSize <= maxSize, kind, "minSize <= maxSize");
  const types = given.types &&= Object.freeze(
    given.types.map((type) => type.toLowerCase()),
  );

  function faultsOf({ size, type }: FileLike): Step[] {
    const faults: Step[] = [];
    if (size < minSize || size > maxSize) {
      const isSmall = size < minSize, limit = isSmall ? minSize : maxSize;
      faults.push({
        code: "out_of_range",
        rule: isSmall ? "min" : "max",
        limit,
        expected: `a file of at ${isSmall ? "least" : "most"} ${
          sizeText(limit)
        }`,
      });
    }
    if (types && !types.some((range) => isWithin(type, range))) {
      faults.push({
        code: "invalid_value",
        rule: "one_of",
        limit: types,
        expected: "a file of type " + types.join(" or "),
      });
    }
    return faults;
  }
  return leaf(kind, (x: FileLike) => isFile(x) && !faultsOf(x).length, "File", {
    args: [given],
    form: {
      is: "opaque",
      className: "File",
      explain: (x) => isFile(x) && attempt(faultsOf, x as never) || [],
    },
  });
}
