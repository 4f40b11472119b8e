import { firstFault } from "../../_core/explain/explain.ts";
import {
  type Inquiry,
  type Step,
  UNREADABLE,
} from "../../_core/explain/step.ts";
import { descriptionOf } from "../../_core/guard/description.ts";
import { expectedOf } from "../../_core/guard/expected.ts";
import { buildNamed } from "../../_core/guard/named.ts";
import { needPart } from "../../_core/guard/part.ts";
import { needVerdicts } from "../../_core/guard/trust.ts";
import type { Run } from "../../_core/recursion/run.ts";
import { misreads } from "../../_core/reflect/unreadable.ts";
import type { KeysOf, Part } from "../../_core/types/guard.ts";
import type { Inexact, InexactMark } from "../../_core/types/inexact.ts";
import type { Deciding } from "../../_core/types/parse_only.ts";
import type {
  Predicate,
  PredicateType,
  Primitive,
} from "../../_core/types/predicate.ts";
import type { Settled } from "../../_core/types/settled.ts";
import type { Without } from "../../_core/types/without.ts";
import type { WithFields } from "../object/_types.ts";

/**
 * A guard that takes `T` out of a value's type.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { is } from "@proven/is";
 *
 * const names: string[] = ["Ada", null].filter(is.Not(is.Null));
 * assertEquals(names, ["Ada"]);
 * ```
 * @ignore
 */
export interface Excluding<T, Spared = never> extends InexactMark {
  /** Exists in types only, and tells the verbs how to narrow. */
  readonly "~narrows"?: { without: T; spared: Spared };
  /** Narrows to the other members of a union. */
  <X>(x: X): x is Extract<Without<X, T, Spared, true>, X>;
}

/**
 * The primitives and arrays that fit the object types of `T` and may yet be
 * refused, as a string is by a guard for `{ length: number }`.
 * @internal
 */
type Lookalikes<P, T> = P extends WithFields<unknown>
  ? Extract<Primitive | never[], T> extends infer Found
    ? Found extends never[] ? readonly unknown[] : Found
  : never
  : [KeysOf<Exclude<T, Primitive>>] extends [never] ? never
  : [T, Iterable<unknown>] extends [Iterable<unknown>, T] ? never
  : Structural<T>;

/**
 * What the guard picks out of a union besides its own type, as `is.Array` does a
 * readonly array.
 * @internal
 */
type AlsoKept<P> = "~narrows" extends keyof P
  ? NonNullable<P["~narrows"]> extends { keeping: infer Wide } ? Wide : never
  : never;

/** @internal */
type Structural<T> = Exclude<Extract<Primitive, T>, Extract<T, Primitive>>;

/**
 * What `is.Not` makes of the guard `P`, whose type it subtracts only if `P` is
 * exact.
 *
 * ```ts
 * import { is } from "@proven/is";
 * import type { NotGuard } from "@proven/is";
 *
 * const isPresent: NotGuard<typeof is.Null> = is.Not(is.Null);
 * ```
 * @ignore
 */
export type NotGuard<P> = Settled<
  P,
  "~inexact" extends KeysOf<Part<P>> ? Inexact<unknown>
    : Excluding<
      PredicateType<P> | AlsoKept<P>,
      Lookalikes<P, PredicateType<P>>
    >,
  Inexact<unknown>
>;

/**
 * Accepts a value that the guard refuses, unless the guard could not read it.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * const guard = is.Not(is.Null);
 * invariant(guard(1));
 * invariant(!guard(null));
 * ```
 */
export function isNot<T, P extends Deciding<T> = Predicate<T>>(
  guard: P,
): NotGuard<P> {
  const part = needPart(guard, "Not"), { check } = part;
  needVerdicts(guard);
  const isSimple = !!descriptionOf(guard) &&
    (!part.args || part.form.is === "literal");
  misreads.users.add(misreads);
  function explain(value: unknown, inquiry: Inquiry): Step[] {
    if (inquiry.passes(guard, value)) return [];
    // Both refused it, so it is too deep or cannot be read.
    const cause = firstFault(guard, value, inquiry);
    const isCause = cause.code === "too_deep" || cause.code === "unreadable";
    return [isCause ? cause : UNREADABLE];
  }
  return buildNamed({
    kind: "Not",
    args: [guard],
    form: { is: "not", inner: guard, explain },
    check(x, context): boolean {
      const before = misreads.count;
      return !check(x, context) && misreads.count === before &&
        !(part.recursion && (context as Run).stopped);
    },
    fault: { code: "invalid_value" },
    expected: isSimple
      ? "anything but " + expectedOf(part)
      : "a value that the excluded guard refuses",
  }, [part]);
}
