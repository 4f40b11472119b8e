import type { WithFields } from "../object/_types.ts";

/**
 * The intersection of the types that the list `L` is certain to hold.
 *
 * ```ts
 * import type { AllOf } from "@proven/is";
 *
 * const both: AllOf<[{ a: 1 }, { b: 2 }]> = { a: 1, b: 2 };
 * ```
 * @ignore
 */
export type AllOf<L> = L extends readonly [infer First, ...infer Others]
  ? First & AllOf<Others>
  : L extends readonly [...infer Others, infer Last] ? AllOf<Others> & Last
  : unknown;

/**
 * The fields of an intersection, which has them only if all its members do.
 *
 * ```ts
 * import { is } from "@proven/is";
 * import type { MergedFields } from "@proven/is";
 *
 * const isUser = is.ObjectOf({ id: is.Number });
 * const merged: MergedFields<[typeof isUser]> = is.IntersectionOf([isUser]);
 * ```
 * @ignore
 */
export type MergedFields<L> = L extends
  readonly [WithFields<unknown>, ...WithFields<unknown>[]] ? WithFields<
    AllOf<{ [I in keyof L]: L[I] extends WithFields<infer F> ? F : never }>
  >
  : unknown;
