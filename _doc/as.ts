// Generated from as/flat.ts by `deno task generate`.
// deno-fmt-ignore-file
// deno-lint-ignore-file

/**
 * The annotations, by the names used after `as.`.
 *
 * @module
 */

import type {
  asBrand,
  asCatch,
  asDefault,
  asDescribed,
  asExactOptional,
  asFrom,
  asFromText,
  asJson,
  asLowerCased,
  asMapped,
  asMessage,
  asOptional,
  asReadonly,
  asSplit,
  asStandard,
  asTrimmed,
  asUnoptional,
  asUnreadonly,
} from "../as/flat.ts";

/**
 * `as.Brand()`: Gives what a guard accepts a type that no plain value is assignable to.
 *
 * ```ts
 * import { as, invariant, is } from "@proven/is";
 *
 * const isUserId = as.Brand<"UserId">()(is.NonEmptyString);
 * invariant(isUserId("u1"));
 * ```
 */
export declare const Brand: typeof asBrand;

/**
 * `as.Catch(guard, fallback)`: Gives `parse` a finished value, or a function of the issues that makes one,
 * for where the guard refuses a value or its absence.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { as, is } from "@proven/is";
 * import { parse } from "@proven/is/parse";
 *
 * const isQuery = is.ObjectOf({ page: as.Catch(is.PositiveInteger, 1) });
 * assertEquals(parse({ page: "3" }, isQuery, { from: "form" }), { page: 3 });
 * assertEquals(parse({ page: "last" }, isQuery, { from: "form" }), { page: 1 });
 * ```
 *
 * `as.Catch(guard, fallback)`: The same in a generic function, where the guard's type is not yet known.
 *
 * ```ts
 * import { type AnyGuard, as, is } from "@proven/is";
 *
 * const orEmpty = <G extends AnyGuard>(item: G) => as.Catch(is.ArrayOf(item), []);
 * ```
 */
export declare const Catch: typeof asCatch;

/**
 * `as.Default(guard, value)`: Gives `parse` a finished value, or a function that makes one, for where there
 * is none; it may leave out keys that have defaults of their own.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { as, is } from "@proven/is";
 * import { parse } from "@proven/is/parse";
 *
 * const isServer = is.ObjectOf({ port: as.Default(is.Port, 8080) });
 * assertEquals(parse({}, isServer), { port: 8080 });
 * ```
 */
export declare const Default: typeof asDefault;

/**
 * `as.Described(guard, about)`: Gives a guard a description, or `{ title, description, examples, deprecated,
 * id }`, for JSON Schema.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { as, is } from "@proven/is";
 * import { toJsonSchema } from "@proven/is/schema";
 *
 * const isCity = as.Described(is.String, "The city to look up");
 * assertEquals(toJsonSchema(isCity).description, "The city to look up");
 * ```
 *
 * Options:
 *
 * - `title`: A short name.
 * - `description`: What the value means.
 * - `examples`: Some values, as JSON.
 * - `deprecated`: Whether the value should no longer be used.
 * - `id`: The name under which the schema is defined once and referred to.
 */
export declare const Described: typeof asDescribed;

/**
 * `as.ExactOptional(guard)`: Lets the key be absent in an object guard, but not `undefined`.
 *
 * ```ts
 * import { as, invariant, is } from "@proven/is";
 *
 * const isUser = is.ObjectOf({ nick: as.ExactOptional(is.String) });
 * invariant(isUser({}) && !isUser({ nick: undefined }));
 * ```
 */
export declare const ExactOptional: typeof asExactOptional;

/**
 * `as.From(guard, source, convert)`: Has `parse` read the value by `source`, call `convert(value, no)`, and parse
 * the result by the guard; `no(reason)` refuses.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { as, is } from "@proven/is";
 * import { parse } from "@proven/is/parse";
 *
 * const isMoment = as.From(is.ValidDate, is.Integer, (seconds) => new Date(seconds * 1000));
 * assertEquals(parse(60, isMoment), new Date("1970-01-01T00:01:00Z"));
 * ```
 */
export declare const From: typeof asFrom;

/**
 * `as.FromText(guard)`: Has `parse` read this one value as `{ from: "text" }` does, as for a date in
 * JSON.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { as, is } from "@proven/is";
 * import { parse } from "@proven/is/parse";
 *
 * const isEvent = is.ObjectOf({ at: as.FromText(is.Date) });
 * assertEquals(parse({ at: "1970-01-01T00:00:00Z" }, isEvent), { at: new Date(0) });
 * ```
 */
export declare const FromText: typeof asFromText;

/**
 * `as.Json(guard)`: Has `parse` read a string as JSON, and parse that by the guard.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { as, is } from "@proven/is";
 * import { parse } from "@proven/is/parse";
 *
 * const isEnv = is.ObjectOf({ LIMITS: as.Json(is.RecordOf(is.Integer)) });
 * assertEquals(parse({ LIMITS: '{"free":10}' }, isEnv, { from: "env" }), { LIMITS: { free: 10 } });
 * ```
 */
