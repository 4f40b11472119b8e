import type { IsUnion } from "../_core/types/certain.ts";
import type { InexactMark } from "../_core/types/inexact.ts";
import type {
  AnyGuard,
  PredicateType,
  Primitive,
} from "../_core/types/predicate.ts";
import type { OptionalMark } from "../as/_marks.ts";

/**
 * What `guardFor<T>` asks of the fields `F`, worded for the compiler's error.
 * @internal
 */
export type Demands<T, F> = true extends IsUnion<T>
  ? "guardFor cannot prove a union: use is.UnionOf"
  : true extends HasIndexSignature<keyof T>
    ? "guardFor cannot prove an index signature: use is.RecordOf"
  :
    & {
      [K in keyof Required<T>]: K extends keyof F ? Demand<T, K, F[K]>
        : AnyGuard;
    }
    & { [K in Exclude<keyof F, keyof T>]: { noSuchField: K } };

/** @internal */
type HasIndexSignature<K> = K extends PropertyKey
  ? Record<never, 0> extends Record<K, 0> ? true : false
  : never;

/** @internal */
type Demand<T, K extends keyof T, P> = Record<never, 0> extends Pick<T, K>
  ? P extends OptionalMark ? Match<K, T[K] | undefined, PredicateType<P>>
  : { field: K; wanted: T[K]; checked: PredicateType<P>; needs: "as.Optional" }
  // Asked first, as it can be answered for a guard that is a type parameter.
  : Same<PredicateType<P>, T[K]> extends true
    ? AnyGuard & { "~exactOptional"?: never }
  : P extends OptionalMark
    ? undefined extends PredicateType<P> & T[K]
      ? Match<K, T[K], PredicateType<P>>
    : {
      field: K;
      wanted: T[K];
      checked: PredicateType<P>;
      needs: "as.Unoptional";
    }
  : Match<K, T[K], PredicateType<P>>;

/** @internal */
type Match<K, Wanted, Found> = Same<Found, Wanted> extends true ? unknown
  : [Unproved<Found, Wanted, []>] extends [never] ? unknown
  : { field: K; wanted: Wanted; checked: Found };

/** @internal */
type Same<A, B> = (<G>() => G extends A ? 1 : 2) extends
  (<G>() => G extends B ? 1 : 2) ? true : false;

/**
 * `true` if a `Found` may be no `Wanted`, and else `never`. `Above` has the
 * pairs on the way here, which recursive types come back to.
 * @internal
 */
type Unproved<Found, Wanted, Above extends unknown[]> = unknown extends Wanted
  ? never
  : unknown extends Found ? true
  : Same<Found, Wanted> extends true ? never
  : Found extends unknown
    ? true extends Includes<Above, [Found, Wanted]> ? never
    : false extends FailsEach<Found, Wanted, [...Above, [Found, Wanted]]>
      ? never
    : true
  : never;

/** @internal */
type Includes<L extends unknown[], T> = {
  [I in keyof L]: Same<L[I], T>;
}[number];

/**
 * For each member of `Wanted`, whether `Found` fails to prove it.
 * @internal
 */
type FailsEach<Found, Wanted, Above extends unknown[]> = Wanted extends unknown
  ? [Found] extends [Wanted]
    ? [UnprovedInside<Found, Wanted, Above>] extends [never] ? false : true
  : true
  : never;

/** @internal */
type UnprovedInside<Found, Wanted, Above extends unknown[]> = Found extends
  Primitive | ((...args: never) => unknown) ? never
  : [Found, Wanted] extends [readonly (infer F)[], readonly (infer W)[]]
    ? "0" extends keyof Found & keyof Wanted
      ? UnprovedItems<Found, Wanted, W, Above>
    : Unproved<F, W, Above>
  : [Found, Wanted] extends
    [ReadonlyMap<infer FK, infer F>, ReadonlyMap<infer WK, infer W>]
    ? Unproved<FK, WK, Above> | Unproved<F, W, Above>
  : [Found, Wanted] extends [Iterable<infer F>, Iterable<infer W>]
    ? Unproved<F, W, Above>
  : keyof {
    [
      K in keyof Wanted as [
        Unproved<ValueAt<Found, K>, Wanted[K], Above>,
      ] extends [never] ? never : "gap"
    ]: 0;
  } extends never ? never
  : true;

/** @internal */
type UnprovedItems<Found, Wanted, Item, Above extends unknown[]> = {
  [I in keyof Found]-?: Unproved<
    Found[I],
    I extends keyof Wanted ? Wanted[I] : Item,
    Above
  >;
} extends readonly (infer Verdict)[] ? Verdict : never;

/**
 * A key that `T` does not speak of may hold anything.
 * @internal
 */
type ValueAt<T, K> = K extends keyof T ? T[K]
  : K extends number ? `${K}` extends keyof T ? T[`${K}`] : unknown
  : unknown;

/**
 * An {@link InexactMark} if a guard in `F` is narrower than its field in `T`.
 *
 * ```ts
 * import { is } from "@proven/is";
 * import type { UnlessAsWide } from "@proven/is";
 *
 * const mark: UnlessAsWide<{ on: boolean }, { on: typeof is.True }> = {};
 * ```
 * @ignore
 */
export type UnlessAsWide<T, F> = {
  [K in keyof F]: Required<T>[K & keyof T] extends PredicateType<F[K]> ? never
    : InexactMark;
}[keyof F];
