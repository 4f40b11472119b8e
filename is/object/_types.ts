import type { CertainItems } from "../../_core/types/certain.ts";
import type { Flat } from "../../_core/types/flat.ts";
import type { Guard, KeysOf, Part } from "../../_core/types/guard.ts";
import type { Inexact, InexactMark } from "../../_core/types/inexact.ts";
import type { InputMark, InputOf } from "../../_core/types/input.ts";
import type { Predicate, PredicateType } from "../../_core/types/predicate.ts";
import type { Settled } from "../../_core/types/settled.ts";
import type {
  OptionalLike,
  OptionalMark,
  ReadonlyField,
  ReadonlyMark,
  Unoptional,
} from "../../as/_marks.ts";

/**
 * What an object guard has besides being a guard.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.ObjectOf({ id: is.Number }).predObj.id === is.Number);
 * ```
 */
export interface WithFields<F> {
  /** The guard of each field. */
  readonly predObj: F;
}

/**
 * The annotation for an object guard, exact or not, that keeps its fields.
 *
 * ```ts
 * import { is } from "@proven/is";
 * import type { ObjectGuard } from "@proven/is";
 *
 * const isUser: ObjectGuard<{ id: string }> = is.ObjectOf({ id: is.Uuid });
 * is.PickOf(isUser, ["id"]);
 * ```
 */
export type ObjectGuard<T> = Inexact<T> & WithFields<FieldsFor<T>>;

/**
 * A guard for each key of `T`, optional where the key is.
 *
 * ```ts
 * import { as, is } from "@proven/is";
 * import type { FieldsFor } from "@proven/is";
 *
 * const fields: FieldsFor<{ id?: number }> = { id: as.Optional(is.Number) };
 * ```
 */
export type FieldsFor<T> = {
  readonly [K in keyof Required<T>]: Record<never, 0> extends Pick<T, K>
    ? Inexact<T[K] | undefined> & OptionalMark<Inexact<Required<T>[K]>>
    : Inexact<T[K]>;
};

/**
 * What `is.ObjectOf` makes of the fields `F`, inexact if they or `More` are.
 *
 * ```ts
 * import { is } from "@proven/is";
 * import type { GuardOfFields } from "@proven/is";
 *
 * const isUser: GuardOfFields<{ id: typeof is.Number }> = is.ObjectOf({
 *   id: is.Number,
 * });
 * ```
 * @ignore
 */
export type GuardOfFields<F, More = never> = (
  & {
    // The two common cases, which thus cost the compiler half as much.
    exact: Predicate<MutableType<F>>;
    inexact: Inexact<MutableType<F>>;
    mutable: Guard<MutableType<F>, F[keyof F] | More, ObjectInput<F>>;
    other: Guard<ObjectType<F>, F[keyof F] | More, ObjectInput<F>>;
    // Any key may be left out of such fields, and so go unchecked.
    open: Inexact<Record<string, unknown>>;
  }
  // While a field depends on a type parameter; see `Settled`.
  & {
    [unresolved: PropertyKey]: Inexact<
      { -readonly [K in keyof F]: PredicateType<F[K]> }
    >;
  }
)[
  keyof (string extends keyof F ? { open: 0 }
    : CaseOf<KeysOf<F[keyof F] | More>>)
];

/** @internal */
type CaseOf<Marks> = [Marks & ("~readonly" | "~input")] extends [never]
  ? "~inexact" extends Marks ? { inexact: 0 } : { exact: 0 }
  : "~readonly" extends Marks ? { other: 0 }
  : { mutable: 0 };

/**
 * The object type that the guards in `F` prove, if none is readonly.
 * @internal
 */
type MutableType<F> = ValuesOf<Partial<F> & Record<RequiredKeys<F>, unknown>>;

/** @internal */
type RequiredKeys<F, K extends keyof F = keyof F> = K extends unknown
  ? F[K] extends OptionalMark ? never : K
  : never;

/** @internal */
// deno-lint-ignore ban-types
type ValuesOf<F> = { -readonly [K in keyof F]: PredicateType<F[K]> } & {};

/**
 * The object type that the guards in `F` prove.
 * @internal
 */
type ObjectType<F> = Flat<
  Modifiers<F> extends infer M
    ? { [K in keyof M]: PredicateType<F[K & keyof F]> }
    : never
>;

/**
 * The keys of `F`, each optional or readonly as its guard is marked.
 * @internal
 */
type Modifiers<F> =
  & {
    -readonly [
      K in keyof F as F[K] extends OptionalMark | ReadonlyMark ? never : K
    ]: 0;
  }
  & {
    -readonly [
      K in keyof F as F[K] extends ReadonlyMark ? never
        : F[K] extends OptionalMark ? K
        : never
    ]?: 0;
  }
  & {
    readonly [
      K in keyof F as F[K] extends OptionalMark ? never
        : F[K] extends ReadonlyMark ? K
        : never
    ]: 0;
  }
  & {
    readonly [
      K in keyof F as F[K] extends OptionalMark & ReadonlyMark ? K : never
    ]?: 0;
  };

