import type { InexactMark } from "./inexact.ts";
import type { InputMark } from "./input.ts";

/**
 * What `as.Mapped` with no result guard and `as.Standard` make, and any guard
 * that holds one. `parse` makes a `T` of an `Input` by it, and it cannot be
 * called.
 *
 * ```ts
 * import { as, is, type ParseOnly } from "@proven/is";
 *
 * const length: ParseOnly<number, string> = as.Mapped(is.String, (text) => text.length);
 * ```
 */
export interface ParseOnly<T, Input = unknown>
  extends InputMark<Input>, InexactMark {
  /** Exists in types only. */
  readonly "~parseOnly": true;
  /** The signature that combinators and `parse` infer from. */
  (
    this: "as.Mapped with no result guard, or as.Standard, is for parse alone",
    x: unknown,
  ): x is T;
}

/**
 * A guard for `T` that gives verdicts, which any but a {@link ParseOnly} does.
 *
 * ```ts
 * import { type Deciding, is } from "@proven/is";
 *
 * const isName: Deciding<string> = is.String;
 * ```
 * @ignore
 */
export interface Deciding<T> {
  /** Exists in types only. */
  readonly "~parseOnly"?: never;
  /** Tells whether a value is a `T`. */
  (x: unknown): x is T;
}