export declare const Json: typeof asJson;

/**
 * `as.LowerCased(guard)`: Has `parse` put a string in lower case before the guard sees it.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { as, is } from "@proven/is";
 * import { parse } from "@proven/is/parse";
 *
 * assertEquals(parse("Ada@Example.com", as.LowerCased(is.Email)), "ada@example.com");
 * ```
 */
export declare const LowerCased: typeof asLowerCased;

/**
 * `as.Mapped(source, convert)`: Has `parse` read the value by `source` and call `convert(value, no)` once;
 * `no(reason)` refuses. With no guard for the result it is for `parse` alone.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { as, is } from "@proven/is";
 * import { parse } from "@proven/is/parse";
 *
 * const cents = as.Mapped(is.FiniteNumber, (dollars) => Math.round(dollars * 100));
 * assertEquals(parse({ price: 4.5 }, is.ObjectOf({ price: cents })), { price: 450 });
 * ```
 *
 * `as.Mapped(source, convert, result)`: The same with a guard that checks the `result`, and so tells a finished value.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { as, invariant, is } from "@proven/is";
 * import { parse } from "@proven/is/parse";
 *
 * const isCents = as.Mapped(is.FiniteNumber, (dollars) => Math.round(dollars * 100), is.Integer);
 * assertEquals(parse(4.5, isCents), 450);
 * invariant(isCents(450) && !isCents(4.5));
 * ```
 */
export declare const Mapped: typeof asMapped;

/**
 * `as.Message(guard, text)`: Gives the faults of this value, its absence too, a whole message of your own,
 * or by a table one for each rule; faults further inside keep theirs.
 *
 * ```ts
 * import { assertThrows } from "@std/assert";
 * import { as, ensure, is } from "@proven/is";
 *
 * const isAgreed = as.Message(is.True, "Please accept the terms");
 * assertThrows(() => ensure(false, isAgreed), TypeError, "Please accept");
 *
 * const isPin = as.Message(is.StringOf({ minLength: 4 }), { min_length: "Too short" });
 * assertThrows(() => ensure("1", isPin), TypeError, "Too short");
 * ```
 */
export declare const Message: typeof asMessage;

/**
 * `as.Optional(guard)`: Also accepts `undefined`, and makes the key optional in an object guard.
 *
 * ```ts
 * import { as, invariant, is } from "@proven/is";
 *
 * const isUser = is.ObjectOf({ nick: as.Optional(is.String) });
 * invariant(isUser({}));
 * ```
 */
export declare const Optional: typeof asOptional;

/**
 * `as.Readonly(guard)`: Makes the key readonly in an object guard's type.
 *
 * ```ts
 * import { as, invariant, is } from "@proven/is";
 *
 * const isUser = is.ObjectOf({ id: as.Readonly(is.Number) });
 * invariant(isUser({ id: 1 }));
 * ```
 */
export declare const Readonly: typeof asReadonly;

/**
 * `as.Split(guard, separator?)`: Has `parse` cut a string into trimmed parts, leave out the blank ones, and
 * read each as text; a list stays a list.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { as, is } from "@proven/is";
 * import { parse } from "@proven/is/parse";
 *
 * assertEquals(parse("80, 443", as.Split(is.ArrayOf(is.Port))), [80, 443]);
 * ```
 */
export declare const Split: typeof asSplit;

/**
 * `as.Standard(schema)`: Has `parse` hand the value to a synchronous Standard Schema, such as one of
 * Zod, Valibot or ArkType. It is for `parse` alone.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { as, is } from "@proven/is";
 * import { parse, parserOf } from "@proven/is/parse";
 *
 * const schema = parserOf(as.Trimmed(is.String)); // or z.string().trim()
 * assertEquals(parse({ name: " Ada " }, is.ObjectOf({ name: as.Standard(schema) })), { name: "Ada" });
 * ```
 */
export declare const Standard: typeof asStandard;

/**
 * `as.Trimmed(guard)`: Has `parse` take the white space off both ends of a string before the guard
 * sees it.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { as, is } from "@proven/is";
 * import { parse } from "@proven/is/parse";
 *
 * assertEquals(parse(" Ada ", as.Trimmed(is.NonEmptyString)), "Ada");
 * ```
 */
export declare const Trimmed: typeof asTrimmed;

/**
 * `as.Unoptional(guard)`: Takes back `as.Optional`.
 *
 * ```ts
 * import { as, invariant, is } from "@proven/is";
 *
 * invariant(!as.Unoptional(as.Optional(is.String))(undefined));
 * ```
 */
export declare const Unoptional: typeof asUnoptional;

/**
 * `as.Unreadonly(guard)`: Takes back `as.Readonly`.
 *
 * ```ts
 * import { as, hasReadonly, invariant, is } from "@proven/is";
 *
 * invariant(!hasReadonly(as.Unreadonly(as.Readonly(is.String))));
 * ```
 */
export declare const Unreadonly: typeof asUnreadonly;
