/**
 * A guard: a function that tells whether a value is a `T`.
 *
 * ```ts
 * import { invariant, is, type Predicate } from "@proven/is";
 *
 * const isName: Predicate<string> = is.String;
 * invariant(isName("Ada"));
 * ```
 */
export type Predicate<T> = (x: unknown) => x is T;

/**
 * A function that throws unless its argument is a `T`.
 *
 * ```ts
 * import { assertThrows } from "@std/assert";
 * import { assert, type Asserter, is } from "@proven/is";
 *
 * const assertName: Asserter<string> = (x) => assert(x, is.String);
 * assertThrows(() => assertName(1));
 * ```
 */
export type Asserter<T> = (x: unknown) => asserts x is T;

/**
 * The type that a guard proves.
 *
 * ```ts
 * import { invariant, is, type PredicateType } from "@proven/is";
 *
 * const isPoint = is.ObjectOf({ x: is.Number });
 * const point: PredicateType<typeof isPoint> = { x: 1 };
 * invariant(isPoint(point));
 * ```
 */
export type PredicateType<P> = P extends Predicate<infer T> ? T : never;

/**
 * Any value that is not an object or a function.
 *
 * ```ts
 * import { invariant, is, type Primitive } from "@proven/is";
 *
 * const value: Primitive = 1n;
 * invariant(is.Primitive(value));
 * ```
 */
export type Primitive =
  | string
  | number
  | bigint
  | boolean
  | symbol
  | null
  | undefined;

/**
 * Any guard.
 *
 * ```ts
 * import { is } from "@proven/is";
 * import type { AnyGuard } from "@proven/is";
 *
 * const guards: AnyGuard[] = [is.String, is.Email];
 * ```
 */
export type AnyGuard = Predicate<unknown>;

/**
 * The guards of an object's fields.
 *
 * ```ts
 * import { is } from "@proven/is";
 * import type { Fields } from "@proven/is";
 *
 * const fields = { id: is.Number } satisfies Fields;
 * ```
 */
export type Fields = { readonly [key: PropertyKey]: AnyGuard };