/**
 * The object type that the guards in `F` are parsed from, where a key with a
 * default is optional.
 *
 * ```ts
 * import { is } from "@proven/is";
 * import type { ObjectInput } from "@proven/is";
 *
 * const user: ObjectInput<{ id: typeof is.Number }> = { id: 1 };
 * ```
 * @ignore
 */
export type ObjectInput<F> = Flat<
  & {
    -readonly [K in keyof F as MayBeLeftOut<F[K]> extends true ? never : K]:
      InputOf<F[K]>;
  }
  & {
    -readonly [K in keyof F as MayBeLeftOut<F[K]> extends true ? K : never]?:
      InputOf<F[K]>;
  }
>;

/** @internal */
type MayBeLeftOut<P> = P extends OptionalMark ? true
  : P extends InputMark<unknown> ? undefined extends InputOf<P> ? true : false
  : false;

/**
 * An object guard for `T` with the fields `F`, which is exact if all of `Parts`
 * are.
 *
 * ```ts
 * import { is } from "@proven/is";
 * import type { Shaped } from "@proven/is";
 *
 * type Id = typeof is.Number;
 * const isUser: Shaped<{ id: number }, { id: Id }, Id> = is.ObjectOf({
 *   id: is.Number,
 * });
 * ```
 * @ignore
 */
export type Shaped<T, F, Parts> =
  & Guard<
    T,
    "~parseOnly" extends KeysOf<Parts> ? PartsLeft<F, Parts> : Parts,
    "~converted" extends KeysOf<Parts> ? InputOf<Parts>
      : "~input" extends KeysOf<Parts> ? ObjectInput<F>
      : never
  >
  & WithFields<F>;

/**
 * The `Parts` of an object guard that was for `parse` alone, which it is no
 * more once the fields that made it so are gone.
 * @internal
 */
type PartsLeft<F, Parts> = "~converted" extends KeysOf<Parts> ? Parts
  : F[keyof F] | InexactMark | InputMark<unknown>;

/**
 * What `is.LooseOf` makes of the object guard `P`, with `R` for its other keys.
 *
 * ```ts
 * import { is } from "@proven/is";
 * import type { Loose, PredicateType } from "@proven/is";
 *
 * const isUser = is.ObjectOf({ id: is.Number });
 * const user: PredicateType<Loose<typeof isUser, typeof is.Number>> = { id: 1, age: 2 };
 * ```
 * @ignore
 */
export type Loose<P extends WithFields<unknown>, R> =
  & Guard<
    PredicateType<P> & { [key: string]: PredicateType<R> },
    P | (unknown extends PredicateType<R> ? R : R | InexactMark),
    InputOf<P> & { [key: string]: InputOf<R> }
  >
  & WithFields<P["predObj"]>;

/**
 * What `is.OmitOf` proves: `T` without the keys `K`. Those go unchecked, so it
 * has no index signature either.
 *
 * ```ts
 * import type { Omitted } from "@proven/is";
 *
 * const user: Omitted<{ id: number; age: number }, "age"> = { id: 1 };
 * ```
 * @ignore
 */
export type Omitted<T, K extends PropertyKey> = Settled<
  T,
  string extends keyof T ? Flat<
      { [N in keyof T as string extends N ? never : Exclude<N, K>]: T[N] }
    >
    : Flat<Omit<T, K>>,
  Flat<Omit<T, K>>
>;

/**
 * What `is.RequiredOf` proves: `T` with its keys required, keeping an
 * `undefined` that a field in `F` accepts by itself.
 *
 * ```ts
 * import { is } from "@proven/is";
 * import type { RequiredType } from "@proven/is";
 *
 * const user: RequiredType<{ id?: 1 }, { id: typeof is.Number }> = { id: 1 };
 * ```
 * @ignore
 */
export type RequiredType<T, F> = Settled<
  T,
  Required<T> extends infer R ? Flat<
      {
        [K in keyof R]: unknown extends R[K] ? R[K]
          :
            | Exclude<R[K], undefined>
            | Extract<PredicateType<Unoptional<F[K & keyof F]>>, undefined>;
      }
    >
    : never,
  T
>;

/**
 * What `is.PickOf` proves: nothing of a key that the list `L` may lack.
 *
 * ```ts
 * import type { Picked } from "@proven/is";
 *
 * const user: Picked<{ id: number; age: number }, ["id"]> = { id: 1 };
 * ```
 * @ignore
 */
export type Picked<T, L extends readonly unknown[]> = Flat<
  & Pick<T, CertainItems<L> & keyof T>
  & { [K in Exclude<L[number], CertainItems<L>> & keyof T]?: unknown }
>;

/**
 * An {@link InexactMark}, unless the types show just which keys are in the list
 * `L`.
 *
 * ```ts
 * import type { UncertainKeys } from "@proven/is";
 *
 * const mark: UncertainKeys<"id"[]> = {};
 * ```
 * @ignore
 */
