import { converts } from "../../_core/guard/conversion.ts";
import { fieldsOf, needFields, withFields } from "../../_core/guard/fields.ts";
import type { ObjectForm } from "../../_core/guard/form.ts";
import { need } from "../../_core/guard/need.ts";
import { formOf, needPart } from "../../_core/guard/part.ts";
import { withMarksOf } from "../../_core/guard/same_as.ts";
import { canHaveFields } from "../../_core/reflect/objects.ts";
import { peek } from "../../_core/reflect/unreadable.ts";
import type { AnyGuard, Fields } from "../../_core/types/predicate.ts";
import { underOptional } from "../../as/_optionality.ts";
import { isIntersectionOf } from "../logic/intersection_of.ts";
import type { Extended } from "./_derived_types.ts";
import { hasCatch, readsBySource } from "./_marked.ts";
import { buildRecord } from "./_record.ts";
import type { GuardOfFields, WithFields } from "./_types.ts";
import { isObjectOf } from "./object_of.ts";
import { isStrictOf } from "./strict_of.ts";

/** Builds an object guard again with the fields `more`. Of an intersection, only one member `isFirst` and checks them. */
function extend(guard: AnyGuard, more: Fields, isFirst: boolean): AnyGuard {
  const form = formOf(guard), keys = Reflect.ownKeys(more);
  if (form.is === "optional") {
    return underOptional(guard, (inner) => extend(inner, more, isFirst));
  }
  // It stands for the other keys of `is.LooseOf`, which are now fewer.
  if (form.is === "record") {
    const { base, key, value, required } = form;
    const except = new Set([...form.except ?? [], ...keys]);
    const others = buildRecord("RecordOf", {
      base,
      key,
      value,
      required,
      except,
    });
    return withFields(others, {});
  }
  if (form.is === "intersection") {
    const members = form.members.map((member, i) =>
      extend(member, more, isFirst && !i)
    );
    return withMarksOf(guard, isIntersectionOf(members));
  }
  const { strict } = form as ObjectForm;
  const fields: Record<PropertyKey, AnyGuard> = { ...fieldsOf(guard), ...more };
  // A strict member must declare them too.
  for (const key of isFirst || strict ? [] : keys) delete fields[key];
  const loose = isObjectOf<Fields>(fields);
  return withMarksOf(guard, strict ? isStrictOf(loose) : loose);
}

/**
 * Accepts an object by the fields of an object guard, with the fields of `more`
 * added or in their place; it stays as strict or as loose as `object` is.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * const isUser = is.StrictOf(is.ObjectOf({ id: is.Number }));
 * const isAdmin = is.ExtendOf(isUser, { id: is.String, level: is.Integer });
 * invariant(isAdmin({ id: "a", level: 1 }));
 * invariant(!isAdmin({ id: "a", level: 1, more: true }));
 * ```
 */
export function isExtendOf<
  P extends AnyGuard & WithFields<unknown>,
  M extends AnyGuard & WithFields<unknown>,
>(object: P, more: M): Extended<P, M["predObj"], M>;
/**
 * The same, with the fields as `is.ObjectOf` takes them.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * const isNamed = is.ExtendOf(is.ObjectOf({ id: is.Number }), { name: is.String });
 * invariant(isNamed({ id: 1, name: "Ada" }));
 * ```
 */
export function isExtendOf<
  P extends AnyGuard & WithFields<unknown>,
  F extends Fields,
>(object: P, more: F): Extended<P, F, GuardOfFields<F>>;
export function isExtendOf(
  object: AnyGuard,
  more: AnyGuard | Fields,
): AnyGuard {
  const name = "ExtendOf";
  needFields(object, name);
  need(
    !converts(object, (each) => readsBySource(each) || hasCatch(each)),
    name,
    "an object guard without as.Catch or as.From, which would lose the new fields; extend its base",
  );
  need(
    typeof more === "function" || !peek(more, "~standard"),
    name,
    "fields or an object guard, and not the schema of another library; join that by is.IntersectionOf and as.Standard",
  );
  const fields = typeof more === "function"
    ? !converts(more) && fieldsOf(more)
    : canHaveFields(more) && more as Fields;
  need(
    fields,
    name,
    "fields, or an object guard with no conversion of its own",
  );
  for (const key of Reflect.ownKeys(fields)) {
    needPart(fields[key]!, `${name} ${String(key)}`);
  }
  return extend(object, { ...fields }, true);
}
