/**
 * Runtime type guards, and the verbs that turn an `unknown` into a typed value
 * or an error that says where it is wrong.
 *
 * ```ts
 * import { ensure, is } from "@proven/is";
 *
 * const isUser = is.ObjectOf({ name: is.String });
 * const user = ensure(JSON.parse('{ "name": "Ada" }'), isUser);
 * console.log(user.name);
 * ```
 *
 * Start at {@linkcode is} for the guards, and {@linkcode as} for marks such as
 * optional keys and defaults. The verbs are {@linkcode assert},
 * {@linkcode ensure}, {@linkcode maybe} and {@linkcode validate}.
 *
 * | Also import          | For                                              |
 * | -------------------- | ------------------------------------------------ |
 * | `@proven/is/parse`   | A clean copy of what strangers send              |
 * | `@proven/is/schema`  | Standard Schema, JSON Schema and OpenAPI         |
 * | `@proven/is/wording` | Messages for people, and translations            |
 * | `@proven/is/compile` | Faster guards, from generated code               |
 * | `@proven/is/dotted`  | A verb for each guard, such as `ensure.Port(x)`  |
 *
 * @module
 */

export * from "./as/flat.ts";
/** The annotations. `as.Optional` is also exported as `asOptional`, and so on. */
// @ts-types="./_doc/as.ts"
export * as as from "./as/members.ts";
export { hasOptional } from "./as/optional.ts";
export { hasReadonly } from "./as/readonly.ts";
export {
  assert,
  AssertError,
  assertNever,
  defaultAssertMessageFactory,
  invariant,
  setAssertErrorFactory,
  setAssertMessageFactory,
} from "./assert/mod.ts";
export { describeGuard } from "./describe/describe_guard.ts";
export { getMetadata } from "./describe/get_metadata.ts";
export { typeName } from "./describe/type_name.ts";
export { defineGuard } from "./define/define_guard.ts";
export { guardFor } from "./define/guard_for.ts";
export { getUuidVersion } from "./is/format/uuid.ts";
/** Checks that return a canonical value. `@proven/is/normalize` has them too. */
// @ts-types="./_doc/normalize.ts"
export * as normalize from "./normalize/mod.ts";
export * from "./ensure/mod.ts";
export * from "./is/flat.ts";
/** Every guard and combinator. `is.String` is also exported as `isString`, and so on. */
// @ts-types="./_doc/is.ts"
export * as is from "./is/members.ts";
export * from "./maybe/mod.ts";
export type * from "./type.ts";
export * from "./validate/mod.ts";
