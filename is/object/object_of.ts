import { build } from "../../_core/guard/build.ts";
import type { ObjectForm } from "../../_core/guard/form.ts";
import { need, needNoOthers } from "../../_core/guard/need.ts";
import { needPart } from "../../_core/guard/part.ts";
import { canHaveFields } from "../../_core/reflect/objects.ts";
import type { Guard } from "../../_core/types/inexact.ts";
import type {
  Fields,
  Flat,
  PredicateType,
} from "../../_core/types/predicate.ts";
import type { OptionalMark, ReadonlyMark } from "../../as/_marks.ts";
import { checkFields } from "./_fields.ts";

/**
 * What an object guard has besides being a guard.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.ObjectOf({ id: is.Number }).predObj.id === is.Number);
 * ```
 */
export interface WithFields<F> {
  /** The guard of each field. */
  readonly predObj: F;
}

/**
 * The object type that the guards in `F` prove. Few have a readonly field, and
 * the way around that case costs the compiler half as much.
 * @internal
 */
type ObjectType<F> = "~readonly" extends KeysOf<F[keyof F]> ? Flat<
    Modifiers<F> extends infer M
      ? { [K in keyof M]: PredicateType<F[K & keyof F]> }
      : never
  >
  : Flat<
    & {
      -readonly [K in keyof F]?: F[K] extends OptionalMark ? PredicateType<F[K]>
        : unknown;
    }
    & {
      -readonly [K in keyof F as F[K] extends OptionalMark ? never : K]:
        PredicateType<F[K]>;
    }
  >;

/** @internal */
type KeysOf<T> = T extends unknown ? keyof T : never;

/**
 * The keys of `F`, each optional or readonly as its guard is marked.
 * @internal
 */
type Modifiers<F> =
  & {
    -readonly [
      K in keyof F as F[K] extends OptionalMark | ReadonlyMark ? never : K
    ]: 0;
  }
  & {
    -readonly [
      K in keyof F as F[K] extends ReadonlyMark ? never
        : F[K] extends OptionalMark ? K
        : never
    ]?: 0;
  }
  & {
    readonly [
      K in keyof F as F[K] extends OptionalMark ? never
        : F[K] extends ReadonlyMark ? K
        : never
    ]: 0;
  }
  & {
    readonly [
      K in keyof F as F[K] extends OptionalMark & ReadonlyMark ? K : never
    ]?: 0;
  };

/**
 * Accepts an object or function, but no array, whose fields pass their guards.
 *
 * It reads getters and inherited properties, and a missing key as `undefined`.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * const guard = is.ObjectOf({ id: is.Number });
 * invariant(guard({ id: 1, more: true }));
 * invariant(!guard({}));
 * ```
 */
export function isObjectOf<F extends Fields>(
  fields: F,
  options?: { strict?: boolean },
): Guard<ObjectType<F>, F[keyof F]> & WithFields<F> {
  need(
    canHaveFields(fields) && typeof fields === "object",
    "ObjectOf",
    "an object",
  );
  // Spread, since `list.map(is.ObjectOf)` gives an index for the options.
  const { strict, ...others } = { ...options };
  needNoOthers("ObjectOf", others);
  const predObj: Fields = Object.freeze({ ...fields });
  const form: ObjectForm = { is: "object", fields: predObj, strict };
  const keys = Reflect.ownKeys(predObj);
  const parts = keys.map((key) =>
    needPart(predObj[key]!, "ObjectOf " + String(key))
  );
  const guard = build<{ predObj: Fields }>({
    kind: "ObjectOf",
    args: [predObj],
    form,
    check: checkFields(form, keys, parts),
    expected: "object",
  }, parts);
  guard.predObj = predObj;
  return guard as never;
}
