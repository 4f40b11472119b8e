import { is, type Issue, type Predicate } from "@proven/is";
import { compile } from "@proven/is/compile";
import { parse, type ParseOptions, tryParse } from "@proven/is/parse";
import { assert, assertEquals } from "@std/assert";

type Guard = Predicate<unknown>;

/** The guard that `around` makes of itself. */
export function fix(around: (self: Guard) => Guard): Guard {
  const guard: Guard = around(is.Lazy(() => guard));
  return guard;
}

/** What `parse` gives, after checking that the guard accepts it and that a compiled one gives the same. */
export function parsed(
  guard: Guard,
  x: unknown,
  options?: ParseOptions,
): unknown {
  const value = parse(x, guard, options);
  assert(guard(value));
  assertEquals(parse(x, compile(guard), options), value, "compiled");
  return value;
}

/** The issues of an `x` that must be refused, by a compiled guard too. */
export function refused(
  guard: Guard,
  x: unknown,
  options?: ParseOptions,
): Issue[] {
  const result = tryParse(x, guard, options);
  assert(!result.ok, "it was accepted");
  assertEquals(tryParse(x, compile(guard), options), result, "compiled");
  return result.issues;
}

/** Each of those issues as its code followed by its path. */
export const refusals = (guard: Guard, x: unknown, options?: ParseOptions) =>
  refused(guard, x, options).map(({ code, path }) => [code, ...path]);

/** What `parse` gives by a guard that may be for `parse` alone, after checking that a compiled one gives the same. */
export function made(
  guard: Guard,
  x: unknown,
  options?: ParseOptions,
): unknown {
  const value = parse(x, guard, options);
  assertEquals(parse(x, compile(guard), options), value, "compiled");
  return value;
}

/** What `made` gives for a query, read as a form. */
export const fromForm = (guard: Guard, query: string) =>
  made(guard, new URLSearchParams(query), { from: "form" });
