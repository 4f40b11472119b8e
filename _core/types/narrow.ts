import type { IsUnit } from "./certain.ts";
import type { Firm } from "./firm.ts";
import type { Primitive } from "./predicate.ts";
import type { Marked } from "./proof.ts";
import type { Settled } from "./settled.ts";

/**
 * The part of `X` that is a `T`, found as the compiler narrows, in linear time.
 *
 * ```ts
 * import type { Narrowed } from "@proven/is";
 *
 * const list: Narrowed<unknown[] | null, string[]> = ["a"];
 * ```
 * @ignore
 */
export type Narrowed<X, T> = OrOverlap<
  Fitting<X, T> | Rest<Exclude<X, T>, T>,
  X,
  T
>;

/**
 * {@link Narrowed}, with a {@link Proof} on the members that `X` already had.
 *
 * ```ts
 * import type { Proved } from "@proven/is";
 *
 * const name: Proved<string | null, string> = "Ada";
 * ```
 * @ignore
 */
export type Proved<X, T> = Settled<
  unknown extends X ? 0 : WithProof<X, T>,
  unknown extends X ? T : WithProof<X, T>,
  X & T
>;

/** @internal */
type WithProof<X, T> = OrOverlap<
  | Marked<Fitting<X, T>>
  | Apart<Rest<Exclude<X, T>, T>, Exclude<Extract<X, T>, Primitive>>,
  X,
  T
>;

/**
 * The members of `X` that fit `T`, with what `T` adds: a brand, an optional
 * key, a type for an `any`.
 * @internal
 */
type Fitting<X, T> = X extends T
  ? X extends Primitive ? WithBrand<X, Extract<T, Primitive>>
  : Firm<X> extends Firm<T> ? X
  : Sharpened<X, T>
  : never;

/**
 * A literal stays bare, or it could not be used as a key.
 * @internal
 */
type WithBrand<X, T> = IsUnit<X> extends true ? X : [X] extends [T] ? X & T : X;

/** @internal */
type Sharpened<X, T> = T extends unknown
  ? [X] extends [T] ? [T, Firm<T>] extends [X, Firm<X>] ? T : X & T : never
  : never;

/**
 * What is left of the members `X` that do not fit `T`.
 * @internal
 */
type Rest<X, T> =
  | Extract<T, X>
  | (Extract<X, Primitive> & Extract<T, Primitive>);

/**
 * An unmarked object type could take in the members that fit, and so remove
 * them from the `else` branch.
 * @internal
 */
type Apart<Rest, Fit> = [Fit] extends [never] ? Rest
  : Extract<Rest, Primitive> | Marked<Exclude<Rest, Primitive>>;

/**
 * `Found`, or else `X & T` without the members that only a forgery could be.
 * @internal
 */
type OrOverlap<Found, X, T> = [Found] extends [never]
  ? Exclude<X, Primitive> & Exclude<T, Primitive>
  : Found;
