import {
  type Inquiry,
  type Step,
  UNREADABLE,
} from "../../_core/explain/step.ts";
import { descriptionOf } from "../../_core/guard/description.ts";
import { expectedOf } from "../../_core/guard/expected.ts";
import { buildNamed } from "../../_core/guard/named.ts";
import { needPart } from "../../_core/guard/part.ts";
import type { Run } from "../../_core/recursion/run.ts";
import { misreads } from "../../_core/reflect/unreadable.ts";
import type {
  Inexact,
  InexactMark,
  Marked,
} from "../../_core/types/inexact.ts";
import type { Predicate, Primitive } from "../../_core/types/predicate.ts";

/**
 * The members of `X` that are no `T`; those that may be one stay in both
 * branches.
 * @internal
 */
type Without<X, T, All = X> = unknown extends X ? Exclude<Primitive | object, T>
  : X extends T ? never
  : [Extract<T, X>] extends [never]
    ? X extends Primitive ? X : [T] extends [Primitive] ? X : Marked<X, All>
  : Marked<X, All>;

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
 */
export interface Excluding<T> extends InexactMark {
  /** Narrows to the other members of a union. */
  <X>(x: X): x is Extract<Without<X, T>, X>;
}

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
export function isNot<T, P = unknown>(
  guard: Predicate<T> & P,
): P extends InexactMark ? Inexact<unknown> : Excluding<T> {
  const part = needPart(guard, "Not"), { check } = part;
  const isSimple = !!descriptionOf(guard) &&
    (!part.args || part.form.is === "literal");
  misreads.users.add(misreads);
  function explain(value: unknown, inquiry: Inquiry): Step[] {
    if (inquiry.passes(guard, value)) return [];
    // Both refused it, so it is too deep or cannot be read.
    const cause = inquiry.firstFault(guard, value);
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
