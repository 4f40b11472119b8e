import type { Guard } from "../_core/types/inexact.ts";
import type { PredicateType } from "../_core/types/predicate.ts";

/**
 * Marks the type of a guard whose key may be absent; `P` is the guard without
 * the mark.
 *
 * ```ts
 * import { as, is } from "@proven/is";
 * import type { OptionalMark } from "@proven/is";
 *
 * as.Optional(is.String) satisfies OptionalMark;
 * ```
 */
export interface OptionalMark<P = unknown> {
  /** Exists in types only. */
  readonly "~optional": P;
}

/**
 * Marks the type of a guard whose key is readonly; `P` is the guard without the
 * mark.
 *
 * ```ts
 * import { as, is } from "@proven/is";
 * import type { ReadonlyMark } from "@proven/is";
 *
 * as.Readonly(is.String) satisfies ReadonlyMark;
 * ```
 */
export interface ReadonlyMark<P = unknown> {
  /** Exists in types only. */
  readonly "~readonly": P;
}

/** @internal */
export type Optional<P> = P extends OptionalMark ? P
  :
    & Guard<PredicateType<P> | undefined, P>
    & OptionalMark<P>
    & (P extends ReadonlyMark ? ReadonlyMark : unknown);

/** @internal */
export type Unoptional<P> = P extends OptionalMark<infer Inner> ? Inner : P;

/** @internal */
export type ReadonlyField<P> = P extends ReadonlyMark ? P
  : P extends OptionalMark<infer Inner> ? Optional<Inner & ReadonlyMark<Inner>>
  : P & ReadonlyMark<P>;

/** @internal */
export type Unreadonly<P> = P extends OptionalMark<ReadonlyMark<infer Inner>>
  ? Optional<Inner>
  : P extends ReadonlyMark<infer Inner> ? Inner
  : P;
