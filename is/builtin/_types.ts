import type { IsUnion } from "../../_core/types/certain.ts";
import type { Guard } from "../../_core/types/guard.ts";
import type { InexactMark } from "../../_core/types/inexact.ts";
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
