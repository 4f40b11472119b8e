// The types of `is.ExtendOf` and `is.DeepPatchOf`.
import type { Flat } from "../../_core/types/flat.ts";
import type { Guard } from "../../_core/types/guard.ts";
import type { Inexact, InexactMark } from "../../_core/types/inexact.ts";
import type { InputOf } from "../../_core/types/input.ts";
import type { PredicateType, Primitive } from "../../_core/types/predicate.ts";
import type { Settled } from "../../_core/types/settled.ts";
import type { OptionalField, Unoptional } from "../../as/_marks.ts";
import type { Shaped, WithFields } from "./_types.ts";

/**
 * What `is.ExtendOf` makes of the object guard `P` and the fields `F`, which
 * are those of the guard `M`.
 *
 * ```ts
 * import { is } from "@proven/is";
 * import type { Extended, PredicateType } from "@proven/is";
 *
 * const isUser = is.ObjectOf({ id: is.Number }), isNamed = is.ObjectOf({ name: is.String });
 * type Both = Extended<typeof isUser, typeof isNamed.predObj, typeof isNamed>;
 * const user: PredicateType<Both> = { id: 1, name: "Ada" };
 * ```
 * @ignore
 */
export type Extended<P extends WithFields<unknown>, F, M> = Shaped<
  Replaced<PredicateType<P>, PredicateType<M>, keyof F>,
  Replaced<P["predObj"], F, keyof F>,
  P | F[keyof F]
>;

/**
 * `T` with the keys `K` of `More` added, or in the place of its own.
 *
 * ```ts
 * import type { Replaced } from "@proven/is";
 *
 * const user: Replaced<{ id: number }, { id: string }, "id"> = { id: "a" };
 * ```
 * @ignore
 */
export type Replaced<T, More, K> = Flat<
  & { [N in keyof T as N extends K ? never : N]: T[N] }
  & { [N in keyof More as N extends K ? N : never]: More[N] }
>;

/**
 * What `is.DeepPatchOf` makes of the object guard `P`.
 *
 * ```ts
 * import { is } from "@proven/is";
 * import type { DeepPatch, PredicateType } from "@proven/is";
 *
 * const isUser = is.ObjectOf({ home: is.ObjectOf({ zip: is.String }) });
 * const change: PredicateType<DeepPatch<typeof isUser>> = { home: {} };
 * ```
 * @ignore
 */
export type DeepPatch<P> = Settled<
  P,
  & Guard<
    DeepPartial<PredicateType<P>>,
    P | InexactMark,
    DeepPartial<InputOf<P>>
  >
  & (P extends WithFields<infer F>
    ? WithFields<{ [K in keyof F]: OptionalField<DeepPatch<Unoptional<F[K]>>> }>
    : unknown),
  Inexact<unknown>
>;

/**
 * `T` with any key absent or `undefined`, in each object that is reached through
 * objects. Lists and instances stay as they are.
 *
 * ```ts
 * import type { DeepPartial } from "@proven/is";
 *
 * const change: DeepPartial<{ home: { zip: string } }> = { home: {} };
 * ```
 * @ignore
 */
export type DeepPartial<T> = T extends
  Primitive | readonly unknown[] | ((...args: never) => unknown) ? T
  : T extends Record<string, unknown> ? PartialFields<T>
  : T extends object
    ? [Extract<T[keyof T], (...args: never) => unknown>] extends [never]
      ? PartialFields<T>
    : T
  : T;

/** @internal */
type PartialFields<T> = Flat<
  { [K in keyof T]?: DeepPartial<T[K]> | undefined }
>;
