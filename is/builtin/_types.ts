import type { IsUnion } from "../../_core/types/certain.ts";
import type { Guard } from "../../_core/types/guard.ts";
import type { Inexact, InexactMark } from "../../_core/types/inexact.ts";
import type { Chosen, IfAnyIs } from "../../_core/types/keeping.ts";
import type { Marked } from "../../_core/types/proof.ts";
import type { AnyClass, Instance } from "./_class.ts";

/**
 * A guard for instances of the global class `Name`, which proves only an object
 * where the user's types lack it.
 *
 * ```ts
 * import { is } from "@proven/is";
 * import type { GlobalGuard } from "@proven/is";
 *
 * const isDate: GlobalGuard<"Date"> = is.Date;
 * ```
 * @ignore
 */
export type GlobalGuard<Name extends string> = Guard<
  GlobalInstance<Name>,
  IsUnion<Name> extends true ? InexactMark
    : object extends GlobalInstance<Name> ? InexactMark
    : never
>;

/** @internal */
type GlobalInstance<Name extends string> = Name extends keyof typeof globalThis
  ? (typeof globalThis)[Name] extends infer Class extends AnyClass
    ? Instance<Class>
  : object
  : object;

/** @internal */
type UnknownClass = new (...args: unknown[]) => unknown;

/**
 * The type of `is.Class`, which keeps a typed constructor's own signature.
 *
 * ```ts
 * import { is } from "@proven/is";
 *
 * const x = "a" as string | (new (time: number) => Date);
 * if (is.Class(x)) new x(0).getTime();
 * ```
 * @ignore
 */
export interface ClassGuard
  extends Inexact<new (...args: unknown[]) => unknown> {
  /** Exists in types only, and tells the verbs how to narrow. */
  readonly "~narrows"?: { keeping: AnyClass; maybe?: never };
  /** For a value whose type has a constructor with typed parameters. */
  <X>(
    x: X,
    ...only: IfAnyIs<Exclude<X, UnknownClass>, AnyClass>
  ): x is Marked<Chosen<X, AnyClass, UnknownClass, never>>;
}
