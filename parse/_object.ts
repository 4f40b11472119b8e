import type { ObjectForm } from "../_core/guard/form.ts";
import { obtain } from "../_core/guard/obtain.ts";
import { setOwn } from "../_core/reflect/copy.ts";
import { keysAgainst, recordKeys } from "../_core/reflect/keys.ts";
import { canHaveFields, isPlain } from "../_core/reflect/objects.ts";
import { attempt, peek } from "../_core/reflect/unreadable.ts";
import type { AnyGuard } from "../_core/types/predicate.ts";
import { asOptional } from "../as/optional.ts";
import { isPlainObject } from "../is/object/objects.ts";
import {
  ABSENT,
  atOnce,
  type Pass,
  PENDING,
  type Reader,
  type Walk,
} from "./_pass.ts";
import type { Demands, Dialect, Plan, Planner } from "./_plan.ts";

type Bag = Record<PropertyKey, unknown>;

interface Field {
  key: string | symbol;
  guards: AnyGuard[];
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
  for (const { fields, keys } of objects) {
    for (const key of keys) guardsAt(key).push(fields[key]!);
  }
  for (const { required } of records) required.forEach(guardsAt);
  return declared;
}

/** What `x` has for a field, or `ABSENT`. It throws if that cannot be read. */
function givenAt(x: Bag, { key, isInherited }: Field): unknown {
  const value = x[key];
  const isGiven = isInherited
    ? Object.hasOwn(x, key) ||
      key !== "__proto__" && key in x &&
        value !== (Object.prototype as Bag)[key]
    : value !== undefined || key in x;
  return isGiven ? value : ABSENT;
}

/** Puts a field that every object inherits. Only an object with no prototype can lack it. */
function putInherited(
  copy: Bag,
  { key, guards }: Field,
  value: unknown,
  pass: Pass,
): void {
  if (value !== ABSENT) setOwn(copy, key, value);
  else if (!guards.every((guard) => pass.passes(guard, copy[key]))) {
    Object.setPrototypeOf(copy, null);
  }
}

/** How many keys of `x` are not among `fields`. */
function dropCount(x: Bag, fields: Field[], pass: Pass): number {
  // Its keys are all its indexes.
  if (ArrayBuffer.isView(x)) return 1;
  let count = recordKeys(x, pass.listKeys).length;
  for (const { key } of fields) if (Object.hasOwn(x, key)) count--;
  return Math.max(0, count);
}

function put(copy: Bag, key: PropertyKey, value: unknown): void {
  if (key in Object.prototype) setOwn(copy, key, value);
  else copy[key] = value;
}

/** Copies the keys that a strict guard will refuse, as many as can be reported; `false` if they cannot be listed. */
function keepUnknown(copy: Bag, x: Bag, form: ObjectForm, pass: Pass): boolean {
  const keys = keysAgainst(form, x, pass);
  if (!keys) return false;
  let room = pass.maxIssues;
  for (const key of keys) {
    if (Object.hasOwn(form.fields, key)) continue;
    if (!Object.hasOwn(copy, key)) put(copy, key, peek(x, key));
    if (--room === 0) break;
  }
  return true;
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
  const planOf = (key: PropertyKey): Plan =>
    planner(declared.get(key as string)!);
  const Copy = newPlainClass();
  let fields: Field[] | undefined, entry: Plan | undefined;

  function planFields(): Field[] {
    return Array.from(declared, ([key, guards]) => ({
      key,
      guards,
      read: planner(guards).read,
      isInherited: key in Object.prototype,
    }));
  }

  /** Counts what the copy of `x` lacks. To lose its class counts as a key. */
  function weigh(x: Bag, pass: Pass): void {
    const count = (x: Bag): number =>
      +!isPlain(x) + (records.length ? 0 : dropCount(x, fields!, pass));
    pass.tally.drops += attempt(count, x) || 0;
  }

  function* walk(x: Bag, copy: Bag, pass: Pass): Walk {
    for (const field of fields ??= planFields()) {
      let value;
      try {
        value = givenAt(x, field);
      } catch {
        return pass.fail(x);
      }
      if (field.read) value = field.read(value, pass);
      if (value === PENDING) value = yield;
      if (field.isInherited) putInherited(copy, field, value, pass);
      else if (value !== ABSENT) copy[field.key] = value;
    }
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
      if (value === PENDING) value = yield;
      if (value !== ABSENT) put(copy, key, value);
    }
    for (const form of strict) {
      if (!keepUnknown(copy, x, form, pass)) return pass.fail(x);
    }
    if (!opaque.every((guard) => pass.passes(guard, copy))) {
      return attempt((x) => withEverything(copy, x), x) || pass.fail(x);
    }
    if (pass.isWeighed) weigh(x, pass);
    return copy;
  }

  const readAny: Reader = (x, pass) => {
    if (!canHaveFields(x) || !records.every(({ base }) => base(x))) return x;
    const copy = new Copy(), steps = walk(x, copy, pass);
    return isRecursive ? pass.once(readAny, x, steps, copy) : atOnce(steps);
  };

  /** Does what `readAny` would for the commonest guards, but quicker. */
  const readSimple: Reader = (x, pass) => {
    if (!canHaveFields(x)) return x;
    const copy = new Copy(), all = fields ??= planFields();
    for (let i = 0; i < all.length; i++) {
      const { key, read } = all[i]!;
      let value;
      try {
        value = x[key];
        if (value === undefined && !(key in x)) value = ABSENT;
      } catch {
        return pass.fail(x);
      }
      if (read) value = read(value, pass);
      if (value !== ABSENT) copy[key] = value;
    }
    if (strict[0] && !keepUnknown(copy, x, strict[0], pass)) {
      return pass.fail(x);
    }
    if (pass.isWeighed) weigh(x, pass);
    return copy;
  };

  const isSimple = !records.length && !opaque.length && !isRecursive &&
    strict.length < 2 &&
    ![...declared.keys()].some((key) => key in Object.prototype);
  return {
    read: isSimple ? readSimple : readAny,
    outline: isSimple && objects.length === 1
      ? { is: "object", form: objects[0]!, planOf }
      : undefined,
  };
}
