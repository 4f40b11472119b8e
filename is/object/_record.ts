import { firstFault } from "../../_core/explain/explain.ts";
import { keyFault } from "../../_core/explain/key_fault.ts";
import {
  type Inquiry,
  type Step,
  stepInto,
  type Steps,
  UNREADABLE,
} from "../../_core/explain/step.ts";
import type { Check, Context } from "../../_core/guard/description.ts";
import { expectedOf } from "../../_core/guard/expected.ts";
import type { RecordRule } from "../../_core/guard/form.ts";
import { inMask } from "../../_core/guard/mask.ts";
import { buildNamed } from "../../_core/guard/named.ts";
import { needPart, partOf } from "../../_core/guard/part.ts";
import { recordKeys, takesKey } from "../../_core/reflect/keys.ts";
import { attempt, unreadable } from "../../_core/reflect/unreadable.ts";
import type { AnyGuard } from "../../_core/types/predicate.ts";

/** The fault of a record that lacks the key `name`, which is to hold what `guard` accepts. */
export function missingEntryFault(guard: AnyGuard, name: PropertyKey): Step {
  return {
    code: "missing_key",
    path: [name],
    expected: expectedOf(partOf(guard)),
    value: undefined,
    message: partOf(guard).marks?.message,
  };
}

function* recordSteps(
  { base, key, value, required, except }: RecordRule,
  x: unknown,
  inquiry: Inquiry,
): Steps {
  if (!base(x)) return;
  const names = attempt((x) => recordKeys(x as object, inquiry.listKeys), x);
  if (!names) return yield UNREADABLE;
  for (const name of names) {
    if (key && !takesKey((name) => inquiry.passes(key, name), name)) {
      yield keyFault(firstFault(key, name, inquiry), name);
    }
    if (!except?.has(name)) yield stepInto(value, x, name);
  }
  const present = new Set(required.length ? names : []);
  for (const name of required) {
    if (!present.has(name)) yield missingEntryFault(value, name);
  }
}

/** Makes the guard of an object with any number of like entries. */
export function buildRecord(kind: string, rule: RecordRule): AnyGuard {
  const { base, key, value, required, except } = rule;
  const valuePart = needPart(value, kind + " value");
  const keyPart = key === undefined ? undefined : needPart(key, kind + " key");
  const { check: checkValue, mask = 0 } = valuePart;
  const checkKey = keyPart?.check;
  const takesAnyString = !keyPart || !!inMask("", keyPart.mask);
  function passesAsKey(name: PropertyKey, context?: Context): boolean {
    return !checkKey || takesKey((name) => checkKey(name, context), name);
  }
  const check: Check = function isRecordOf(x, context): boolean {
    if (!base(x)) return false;
    let names;
    try {
      names = recordKeys(x as object, context?.listKeys);
    } catch {
      return unreadable();
    }
    for (let i = 0; i < names.length; i++) {
      const name = names[i]!;
      let item;
      try {
        item = (x as Record<PropertyKey, unknown>)[name];
      } catch {
        return unreadable();
      }
      if (
        !(takesAnyString && typeof name === "string") &&
        !passesAsKey(name, context)
      ) {
        return false;
      }
      if (inMask(item, mask) || except?.has(name)) continue;
      if (!checkValue(item, context)) return false;
    }
    // No other key has passed, so the count tells whether all are there.
    return names.length >= required.length;
  };
  return buildNamed({
    kind,
    args: key ? [value, key] : [value],
    form: {
      is: "record",
      ...rule,
      explain: (x, inquiry) => recordSteps(rule, x, inquiry),
    },
    check,
    expected: partOf(base).expected,
  }, keyPart ? [valuePart, keyPart] : [valuePart]);
}
