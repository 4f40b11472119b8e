/**
 * The verbs with a member for every ready-made guard: `assert.String(x)`.
 * Importing this brings in all of `is`.
 *
 * @module
 */

import { descriptionOf } from "../_core/guard/description.ts";
import { need } from "../_core/guard/need.ts";
import type { Passed } from "../_core/types/passed.ts";
import type { AnyGuard } from "../_core/types/predicate.ts";
import { type OnFailure, refusal } from "../assert/fail.ts";
import type { assert as plainAssert } from "../assert/assert.ts";
import type { ensure as plainEnsure } from "../ensure/mod.ts";
import * as is from "../is/members.ts";
import { maybe as plainMaybe } from "../maybe/mod.ts";

/** @internal */
type Is = typeof is;

/**
 * A member of each verb for the guard `P`.
 * @internal
 */
interface Members<P> {
  assert: <X>(
    x: X,
    options?: OnFailure,
  ) => asserts x is Passed<X, P>;
  ensure: <X>(x: X, options?: OnFailure) => Passed<X, P>;
  maybe: <X>(x: X) => Passed<X, P> | undefined;
}

/** @internal */
type Dotted<Verb extends keyof Members<unknown>> = {
  readonly [Name in keyof Is as Is[Name] extends AnyGuard ? Name : never]:
    Members<Is[Name]>[Verb];
};

/** A verb for the guard `fixed`, or else for the guard that it is given. */
type Make = (fixed?: AnyGuard) => (x: unknown, ...rest: never[]) => unknown;

function dotted<V>(make: Make): V {
  // Builders have no description.
  const guards = Object.entries(is).filter(([, member]) =>
    descriptionOf(member)
  );
  return Object.assign(
    make(),
    Object.fromEntries(
      guards.map(([name, guard]) => [name, make(guard as AnyGuard)]),
    ),
  ) as V;
}

// Each throws from its own frame, so that the stack can start at its caller.
const throwing = (returns: boolean): Make => (fixed) =>
  function verb(x, second, third): unknown {
    const guard: AnyGuard = fixed ?? second;
    need(
      typeof guard === "function",
      returns ? "ensure" : "assert",
      "a guard; to assert a condition, use invariant",
    );
    if (!guard(x)) throw refusal(verb, x, guard, fixed ? second : third);
    return returns ? x : undefined;
  };

/**
 * Narrows `x` or throws, by a guard given or named.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { assert } from "@proven/is/dotted";
 *
 * const name: unknown = "Ada";
 * assert.String(name, { name: "name" });
 * assertEquals(name.length, 3);
 * ```
 */
export const assert: typeof plainAssert & Dotted<"assert"> =
  /* @__PURE__ */ dotted(/* @__PURE__ */ throwing(false));

/**
 * Returns `x` or throws, by a guard given or named.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { ensure } from "@proven/is/dotted";
 *
 * assertEquals(ensure.Port(JSON.parse("8080")), 8080);
 * ```
 */
export const ensure: typeof plainEnsure & Dotted<"ensure"> =
  /* @__PURE__ */ dotted(/* @__PURE__ */ throwing(true));

/**
 * Returns `x` or `undefined`, by a guard given or named.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { maybe } from "@proven/is/dotted";
 *
 * assertEquals(maybe.Email("nobody"), undefined);
 * ```
 */
export const maybe: typeof plainMaybe & Dotted<"maybe"> =
  /* @__PURE__ */ dotted((fixed) => (x, guard) =>
    plainMaybe(x, fixed ?? guard)
  );

// Lets a user who imports only this entry point emit declarations.
export type {} from "../type.ts";
