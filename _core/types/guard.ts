import type { IsUnion } from "./certain.ts";
import type { Inexact, InexactMark } from "./inexact.ts";
import type { InputMark } from "./input.ts";
import type { ParseOnly } from "./parse_only.ts";
import type { Predicate } from "./predicate.ts";

/**
 * A guard for `T` that is exact if all of `Parts` are, and is parsed from
 * `Input` if one holds a default or a conversion.
 *
 * ```ts
 * import { is } from "@proven/is";
 * import type { Guard } from "@proven/is";
 *
 * const isList: Guard<string[], typeof is.Email> = is.ArrayOf(is.Email);
 * ```
 */
export type Guard<T, Parts, Input = T> = {
  exact: Predicate<T>;
  inexact: Inexact<T>;
  exactWithInput: Predicate<T> & InputMark<Input>;
  inexactWithInput: Inexact<T> & InputMark<Input>;
  parseOnly: ParseOnly<T, Input>;
  // While `Parts` depends on a type parameter; see `Settled`.
  [unresolved: PropertyKey]: Inexact<T>;
}[KindOf<KeysOf<Parts>>];

/**
 * A part typed `any` has every key, and yet is not for `parse` alone.
 * @internal
 */
type KindOf<Marks> =
  keyof ("~input" extends Marks
    ? "~parseOnly" extends Marks
      ? string extends Marks ? { inexactWithInput: 0 } : { parseOnly: 0 }
    : "~inexact" extends Marks ? { inexactWithInput: 0 }
    : { exactWithInput: 0 }
    : "~inexact" extends Marks ? { inexact: 0 }
    : { exact: 0 });

/**
 * The keys of any member of `T`.
 *
 * ```ts
 * import type { KeysOf } from "@proven/is";
 *
 * const key: KeysOf<{ a: 1 } | { b: 1 }> = "b";
 * ```
 * @ignore
 */
export type KeysOf<T> = T extends unknown ? keyof T : never;

/**
 * The guard `P` as a part of another, which is inexact if `P` is one of
 * several.
 *
 * ```ts
 * import { is } from "@proven/is";
 * import type { Part } from "@proven/is";
 *
 * const part: Part<typeof is.String> = is.String;
 * ```
 * @ignore
 */
export type Part<P> = IsUnion<P> extends true ? P | InexactMark : P;

/**
 * The guards in the list `L` as parts of another, which is inexact unless the
 * types show just which they are.
 *
 * ```ts
 * import { is } from "@proven/is";
 * import type { Parts } from "@proven/is";
 *
 * const part: Parts<[typeof is.String]> = is.String;
 * ```
 * @ignore
 */
export type Parts<L extends readonly unknown[]> = number extends L["length"]
  ? L[number] | InexactMark
  : true extends IsUnion<L> | IsUnion<L["length"]> ? L[number] | InexactMark
  : { [I in keyof L]: Part<L[I]> }[number];
