import { findingsOf } from "../_core/explain/explain.ts";
import type { Issue, Wording } from "../_core/explain/fault.ts";
import { MAX_ISSUES } from "../_core/explain/limit.ts";
import { issueOf } from "../_core/explain/message.ts";
import type { Finding } from "../_core/explain/step.ts";
import { need } from "../_core/guard/need.ts";
import { needPart } from "../_core/guard/part.ts";
import { needVerdicts } from "../_core/guard/trust.ts";
import type { Deciding } from "../_core/types/parse_only.ts";
import type { Predicate, PredicateType } from "../_core/types/predicate.ts";

/**
 * A guard as Standard Schema v1, which takes an `Input` and gives a `T`.
 *
 * ```ts
 * import { is } from "@proven/is";
 * import { toValidator, type Validator } from "@proven/is/schema";
 *
 * const validator: Validator<string> = toValidator(is.String);
 * ```
 */
export interface Validator<T, Input = T> {
  /** What frameworks read. */
  readonly "~standard": {
    readonly version: 1;
    readonly vendor: string;
    readonly validate: (x: unknown) =>
      | { readonly value: T; readonly issues?: undefined }
      | { readonly issues: readonly Issue[] };
    readonly types?: { readonly input: Input; readonly output: T } | undefined;
  };
}

/** Checks the `wording` given to the function `name`. */
export function needWording(name: string, wording: unknown): void {
  need(
    wording === undefined || typeof wording === "function",
    name,
    "a function as wording",
  );
}

/** A form shows a message beside its field, and other clients print the path themselves. */
export function refusalOf(
  findings: Finding[],
  wording?: Wording,
): { issues: Issue[] } {
  return { issues: findings.map((finding) => issueOf(finding, "", wording)) };
}

/**
 * Wraps a guard as a Standard Schema with no JSON Schema, which keeps a form's
 * bundle small.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { is } from "@proven/is";
 * import { toValidator } from "@proven/is/schema";
 * import { plainEnglish } from "@proven/is/wording";
 *
 * const { validate } = toValidator(is.Email, { wording: plainEnglish })["~standard"];
 * assertEquals(validate("ada").issues?.[0].message, "Must be a valid email address");
 * ```
 */
export function toValidator<T, P extends Deciding<T> = Predicate<T>>(
  guard: P,
  options: { wording?: Wording | undefined } = {},
): Validator<PredicateType<P>> {
  const { wording } = options;
  needPart(guard, "toValidator");
  needVerdicts(guard);
  needWording("toValidator", wording);
  return {
    "~standard": {
      version: 1,
      vendor: "@proven/is",
      validate: (x) =>
        guard(x)
          ? { value: x as never }
          : refusalOf(findingsOf({ guard, value: x }, MAX_ISSUES), wording),
    },
  };
}
