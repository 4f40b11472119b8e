import { original } from "../../_core/guard/alias.ts";
import { checkOf } from "../../_core/guard/build.ts";
import { descriptionOf } from "../../_core/guard/description.ts";
import type {
  Inexact,
  InexactMark,
  Marked,
} from "../../_core/types/inexact.ts";
import { buildNamed } from "../../_core/guard/named.ts";
import type { Predicate, Primitive } from "../../_core/types/predicate.ts";
import { sureVerdict } from "../../_core/reflect/unreadable.ts";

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
  const check = checkOf(guard, "Not");
  const { kind = "", expected = kind.toLowerCase(), args, code } =
    descriptionOf(original(guard)) ??
      {};
  const isSimple = kind && (!args || code === "invalid_value");
  return buildNamed((x) => sureVerdict(check, x) === false, {
    kind: "Not",
    args: [guard],
    code: "invalid_value",
    expected: isSimple
      ? "anything but " + expected
      : "a value that the excluded guard refuses",
    explain(x, report): void {
      if (sureVerdict(guard, x) !== undefined) return;
      const cause = report.trial(guard, x).find(({ code }) =>
        code === "too_deep" || code === "unreadable"
      );
      report.add(cause ?? { code: "unreadable", received: "unreadable" });
    },
  }, [guard]);
}
