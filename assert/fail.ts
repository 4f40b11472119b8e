import { need } from "../_core/guard/build.ts";
import type { Issue } from "../_core/explain/fault.ts";
import { issuesOf, messageOf } from "../_core/explain/message.ts";
import type { AnyGuard, Predicate } from "../_core/types/predicate.ts";
import { AssertError } from "./error.ts";

/**
 * How `assert` and `ensure` report a failure.
 *
 * ```ts
 * import { assertThrows } from "@std/assert";
 * import { type AssertOptions, ensure, is } from "@proven/is";
 *
 * const options: AssertOptions = { name: "port" };
 * assertThrows(() => ensure("80", is.Number, options), TypeError, "port: ");
 * ```
 */
export interface AssertOptions {
  /** Replaces the message. */
  message?: string | (() => string) | undefined;
  /** Starts the path, as messages print it. */
  name?: string | undefined;
  /** Replaces the error. */
  error?: Error | ((issues: Issue[]) => Error) | undefined;
}

/**
 * Words the message for a value that a guard refused.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { type AssertMessageFactory, is } from "@proven/is";
 *
 * const factory: AssertMessageFactory = (_x, _guard, name) => `bad ${name}`;
 * assertEquals(factory(1, is.String, "id"), "bad id");
 * ```
 */
export type AssertMessageFactory = (
  x: unknown,
  guard: Predicate<unknown>,
  name?: string,
) => string;

let messageFactory: AssertMessageFactory | undefined;
let errorFactory: ((message: string, issues: Issue[]) => Error) | undefined;

/**
 * The message that `assert` and `ensure` give unless told otherwise.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { defaultAssertMessageFactory, is } from "@proven/is";
 *
 * const message = defaultAssertMessageFactory(1, is.String, "id");
 * assertEquals(message, "id: expected string, got number");
 * ```
 */
export const defaultAssertMessageFactory: AssertMessageFactory = (
  x,
  guard,
  name,
): string => messageOf(issuesOf(guard, x, name));

/**
 * Sets how every later failure is worded.
 *
 * ```ts
 * import { assertThrows } from "@std/assert";
 * import { assert, defaultAssertMessageFactory, is, setAssertMessageFactory } from "@proven/is";
 *
 * setAssertMessageFactory(() => "bad input");
 * assertThrows(() => assert(1, is.String), TypeError, "bad input");
 * setAssertMessageFactory(defaultAssertMessageFactory);
 * ```
 */
export function setAssertMessageFactory(factory: AssertMessageFactory): void {
  need(
    typeof factory === "function",
    "setAssertMessageFactory",
    "a function",
  );
  messageFactory = factory === defaultAssertMessageFactory
    ? undefined
    : factory;
}

/**
 * Sets what every later failure throws; `undefined` restores `AssertError`.
 *
 * ```ts
 * import { assertThrows } from "@std/assert";
 * import { assert, is, setAssertErrorFactory } from "@proven/is";
 *
 * setAssertErrorFactory((message) => new RangeError(message));
 * assertThrows(() => assert(1, is.String), RangeError);
 * setAssertErrorFactory(undefined);
 * ```
 */
export function setAssertErrorFactory(
  factory: ((message: string, issues: Issue[]) => Error) | undefined,
): void {
  need(
    factory === undefined || typeof factory === "function",
    "setAssertErrorFactory",
    "a function",
  );
  errorFactory = factory;
}

/** The function that the user called. */
export type Verb = (...args: never) => unknown;

/** The error for an `x` that `guard` has refused, with a stack that starts at the caller of `verb`. */
export const refusal = (
  verb: Verb,
  x: unknown,
  guard: AnyGuard,
  { message, name, error }: AssertOptions = {},
): Error => {
  const issues = issuesOf(guard, x, name);
  if (typeof error === "object") return error;
  if (typeof message === "function") message = message();
  message ??= messageFactory?.(x, guard, name) ?? messageOf(issues);
  error = error?.(issues) ?? errorFactory?.(message, issues) ??
    new AssertError(message, issues);
  try {
    (Error as unknown as { captureStackTrace(error: Error, verb: Verb): void })
      .captureStackTrace(error, verb);
  } catch {
    // The runtime cannot, or the error is frozen.
  }
  return error;
};
