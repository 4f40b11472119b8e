import { type Description, descriptionOf } from "../_core/guard/description.ts";
import type { Predicate } from "../_core/types/predicate.ts";

/**
 * How one of our guards was made.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { getMetadata, is, type Metadata } from "@proven/is";
 *
 * const metadata: Metadata | undefined = getMetadata(is.String);
 * assertEquals(metadata, { kind: "String", args: [] });
 * ```
 */
export interface Metadata {
  /** The guard's or its builder's name after `is.` or `as.`. */
  readonly kind: string;
  /** What the builder was given. */
  readonly args: readonly unknown[];
}

/** `ArrayOf` keeps an object of options even where it was given none. */
function givenArgs({ kind, args = [] }: Description): readonly unknown[] {
  return kind === "ArrayOf" && !Object.keys(args[1] as object).length
    ? args.slice(0, 1)
    : args;
}

/** Lists and options are copied, so that no caller can change a guard through them. */
function frozen(arg: unknown): unknown {
  if (Array.isArray(arg)) {
    return Object.freeze([...arg]);
  }
  const isOptions = typeof arg === "object" && arg &&
    Object.getPrototypeOf(arg) === Object.prototype;
  return isOptions ? Object.freeze({ ...arg }) : arg;
}

/**
 * Returns a guard's kind and arguments, read-only, or `undefined` for a foreign
 * function.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { getMetadata, is } from "@proven/is";
 *
 * const metadata = getMetadata(is.SetOf(is.String));
 * assertEquals(metadata, { kind: "SetOf", args: [is.String] });
 * ```
 */
export function getMetadata(guard: Predicate<unknown>): Metadata | undefined {
  const description = typeof guard === "function"
    ? descriptionOf(guard)
    : undefined;
  return description && Object.freeze({
    kind: description.kind,
    args: Object.freeze(givenArgs(description).map(frozen)),
  });
}
