import type { Issue } from "../_core/explain/fault.ts";

/**
 * The error that `assert` and `ensure` throw.
 *
 * ```ts
 * import { assertThrows } from "@std/assert";
 * import { assert, AssertError, is } from "@proven/is";
 *
 * assertThrows(() => assert(1, is.String), AssertError, "expected string");
 * ```
 */
export class AssertError extends TypeError {
  /** Always `"AssertError"`, also after minification. */
  override name = "AssertError";
  /** Each fault in the value. */
  declare readonly issues: readonly Issue[];

  /** Makes the error from a message and, if there are any, its issues. */
  constructor(message?: string, issues: readonly Issue[] = []) {
    super(message);
    this.issues = issues;
  }
}
