import { original } from "../../_core/guard/alias.ts";
import { checkOf } from "../../_core/guard/build.ts";
import { type Check, descriptionOf } from "../../_core/guard/description.ts";
import { buildNamed } from "../../_core/guard/named.ts";
import { canHaveFields } from "../../_core/reflect/objects.ts";
import { receivedOf } from "../../_core/explain/received.ts";
import { attempt } from "../../_core/reflect/unreadable.ts";
import { checkFields } from "./_fields.ts";
import { needFields, withFields } from "./_object_guard.ts";
import { noUnknownKeysFor, unknownKeysFor } from "./_unknown_keys.ts";
import type { Guard } from "../../_core/types/guard.ts";
import type { InexactMark } from "../../_core/types/inexact.ts";
import type { InputOf } from "../../_core/types/input.ts";
import type { AnyGuard, PredicateType } from "../../_core/types/predicate.ts";
import type { WithFields } from "./_types.ts";

/**
 * Accepts what an object guard does, unless it has an undeclared own enumerable
 * key.
 *
 * Symbol keys are looked at only if the guard declares one.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * const guard = is.StrictOf(is.ObjectOf({ id: is.Number }));
 * invariant(guard({ id: 1 }));
 * invariant(!guard({ id: 1, admin: true }));
 * ```
 */
export function isStrictOf<P extends AnyGuard & WithFields<unknown>>(
  guard: P,
):
  & Guard<PredicateType<P>, P | InexactMark, InputOf<P>>
  & WithFields<P["predObj"]> {
  const fields = needFields(guard, "StrictOf");
  const noUnknownKeys = noUnknownKeysFor(fields);
  const loose = checkOf(guard, "StrictOf");
  // One walk can do both jobs, but it does not see symbols.
  const check: Check = descriptionOf(original(guard))!.kind === "ObjectOf" &&
      !Object.getOwnPropertySymbols(fields).length
    ? checkFields(Object.keys(fields), Object.values(fields), noUnknownKeys)
    : (x) => loose(x) && noUnknownKeys(x);
  return withFields(
    buildNamed(check, {
      kind: "StrictOf",
      args: [guard],
      inner: guard,
      explain(x, report): void {
        if (!canHaveFields(x)) return;
        const keys = unknownKeysFor(fields)(x);
        if (!keys) {
          return void report.add({
            code: "unreadable",
            received: "unreadable",
          });
        }
        keys.every((key) =>
          report.add({
            code: "unknown_key",
            path: [key],
            expected: "no such key",
            received: attempt((key) => receivedOf(x[key]), key) || "unreadable",
          })
        );
      },
    }, [guard]),
    fields,
  );
}
