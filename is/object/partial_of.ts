import type { RecordForm } from "../../_core/guard/form.ts";
import { need } from "../../_core/guard/need.ts";
import { formOf } from "../../_core/guard/part.ts";
import { withMarksOf } from "../../_core/guard/same_as.ts";
import type { Guard } from "../../_core/types/inexact.ts";
import type {
  AnyGuard,
  Flat,
  Predicate,
  PredicateType,
} from "../../_core/types/predicate.ts";
import type { Optional, Unoptional } from "../../as/_marks.ts";
import { asOptional, asUnoptional } from "../../as/optional.ts";
import { TagFinder } from "../logic/_tags.ts";
import { isPropertyKey } from "../value/presence.ts";
import { buildRecord } from "./_record.ts";
import { reshape } from "./_reshape.ts";
import type { WithFields } from "./object_of.ts";

/**
 * `T` with its keys required, keeping an `undefined` that a field accepts by
 * itself.
 * @internal
 */
type RequiredType<T, F> = Required<T> extends infer R ? Flat<
    {
      [K in keyof R]:
        | Exclude<R[K], undefined>
        | Extract<PredicateType<Unoptional<F[K & keyof F]>>, undefined>;
    }
  >
  : never;

/**
 * Accepts what an object guard would if all its fields were optional.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * const guard = is.PartialOf(is.ObjectOf({ a: is.Number }));
 * invariant(guard({}));
 * invariant(!guard({ a: "1" }));
 * ```
 */
export function isPartialOf<T, F, P = unknown>(
  guard: Predicate<T> & WithFields<F> & P,
):
  & Guard<Flat<{ [K in keyof T]?: T[K] | undefined }>, P>
  & WithFields<{ [K in keyof F]: Optional<F[K]> }> {
  return reshape(guard, "PartialOf", (field) => asOptional(field));
}

/** A record's guard that wants each key that its key guard accepts. */
function requireKeys({ base, key, value }: RecordForm): AnyGuard {
  const candidates = new TagFinder().literalsOf(key);
  need(
    candidates,
    "RequiredOf",
    "an object guard, or a record with a finite set of keys",
  );
  const names = [...candidates].filter(isPropertyKey).filter(key!)
    .map((name) => typeof name === "symbol" ? name : `${name}`);
  return buildRecord("RequiredOf", {
    base,
    key,
    value: asUnoptional(value),
    required: [...new Set(names)],
  });
}

/**
 * Accepts what an object guard would if none of its fields were optional.
 *
 * ```ts
 * import { as, invariant, is } from "@proven/is";
 *
 * const guard = is.RequiredOf(is.ObjectOf({ a: as.Optional(is.Number) }));
 * invariant(guard({ a: 1 }));
 * invariant(!guard({}));
 * ```
 */
export function isRequiredOf<T, F, P = unknown>(
  guard: Predicate<T> & WithFields<F> & P,
):
  & Guard<RequiredType<T, F>, P>
  & WithFields<{ [K in keyof F]: Unoptional<F[K]> }> {
  const form = typeof guard === "function" ? formOf(guard) : undefined;
  return form?.is === "record"
    ? withMarksOf(guard, requireKeys(form))
    : reshape(guard, "RequiredOf", (field) => asUnoptional(field));
}
