import type { Predicate, Primitive } from "./predicate.ts";

/**
 * Marks, in the true branch, a value that passed an {@link Inexact} guard.
 *
 * It holds the type `X` that the value had before, so `X` never has this very
 * mark and stays whole in the `else` branch.
 *
 * ```ts
 * import { is } from "@proven/is";
 * import type { Proof } from "@proven/is";
 *
 * const name = "Ada" as string;
 * if (is.Refine(is.String, (s) => s !== "")(name)) {
 *   name satisfies Proof<string>;
 * }
 * ```
 */
export interface Proof<X> {
  /** Exists in types only. */
  readonly "~proof": (before: X) => X;
}

/**
 * A guard that refuses some values of type `T`, so a refusal tells the compiler
 * nothing.
 *
 * ```ts
 * import { type Inexact, invariant, is } from "@proven/is";
 *
 * const isShort: Inexact<string> = is.Refine(is.String, (s) => s.length < 3);
 * const name = "Ada" as string;
 * if (!isShort(name)) invariant(name.length === 3);
 * ```
 */
export interface Inexact<T extends Input, Input = unknown> extends InexactMark {
  /** Where `T` is `unknown` there is nothing to narrow to. */
  (x: unknown extends T ? Input : never): boolean;
  /** Narrows in the true branch only. */
  <X extends Input>(x: X): x is Extract<Proved<X, T>, X>;
  /** The signature that combinators and verbs infer from. */
  (x: Input): x is T;
}

/** @internal */
export interface InexactMark {
  /** Exists in types only. */
  readonly "~inexact": true;
}

/**
 * A guard for `T` that is exact if all of `Parts` are.
 * @internal
 */
export type Guard<T, Parts> = [Extract<Parts, InexactMark>] extends [never]
  ? Predicate<T>
  : Inexact<T>;

/**
 * What a value of type `X` is once it has passed.
 * @internal
 */
type Proved<X, T> = unknown extends X ? T
  : Marked<Overlap<X, T>, X>;

/**
 * `null & Proof` would be `never`, so those two go unmarked.
 * @internal
 */
export type Marked<T, X> = T extends null | undefined ? T : T & Proof<X>;

/**
 * `X & T` without the members that only a forgery could be.
 * @internal
 */
type Overlap<X, T> = [Related<X, T>] extends [never]
  ? Exclude<X, Primitive> & Exclude<T, Primitive>
  : Related<X, T>;

/** @internal */
type Related<X, T> = T extends unknown
  ? X extends T ? X extends Primitive ? X & T : X
  : T extends X ? T
  : [X | T] extends [Primitive] | [readonly unknown[]] ? X & T
  : never
  : never;

/**
 * What the verbs return for a value of type `X` that passed.
 * @internal
 */
export type Passed<X, T> = unknown extends X ? T
  : [X & T] extends [never] ? T
  : X & T;
