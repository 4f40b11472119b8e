import type { PredicateType } from "./predicate.ts";

/**
 * Marks the type of a guard that holds a default or a conversion, with the type
 * `Input` that it is parsed from.
 *
 * ```ts
 * import type { InputMark, InputOf } from "@proven/is";
 *
 * const input: InputOf<InputMark<{ port?: number }>> = {};
 * ```
 * @ignore
 */
export interface InputMark<Input> {
  /** Exists in types only; as a function, so that the last of several wins. */
  readonly "~input": () => Input;
}

/**
 * The type that a guard is parsed from: the type it proves, unless it holds a
 * default or a conversion.
 *
 * ```ts
 * import { is } from "@proven/is";
 * import type { InputOf } from "@proven/is";
 *
 * const input: InputOf<typeof is.String> = "Ada";
 * ```
 */
export type InputOf<P> = P extends { readonly "~input": () => infer Input }
  ? Input
  : PredicateType<P>;
