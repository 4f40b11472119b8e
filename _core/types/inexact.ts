import type { IsUnit } from "./certain.ts";
import type { Firm } from "./firm.ts";
import type { Proved } from "./narrow.ts";
import type { Primitive } from "./predicate.ts";

/**
 * A guard that refuses some values of type `T`, so a refusal tells the compiler
 * nothing.
 *
 * Any guard for `T` may be annotated with it.
 *
 * ```ts
 * import { type Inexact, invariant, is } from "@proven/is";
 *
 * const isShort: Inexact<string> = is.Refine(is.String, (s) => s.length < 3);
 * const name = "Ada" as string;
 * if (!isShort(name)) invariant(name.length === 3);
 * ```
 */
export interface Inexact<out T extends Input, Input = unknown>
  extends InexactMark {
  /** Leaves the value alone where there is nothing to narrow to. */
  <X extends Input>(x: X & NothingToNarrow<X, T>): boolean;
  /** Narrows in the true branch only. */
  <X extends Input>(x: X): x is Proved<X, T>;
  /** The signature that combinators and verbs infer from. */
  (x: Input): x is T;
}

/**
 * `unknown` if `T` says nothing, or if `X` is objects and literals that all
 * fit. Unmarked, a literal can be a key and a tuple can be spread.
 * @internal
 */
type NothingToNarrow<X, T> = unknown extends T ? unknown
  : unknown extends X ? never
  : false extends IsBestLeft<X, T> ? never
  : unknown;

/** @internal */
type IsBestLeft<X, T> = X extends T
  ? X extends Primitive ? IsUnit<X> : Firm<X> extends Firm<T> ? true : false
  : false;

/**
 * Marks the type of a guard that makes any guard built from it {@link Inexact}.
 *
 * ```ts
 * import { is } from "@proven/is";
 * import type { InexactMark } from "@proven/is";
 *
 * const marked: InexactMark = is.Email;
 * ```
 * @ignore
 */
export interface InexactMark {
  /** Exists in types only. */
  readonly "~inexact"?: true;
}