export type UncertainKeys<L extends readonly unknown[]> = [L[number]] extends
  [CertainItems<L>] ? never : InexactMark;

/**
 * A guard for a record of what `P` accepts; with a finite set of keys from `Q`,
 * any may be absent and no other present.
 *
 * ```ts
 * import { is } from "@proven/is";
 * import type { RecordGuard } from "@proven/is";
 *
 * const isTable: RecordGuard<typeof is.Number, typeof is.String> = is.RecordOf(
 *   is.Number,
 *   is.String,
 * );
 * ```
 * @ignore
 */
export type RecordGuard<
  P,
  Q,
  K extends PropertyKey = Extract<PredicateType<Q>, PropertyKey>,
> = Record<never, 0> extends Record<K, 0>
  ? Guard<Record<K, PredicateType<P>>, Part<P> | Part<Q>, Record<K, InputOf<P>>>
  :
    & Guard<
      { [Key in K]?: PredicateType<P> },
      P | InexactMark,
      { [Key in K]?: InputOf<P> }
    >
    & (undefined extends InputOf<P> ? ValuesMark<P> : unknown);

/**
 * What `is.PartialOf` proves: `T` with any key absent or `undefined`.
 *
 * ```ts
 * import type { PartialType } from "@proven/is";
 *
 * const user: PartialType<{ id: number }> = { id: undefined };
 * ```
 * @ignore
 */
export type PartialType<T> = Flat<{ [K in keyof T]?: T[K] | undefined }>;

/**
 * Holds the guard `P` of a record's values, where an optional key would hide
 * that it takes `undefined`.
 *
 * ```ts
 * import { is } from "@proven/is";
 * import type { ValuesMark } from "@proven/is";
 *
 * const mark: ValuesMark<typeof is.Undefined> = {};
 * ```
 * @ignore
 */
export interface ValuesMark<P> {
  /** Exists in types only. */
  readonly "~values"?: P;
}

/**
 * `unknown` if `R` may be a guard for a record with a finite set of keys, and
 * else `never`.
 *
 * ```ts
 * import { is } from "@proven/is";
 * import type { IfFiniteRecord } from "@proven/is";
 *
 * const isFlags = is.RecordOf(is.Boolean, is.LiteralOf("a"));
 * const allowed: IfFiniteRecord<typeof isFlags> = isFlags;
 * ```
 * @ignore
 */
export type IfFiniteRecord<R, T = PredicateType<R>> = Settled<
  R,
  "~inexact" extends keyof R
    ? [Record<never, 0>, T] extends [T, object]
      ? Record<never, 0> extends Required<T> ? never : unknown
    : never
    : never,
  unknown
>;

/**
 * What `is.RequiredOf` makes of the guard `R` for a record with a finite set of
 * keys.
 *
 * ```ts
 * import { is } from "@proven/is";
 * import type { PredicateType, RequiredRecord } from "@proven/is";
 *
 * const isFlags = is.RecordOf(is.Boolean, is.LiteralOf("a"));
 * const flags: PredicateType<RequiredRecord<typeof isFlags>> = { a: true };
 * ```
 * @ignore
 */
export type RequiredRecord<R> = "~values" extends keyof R
  ? AllKeys<keyof PredicateType<R>, NonNullable<R["~values"]>>
  : Guard<
    Flat<Required<PredicateType<R>>>,
    R | InexactMark,
    Flat<Required<InputOf<R>>>
  >;

/** @internal */
type AllKeys<K extends PropertyKey, P> = Guard<
  Record<K, PredicateType<P>>,
  P | InexactMark,
  ObjectInput<Record<K, P>>
>;

/**
 * What `is.DeepStrictOf` makes of the guard `P`: an inexact one with the same
 * fields and marks.
 *
 * ```ts
 * import { is } from "@proven/is";
 * import type { DeepStrict } from "@proven/is";
 *
 * const isUser = is.ObjectOf({ id: is.Number });
 * type IsId = DeepStrict<typeof isUser>["predObj"]["id"];
 * const isId: IsId = is.Number;
 * ```
 * @ignore
 */
export type DeepStrict<P> = Settled<
  P,
  P extends OptionalMark<infer Inner> ? OptionalLike<P, DeepStrict<Inner>>
    : P extends ReadonlyMark<infer Inner> ? ReadonlyField<DeepStrict<Inner>>
    :
      & Guard<PredicateType<P>, P | InexactMark, InputOf<P>>
      & (P extends WithFields<infer F>
        ? WithFields<{ [K in keyof F]: DeepStrict<F[K]> }>
        : unknown),
  Inexact<PredicateType<P>>
>;

/**
 * An {@link InexactMark}, unless the options `O` of `is.ObjectOf` are certain
 * not to be strict.
 *
 * ```ts
 * import type { UnlessLoose } from "@proven/is";
 *
 * const mark: UnlessLoose<{ strict: true }> = {};
 * ```
 * @ignore
 */
export type UnlessLoose<O> = O extends object
  ? true extends O["strict" & keyof O] ? InexactMark : never
  : never;
