import { alias } from "../../_core/guard/alias.ts";
import { needFields, withFields } from "../../_core/guard/fields.ts";
import { needPart } from "../../_core/guard/part.ts";
import { withMarksOf } from "../../_core/guard/same_as.ts";
import type { AnyGuard, Predicate } from "../../_core/types/predicate.ts";
import { underOptional } from "../../as/_optionality.ts";
import { hasOptional } from "../../as/optional.ts";
import { intersect } from "../logic/_intersect.ts";
import { isUnknown } from "../value/primitives.ts";
import { buildRecord } from "./_record.ts";
import type { Loose, WithFields } from "./_types.ts";
import { isObjectOf } from "./object_of.ts";

/**
 * Accepts an object by the fields of an object guard, if each other key's value
 * passes `rest`; `parse` keeps those keys.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { is } from "@proven/is";
 * import { parse } from "@proven/is/parse";
 *
 * const isEvent = is.LooseOf(is.ObjectOf({ id: is.Number }), is.String);
 * assertEquals(parse({ id: 1, note: "a" }, isEvent).note, "a");
 * ```
 */
export function isLooseOf<
  P extends AnyGuard & WithFields<unknown>,
  R extends AnyGuard = Predicate<unknown>,
>(guard: P, rest?: R): Loose<P, R>;
export function isLooseOf(
  guard: AnyGuard,
  rest: AnyGuard = isUnknown,
): AnyGuard {
  const fields = needFields(guard, "LooseOf");
  needPart(rest, "LooseOf rest");
  // `as.ExactOptional` keeps `predObj`.
  if (hasOptional(guard)) {
    return underOptional(guard, (inner) => isLooseOf(inner as never, rest));
  }
  const others = buildRecord("RecordOf", {
    base: isObjectOf({}),
    key: undefined,
    value: rest,
    required: [],
    except: new Set(Reflect.ownKeys(fields)),
  });
  // With no fields of its own, it lets the intersection be picked from and made partial.
  const both = intersect([isObjectOf(fields), withFields(others, {})]);
  return withMarksOf(
    guard,
    withFields(alias(both, "LooseOf", guard, rest), fields),
  );
}
