import type { ObjectForm } from "../_core/guard/form.ts";
import { obtain } from "../_core/guard/obtain.ts";
import { setOwn } from "../_core/reflect/copy.ts";
import { keysAgainst, recordKeys } from "../_core/reflect/keys.ts";
import { canHaveFields } from "../_core/reflect/objects.ts";
import { attempt, peek } from "../_core/reflect/unreadable.ts";
import type { AnyGuard } from "../_core/types/predicate.ts";
import { asOptional } from "../as/optional.ts";
import { isPlainObject } from "../is/object/objects.ts";
import { ABSENT, type Pass, type Reader } from "./_pass.ts";
import type { Demands, Dialect, Plan, Planner } from "./_plan.ts";

type Bag = Record<PropertyKey, unknown>;

interface Field {
  key: string | symbol;
  read: Reader | undefined;
  /** Every object inherits it, as it does `constructor` and `__proto__`. */
  isInherited: boolean;
}

/** The guards of each key that is declared by name. */
function declaredIn(
  { objects, records }: Demands,
): Map<string | symbol, AnyGuard[]> {
  const declared = new Map<string | symbol, AnyGuard[]>();
  const guardsAt = (key: string | symbol): AnyGuard[] =>
    obtain(declared, key, () => records.map(({ value }) => value));
  for (const { fields } of objects) {
    for (const key of Reflect.ownKeys(fields)) guardsAt(key).push(fields[key]!);
  }
  for (const { required } of records) required.forEach(guardsAt);
  return declared;
}

function put(copy: Bag, key: PropertyKey, value: unknown): void {
  if (key in Object.prototype) setOwn(copy, key, value);
  else copy[key] = value;
}

/** Copies the keys that a strict guard will refuse, as many as can be reported. */
function keepUnknown(copy: Bag, x: Bag, form: ObjectForm, pass: Pass): void {
  const keys = keysAgainst(form, x, pass);
  if (!keys) return void pass.fail(x);
  let room = pass.maxIssues;
  for (const key of keys) {
    if (Object.hasOwn(form.fields, key)) continue;
    if (!Object.hasOwn(copy, key)) put(copy, key, peek(x, key));
    if (--room === 0) return;
  }
}

/** For a guard that needs more than the declared keys: an instance itself, or a plain object with all its keys. */
function withEverything(copy: Bag, x: Bag): unknown {
  if (!isPlainObject(x)) return x;
  const whole = { ...x };
  for (const key of Reflect.ownKeys(copy)) put(whole, key, copy[key]);
  return whole;
}

/** A class whose instances are plain objects. Engines give them room for their keys at once, which `{}` has to grow. */
function newPlainClass(): new () => Bag {
  function Plain(): void {}
  Plain.prototype = Object.prototype;
  return Plain as unknown as new () => Bag;
}

/** The plan for a value that object guards, record guards or both look into. */
export function planObject(
  demands: Demands,
  planner: Planner,
  dialect: Dialect,
): Plan {
  const { objects, records, opaque, isRecursive } = demands;
  const declared = declaredIn(demands),
    strict = objects.filter((form) => form.strict);
  const isSimple = !records.length && !strict.length && !opaque.length;
  const planOf = (key: PropertyKey): Plan =>
    planner(declared.get(key as string)!);
  const Copy = newPlainClass();
  let fields: Field[] | undefined, entry: Plan | undefined;

  /** Adds what lies beyond the declared keys. */
  function finish(copy: Bag, x: Bag, pass: Pass): unknown {
    const keys = records.length ? attempt(recordKeys, x) : [];
    if (!keys) return pass.fail(x);
    for (const key of keys) {
      if (declared.has(key)) continue;
      let value;
      try {
        value = x[key];
      } catch {
        return pass.fail(x);
      }
      // An entry that is not required may be absent, whatever its guard takes.
      entry ??= planner(
        records.map(({ value }) =>
          dialect.nullIsAbsent ? asOptional(value) : value
        ),
      );
      if (entry.read) value = entry.read(value, pass);
      if (value !== ABSENT) put(copy, key, value);
    }
    const { failures } = pass;
    for (const form of strict) keepUnknown(copy, x, form, pass);
    if (pass.failures > failures) return x;
    if (opaque.every((guard) => pass.passes(guard, copy))) return copy;
    return attempt((x) => withEverything(copy, x), x) || pass.fail(x);
  }

  const read: Reader = (x, pass) => {
    if (
      !canHaveFields(x) || !isSimple && !records.every(({ base }) => base(x))
    ) return x;
    const known = isRecursive && pass.recall(read, x);
    if (known) return known.value;
    const copy = new Copy(), made = isRecursive && pass.begin(read, x, copy);
    fields ??= Array.from(declared.keys(), (key) => ({
      key,
      read: planOf(key).read,
      isInherited: key in Object.prototype,
    }));
    for (let i = 0; i < fields.length; i++) {
      const field = fields[i]!, { key } = field;
      let value, isGiven;
      try {
        value = x[key];
        isGiven = field.isInherited
          ? Object.hasOwn(x, key) ||
            key !== "__proto__" && value !== (Object.prototype as Bag)[key]
          : value !== undefined || key in x;
      } catch {
        return pass.end(made, pass.fail(x));
      }
      if (!isGiven) value = undefined;
      if (field.read) value = field.read(value, pass);
      if (value === ABSENT || value === undefined && !isGiven) continue;
      if (field.isInherited) setOwn(copy, key, value);
      else copy[key] = value;
    }
    return pass.end(made, isSimple ? copy : finish(copy, x, pass));
  };

  const hasOutline = objects.length === 1 && !records.length &&
    !opaque.length && !isRecursive &&
    ![...declared.keys()].some((key) => key in Object.prototype);
  return {
    read,
    outline: hasOutline
      ? { is: "object", form: objects[0]!, planOf }
      : undefined,
  };
}
