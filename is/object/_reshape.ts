import { original } from "../../_core/guard/alias.ts";
import { descriptionOf } from "../../_core/guard/description.ts";
import type { AnyGuard, Fields } from "../../_core/types/predicate.ts";
import { needFields } from "./_object_guard.ts";
import { isIntersectionOf } from "../logic/intersection_of.ts";
import { isObjectOf } from "./object_of.ts";
import { isStrictOf } from "./strict_of.ts";

/**
 * Builds an object guard again with each field changed, or dropped where
 * `change` gives none. Strictness and intersections stay as they were.
 */
export function reshape<G>(
  guard: AnyGuard,
  name: string,
  change: (field: AnyGuard, key: string | symbol) => AnyGuard | false,
): G {
  const fields = needFields(guard, name);
  const { kind, args } = descriptionOf(original(guard))!;
  const again = (part: AnyGuard): never => reshape(part, name, change);
  if (kind === "StrictOf") return isStrictOf(again(args![0] as AnyGuard)) as G;
  if (kind === "IntersectionOf") {
    return isIntersectionOf((args![0] as AnyGuard[]).map(again)) as G;
  }
  const entries = Reflect.ownKeys(fields).map((
    key,
  ) => [key, change(fields[key]!, key)]);
  return isObjectOf<Fields>(
    Object.fromEntries(entries.filter(([, field]) => field)),
  ) as G;
}
