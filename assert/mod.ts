/**
 * `assert`, its error and its settings.
 *
 * @module
 */

export { assert } from "./assert.ts";
export { AssertError } from "./error.ts";
export {
  type AssertMessageFactory,
  type AssertOptions,
  defaultAssertMessageFactory,
  type OnFailure,
  setAssertErrorFactory,
  setAssertMessageFactory,
} from "./fail.ts";
export { assertNever, invariant } from "./invariant.ts";

// Lets a user who imports only this entry point emit declarations.
export type {} from "../type.ts";
