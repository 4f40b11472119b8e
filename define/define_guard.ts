import type { Step } from "../_core/explain/step.ts";
import { buildNamed } from "../_core/guard/named.ts";
import { need } from "../_core/guard/need.ts";
import type { Inexact } from "../_core/types/inexact.ts";

/** @internal */
declare const verdict: unique symbol;

/**
 * What `ok` returns.
 * @internal
 */
interface Accepted {
  readonly [verdict]: true;
}

/**
 * What `no` returns.
 * @internal
 */
interface Rejected {
  readonly [verdict]: false;
}

/**
 * `true` if `V` is `any` or holds it, as `Array.isArray` and `instanceof` leave
 * it.
 * @internal
 */
type IsLoose<V, Depth extends unknown[] = []> = 0 extends 1 & V ? true
  : Depth["length"] extends 3 ? never
  : V extends readonly (infer Item)[] ? IsLoose<Item, [...Depth, 0]>
  : V extends ReadonlyMap<infer Key, infer Item>
    ? IsLoose<Key | Item, [...Depth, 0]>
  : V extends ReadonlySet<infer Item> ? IsLoose<Item, [...Depth, 0]>
  : V extends Promise<infer Item> ? IsLoose<Item, [...Depth, 0]>
  : never;

/** @internal */
type Ok<T> = <V extends T>(
  x: V,
  ...narrowFurther: [IsLoose<V>] extends [never] ? [] : [never]
) => Accepted;

/** @internal */
type Body<T, Input, Result> = (
  x: Input,
  ok: Ok<T>,
  no: (reason?: string) => Rejected,
) => Result;

/**
 * What `defineGuard<T>()` returns.
 *
 * ```ts
 * import { defineGuard } from "@proven/is";
 * import type { DefineGuard } from "@proven/is";
 *
 * const define: DefineGuard<string> = defineGuard();
 * define((x, ok) => typeof x === "string" ? ok(x) : undefined);
 * ```
 */
export interface DefineGuard<T extends Input, Input = unknown> {
  /** Makes the guard from its body. */
  <
    Result extends Accepted | Rejected | void,
  >(
    body:
      & Body<T, Input, Result>
      & ([Extract<Result, Accepted>] extends [never]
        ? "the body must return ok(x)"
        : unknown),
  ): Inexact<T, Input>;
}

const ACCEPTED = {};

/** What `no` returns. */
class Rejection {
  constructor(readonly reason: string | undefined) {}
}

/**
 * Makes a guard from a body that the compiler checks: it accepts by returning
 * `ok(x)` with `x` narrowed to `T`, and rejects by returning nothing or
 * `no(reason)`.
 *
 * ```ts
 * import { assertThrows } from "@std/assert";
 * import { assert, defineGuard } from "@proven/is";
 *
 * const isName = defineGuard<string>()((x, ok, no) => {
 *   if (typeof x !== "string") return;
 *   return x.trim() === x ? ok(x) : no("must not be padded");
 * });
 * assertThrows(() => assert(" Ada", isName), TypeError, "must not be padded");
 * ```
 */
export function defineGuard<T extends Input, Input = unknown>(): DefineGuard<
  T,
  Input
> {
  return (body) => {
    need(
      typeof body === "function",
      "defineGuard",
      "a function, got " + typeof body,
    );
    function judge(x: unknown): unknown {
      function ok(value: unknown): unknown {
        need(Object.is(value, x), "defineGuard", "ok() to be given x itself");
        return ACCEPTED;
      }
      return (body as Body<T, Input, unknown>)(
        x as Input,
        ok as Ok<T>,
        (reason) => new Rejection(reason) as never,
      );
    }
    function faultsOf(x: unknown): Step[] | undefined {
      const result = judge(x);
      if (result === ACCEPTED) return undefined;
      if (!(result instanceof Rejection && result.reason)) return [];
      return [{ code: "custom", reason: `${result.reason}` }];
    }
    return buildNamed({
      kind: "Custom",
      args: [body],
      form: {
        is: "opaque",
        custom: true,
        faultsOf,
        explain: (x) => faultsOf(x) ?? [],
      },
      check: (x) => judge(x) === ACCEPTED,
      expected: "a valid value",
    });
  };
}
