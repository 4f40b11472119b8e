import { findingsOf } from "../_core/explain/explain.ts";
import type { Issue, Wording } from "../_core/explain/fault.ts";
import { MAX_ISSUES } from "../_core/explain/limit.ts";
import { issuesOf, messageOf } from "../_core/explain/message.ts";
import { need } from "../_core/guard/need.ts";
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
  /** Words each issue. */
  wording?: Wording | undefined;
}

/**
 * The last argument of `assert` and `ensure`: options, a message, or a function
 * that gives a message or an error.
 *
 * ```ts
 * import { assertThrows } from "@std/assert";
 * import { ensure, is, type OnFailure } from "@proven/is";
 *
 * const onFailure: OnFailure = () => new RangeError("no port");
 * assertThrows(() => ensure(-1, is.Port, onFailure), RangeError);
 * ```
 */
export type OnFailure = AssertOptions | string | (() => string | Error);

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
): string =>
  messageOf(issuesOf(findingsOf({ guard, value: x }, MAX_ISSUES), { name }));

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

/** The options that `onFailure` stands for. */
export function optionsOf(onFailure: OnFailure | undefined): AssertOptions {
  if (typeof onFailure === "function") {
    const made = onFailure();
    return typeof made === "string" ? { message: made } : { error: made };
  }
  return typeof onFailure === "string"
    ? { message: onFailure }
    : onFailure ?? {};
}

/** The error for the issues of `x`, with a stack that starts at the caller of `verb`. */
export function errorOf(
  verb: Verb,
  x: unknown,
  guard: AnyGuard,
  issues: Issue[],
  { message, name, error }: AssertOptions,
): Error {
  if (typeof error === "object") return error;
  const given = typeof message === "function" ? message() : message;
  const text = given ?? messageFactory?.(x, guard, name) ?? messageOf(issues);
  const made = error?.(issues) ?? errorFactory?.(text, issues) ??
    new AssertError(text, issues);
  try {
    (Error as unknown as { captureStackTrace(error: Error, verb: Verb): void })
      .captureStackTrace(made, verb);
  } catch {
    // The runtime cannot, or the error is frozen.
  }
  return made;
}

/** The error for an `x` that `guard` has refused. */
export function refusal(
  verb: Verb,
  x: unknown,
  guard: AnyGuard,
  onFailure?: OnFailure,
): Error {
  const options = optionsOf(onFailure);
  const issues = issuesOf(findingsOf({ guard, value: x }, MAX_ISSUES), options);
  return errorOf(verb, x, guard, issues, options);
}
