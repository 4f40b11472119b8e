import type { Firm } from "./firm.ts";
import type { Primitive } from "./predicate.ts";
import type { Kept } from "./proof.ts";

/**
 * The members of `X` that may be refused by a guard for `T` that refuses all
 * `Spared`; those that may also pass are marked if `InElse`.
 *
 * ```ts
 * import type { Without } from "@proven/is";
 *
 * const name: Without<string | null, null> = "Ada";
 * ```
 * @ignore
 */
export type Without<X, T, Spared = never, InElse = false> = unknown extends X
  ? Remaining<Primitive | object, T, Spared, false>
  : Remaining<X, T, Spared, InElse>;

/** @internal */
type Remaining<X, T, Spared, InElse> = X extends T
  ? X extends Spared ? Kept<X, InElse>
  : [Extract<Spared, X>] extends [never]
    ? Firm<X> extends Firm<T> ? never : Kept<X, InElse>
  : Kept<X, InElse>
  : [Extract<T, X>] extends [never]
    ? X extends Primitive ? X : [T] extends [Primitive] ? X : Kept<X, InElse>
  : Kept<X, InElse>;
