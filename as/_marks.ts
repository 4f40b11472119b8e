import type { Guard, Part } from "../_core/types/guard.ts";
import type { InexactMark } from "../_core/types/inexact.ts";
import type { InputMark, InputOf } from "../_core/types/input.ts";
import type { PredicateType } from "../_core/types/predicate.ts";
import type { Settled } from "../_core/types/settled.ts";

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
  /** The guard without the mark. */
  readonly optional: P;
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
  /** The guard without the mark. */
  readonly readonly: P;
}

/**
 * What `as.Optional` makes of the guard `P`.
 *
 * ```ts
 * import { as, is } from "@proven/is";
 * import type { OptionalField } from "@proven/is";
 *
 * const isAge: OptionalField<typeof is.Number> = as.Optional(is.Number);
 * ```
 * @ignore
 */
export type OptionalField<P> =
  & Guard<
    PredicateType<P> | undefined,
    Part<Unoptional<P>>,
    InputOf<P> | undefined
  >
  & OptionalMark<Unoptional<P>>
  & (P extends ReadonlyMark<infer Inner> ? ReadonlyMark<OptionalField<Inner>>
    : unknown);

/**
 * What `as.Unoptional` makes of the guard `P`.
 *
 * ```ts
 * import { as, is } from "@proven/is";
 * import type { Unoptional } from "@proven/is";
 *
 * const isAge: Unoptional<typeof is.Number> = as.Unoptional(is.Number);
 * ```
 * @ignore
 */
export type Unoptional<P> = P extends { readonly "~optional": infer Inner }
  ? Inner
  : P;

/**
 * What `as.Readonly` makes of the guard `P`.
 *
 * ```ts
 * import { as, is } from "@proven/is";
 * import type { ReadonlyField } from "@proven/is";
 *
 * const isId: ReadonlyField<typeof is.Number> = as.Readonly(is.Number);
 * ```
 * @ignore
 */
export type ReadonlyField<P> = P extends ReadonlyMark ? P
  : P extends OptionalMark<infer Inner>
    ? OptionalLike<P, Inner & ReadonlyMark<Inner>>
  : P & ReadonlyMark<P>;

/**
 * What `as.Unreadonly` makes of the guard `P`.
 *
 * ```ts
 * import { as, is } from "@proven/is";
 * import type { Unreadonly } from "@proven/is";
 *
 * const isId: Unreadonly<typeof is.Number> = as.Unreadonly(is.Number);
 * ```
 * @ignore
 */
export type Unreadonly<P> = P extends OptionalMark<ReadonlyMark<infer Inner>>
  ? OptionalLike<P, Inner>
  : P extends ReadonlyMark<infer Inner> ? Inner
  : P;

/**
 * The guard `Inner`, made optional in the way that `P` is.
 *
 * ```ts
 * import { as, is } from "@proven/is";
 * import type { OptionalLike } from "@proven/is";
 *
 * const isAge = as.Optional(is.Number);
 * const isName: OptionalLike<typeof isAge, typeof is.String> = as.Optional(
 *   is.String,
 * );
 * ```
 * @ignore
 */
export type OptionalLike<P, Inner> = P extends
  { readonly "~exactOptional": true } ? ExactOptionalField<Inner>
  : OptionalField<Inner>;

/**
 * A guard like `P` whose key may be absent, but not `undefined`.
 *
 * ```ts
 * import { is } from "@proven/is";
 * import type { ExactOptionalField, PredicateType } from "@proven/is";
 *
 * const age: PredicateType<ExactOptionalField<typeof is.Number>> = 3;
 * ```
 * @ignore
 */
export type ExactOptionalField<P> =
  & Unreadonly<Unoptional<P>>
  & OptionalMark<Unoptional<P>>
  & { readonly "~exactOptional": true }
  & (P extends ReadonlyMark ? ReadonlyMark<ExactOptionalField<Unreadonly<P>>>
    : unknown)
  // Without `exactOptionalPropertyTypes`, the key's type allows what it refuses.
  & ({ key: undefined } extends { key?: 0 } ? InexactMark : unknown);

/**
 * What `as.Default` makes of the guard `P`: the same guard, parsed from
 * `undefined` too.
 *
 * ```ts
 * import { is } from "@proven/is";
 * import type { Defaulted, InputOf } from "@proven/is";
 *
 * const port: InputOf<Defaulted<typeof is.Port>> = undefined;
 * ```
 * @ignore
 */
export type Defaulted<P> = Settled<
  P,
  P extends OptionalMark<infer Inner> ? OptionalLike<P, Defaulted<Inner>>
    : P extends ReadonlyMark<infer Inner> ? ReadonlyField<Defaulted<Inner>>
    : P & InputMark<InputOf<P> | undefined>,
  P
>;

/**
 * What a conversion makes of the guard `P`: the same guard, parsed from
 * `Input`.
 *
 * ```ts
 * import { is } from "@proven/is";
 * import type { InputOf, SentAs } from "@proven/is";
 *
 * const sent: InputOf<SentAs<typeof is.Date, number>> = 0;
 * ```
 * @ignore
 */
export type SentAs<P, Input> = Settled<
  P,
  P extends OptionalMark<infer Inner>
    ? OptionalLike<P, SentAs<Inner, Exclude<Input, undefined>>>
    : P extends ReadonlyMark<infer Inner> ? ReadonlyField<SentAs<Inner, Input>>
    : P & InputMark<Input | AbsentForDefault<P>> & ConversionMark,
  P
>;

/** @internal */
type AbsentForDefault<P> = undefined extends PredicateType<P> ? never
  : Extract<InputOf<P>, undefined>;

/**
 * Marks the type of a guard that is converted as a whole, so that its fields do
 * not tell what is sent.
 *
 * ```ts
 * import { as, is } from "@proven/is";
 * import type { ConversionMark } from "@proven/is";
 *
 * const marked: ConversionMark = as.FromText(is.Date);
 * ```
 * @ignore
 */
export interface ConversionMark {
  /** Exists in types only. */
  readonly "~converted": true;
}

/**
 * What `as.Trimmed` and `as.LowerCased` make of the guard `P`: any string may
 * be sent for one that it narrows.
 *
 * ```ts
 * import { is } from "@proven/is";
 * import type { InputOf, Tidied } from "@proven/is";
 *
 * const isYes = is.LiteralOf("yes");
 * const sent: InputOf<Tidied<typeof isYes>> = " yes ";
 * ```
 * @ignore
 */
export type Tidied<P> = Settled<
  P,
  string extends InputOf<P> ? P
    : [Extract<InputOf<P>, string>] extends [never] ? P
    : SentAs<P, Exclude<InputOf<P>, string> | string>,
  P
>;
