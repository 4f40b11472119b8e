import { attach } from "../_core/guard/description.ts";
import type { AnyGuard } from "../_core/types/predicate.ts";
import { isNever } from "../is/value/primitives.ts";
import { refusal } from "./fail.ts";

const isTruthy: AnyGuard = /* @__PURE__ */ attach((x) => !!x, {
  kind: "Truthy",
  form: { is: "opaque" },
  expected: "a truthy condition",
  fault: { code: "invalid_value" },
});

/**
 * Narrows on a truthy condition, and otherwise throws `failure` or an
 * `AssertError` with it as the message.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { invariant } from "@proven/is";
 *
 * const first = ["Ada"].at(0);
 * invariant(first, "the list is empty");
 * assertEquals(first.length, 3);
 * ```
 */
export function invariant(
  condition: unknown,
  failure?: string | Error | (() => string | Error),
): asserts condition {
  if (condition) return;
  const reason = typeof failure === "function" ? failure() : failure;
  throw refusal(
    invariant,
    condition,
    isTruthy,
    typeof reason === "string" ? { message: reason } : { error: reason },
  );
}

/**
 * Marks a branch that the types rule out, and throws an `AssertError` if it is
 * reached.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { assertNever } from "@proven/is";
 *
 * const bit = (state: "on" | "off") =>
 *   state === "on" ? 1 : state === "off" ? 0 : assertNever(state);
 * assertEquals(bit("off"), 0);
 * ```
 */
export function assertNever(x: never): never {
  throw refusal(assertNever, x, isNever);
}
