// The part of @std/assert that the tests use, for runtimes that cannot reach JSR.
import strict from "node:assert/strict";

export function assert(condition: unknown, message = ""): asserts condition {
  strict.ok(condition, message || "expected a truthy value");
}

function explained(check: () => void, message?: string): void {
  try {
    check();
  } catch (error) {
    throw message
      ? new Error(`${message}: ${(error as Error).message}`)
      : error;
  }
}

export function assertEquals<T>(
  actual: T,
  expected: T,
  message?: string,
): void {
  explained(() => strict.deepEqual(actual, expected), message);
}

export function assertStrictEquals<T>(
  actual: unknown,
  expected: T,
  message?: string,
): asserts actual is T {
  explained(() => strict.equal(actual, expected), message);
}

export function assertMatch(
  actual: string,
  expected: RegExp,
  message?: string,
): void {
  explained(() => strict.match(actual, expected), message);
}

type Class<T> = abstract new (...args: never) => T;

export function assertInstanceOf<T>(
  actual: unknown,
  Expected: Class<T>,
  message = "",
): asserts actual is T {
  assert(
    actual instanceof Expected,
    `expected an instance of ${Expected.name} ${message}`,
  );
}

export function assertThrows(fn: () => unknown): unknown;
export function assertThrows<E extends Error>(
  fn: () => unknown,
  Expected: Class<E>,
  includes?: string,
): E;
export function assertThrows(
  fn: () => unknown,
  Expected?: Class<Error>,
  includes = "",
): unknown {
  try {
    fn();
  } catch (error) {
    if (Expected) {
      assertInstanceOf(error, Expected, `but got ${error}`);
      assert(
        error.message.includes(includes),
        `expected "${error.message}" to include "${includes}"`,
      );
    }
    return error;
  }
  strict.fail("expected the function to throw");
}
