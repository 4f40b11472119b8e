import type { Checked } from "./checked.ts";
import type { Kept } from "./proof.ts";

/** @internal */
type FalsyValue = false | 0 | 0n | "" | null | undefined;

/**
 * The members of `X` that can be truthy; those that can also be falsy are
 * marked if `InElse`.
 *
 * ```ts
 * import type { TruthyPart } from "@proven/is";
 *
 * const name: TruthyPart<string | 0 | null> = "Ada";
 * ```
 * @ignore
 */
export type TruthyPart<X, InElse = false> = unknown extends X
  ? object | string | number | bigint | symbol | true
  : X extends FalsyValue ? never
  : [Extract<FalsyValue, X>] extends [never] ? X
  : Kept<X, InElse>;

/**
 * The falsy values of `X`; a `number`, which may be `NaN`, is marked if
 * `InElse`.
 *
 * ```ts
 * import type { FalsyPart } from "@proven/is";
 *
 * const none: FalsyPart<string | Date> = "";
 * ```
 * @ignore
 */
export type FalsyPart<X, InElse = false> = unknown extends X
  ? FalsyValue | Checked<number, "NaN">
  : X extends FalsyValue ? X
  :
    | Extract<FalsyValue, X>
    | (number extends X ? Kept<X & number, InElse> : never);
