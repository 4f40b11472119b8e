import type { RecordForm } from "../../_core/guard/form.ts";
import { need } from "../../_core/guard/need.ts";
import { formOf } from "../../_core/guard/part.ts";
import { withMarksOf } from "../../_core/guard/same_as.ts";
import type {
  AnyGuard,
  Predicate,
  PredicateType,
} from "../../_core/types/predicate.ts";
import type { OptionalField, Unoptional } from "../../as/_marks.ts";
import { asOptional, asUnoptional } from "../../as/optional.ts";
import { TagFinder } from "../logic/_tags.ts";
import { isPropertyKey } from "../value/presence.ts";
import { patch } from "./_patch.ts";
import { buildRecord } from "./_record.ts";
import { reshape } from "./_reshape.ts";
import type {
  IfFiniteRecord,
  PartialType,
  RequiredRecord,
  RequiredType,
  Shaped,
  WithFields,
} from "./_types.ts";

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
export function isPartialOf<
  T,
  F,
  P extends Predicate<T> & WithFields<F> = Predicate<T> & WithFields<F>,
>(
  guard: P,
): Shaped<
  PartialType<PredicateType<P>>,
  { [K in keyof P["predObj"]]: OptionalField<P["predObj"][K]> },
  P
> {
  return reshape(guard, "PartialOf", (field) => asOptional(field));
}

/**
 * Accepts what `is.PartialOf` does; `parse` leaves a key that was not sent
 * absent, whatever its default.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { as, is } from "@proven/is";
 * import { parse } from "@proven/is/parse";
 *
 * const isTask = is.ObjectOf({ title: is.String, done: as.Default(is.Boolean, false) });
 * assertEquals(parse({ title: "a" }, is.PatchOf(isTask)), { title: "a" });
 * ```
 */
export function isPatchOf<
  T,
  F,
  P extends Predicate<T> & WithFields<F> = Predicate<T> & WithFields<F>,
>(
  guard: P,
): Shaped<
  PartialType<PredicateType<P>>,
  { [K in keyof P["predObj"]]: OptionalField<P["predObj"][K]> },
  P
> {
  return patch(guard, "PatchOf");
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
export function isRequiredOf<
  T,
  F,
  P extends Predicate<T> & WithFields<F> = Predicate<T> & WithFields<F>,
>(
  guard: P,
): Shaped<
  RequiredType<PredicateType<P>, P["predObj"]>,
  { [K in keyof P["predObj"]]: Unoptional<P["predObj"][K]> },
  P
>;
/**
 * Accepts a record only if it has every key of its finite set of keys.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * const isTexts = is.RequiredOf(is.RecordOf(is.String, is.LiteralOneOf(["en", "de"])));
 * invariant(!isTexts({ en: "Hello" }));
 * ```
 */
export function isRequiredOf<R extends AnyGuard>(
  record: R & IfFiniteRecord<R>,
): RequiredRecord<R>;
export function isRequiredOf(guard: AnyGuard): AnyGuard {
  const form = typeof guard === "function" ? formOf(guard) : undefined;
  return form?.is === "record"
    ? withMarksOf(guard, requireKeys(form))
    : reshape(guard, "RequiredOf", (field) => asUnoptional(field));
}
