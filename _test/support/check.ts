import { type Issue, type Predicate, validate } from "@proven/is";
import { compile } from "@proven/is/compile";
import { assert, assertEquals, assertStrictEquals } from "@std/assert";

type Guard = Predicate<unknown>;

/** The issues of `x`, after checking that every way to ask gives the same answer. */
export function issuesOf(guard: Guard, x: unknown): Issue[] {
  const verdict = guard(x);
  const compiled = compile(guard);
  assertStrictEquals(typeof verdict, "boolean");
  assertStrictEquals(compiled(x), verdict, "compiled verdict");
  const result = validate(x, guard);
  assertStrictEquals(result.ok, verdict, "validate");
  if (result.ok) return [];
  assert(result.issues.length > 0);
  assertEquals(validate(x, compiled), result, "compiled issues");
  return result.issues;
}

export const passes = (guard: Guard, x: unknown) =>
  issuesOf(guard, x).length === 0;

const label = (x: unknown, i: number) =>
  typeof x === "string" ? JSON.stringify(x.slice(0, 80)) : `value ${i}`;

export function accepts(guard: Guard, ...values: unknown[]) {
  values.forEach((x, i) =>
    assertEquals(issuesOf(guard, x), [], `${guard.name} on ${label(x, i)}`)
  );
}

export function rejects(guard: Guard, ...values: unknown[]) {
  values.forEach((x, i) =>
    assert(!passes(guard, x), `${guard.name} accepts ${label(x, i)}`)
  );
}

/** Each issue as its code followed by its path. */
export const faults = (guard: Guard, x: unknown) =>
  issuesOf(guard, x).map(({ code, path }) => [code, ...path]);

export const messages = (guard: Guard, x: unknown) =>
  issuesOf(guard, x).map(({ message }) => message);

export function revoked(target: object = {}) {
  const { proxy, revoke } = Proxy.revocable(target, {});
  revoke();
  return proxy;
}

export function boom(): never {
  throw new RangeError("boom");
}

/** A proxy whose every trap throws. */
export const hostile = (target: object = {}) =>
  new Proxy(target, new Proxy({}, { get: () => boom }));

/** `leaf` inside `depth` layers of `wrap`. */
export function nested(
  depth: number,
  leaf: unknown,
  wrap: (inner: unknown) => unknown,
) {
  let value = leaf;
  for (let i = 0; i < depth; i++) value = wrap(value);
  return value;
}
