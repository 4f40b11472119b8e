// Generated from normalize/mod.ts by `deno task generate`.
// deno-fmt-ignore-file
// deno-lint-ignore-file

/**
 * Checks that return a canonical value, by the names used after `normalize.`.
 *
 * @module
 */

import type {
  Date as normalizeDate,
  Duration as normalizeDuration,
  Email as normalizeEmail,
  Hex as normalizeHex,
  Ipv4 as normalizeIpv4,
  Time as normalizeTime,
  Url as normalizeUrl,
  Uuid as normalizeUuid,
} from "../normalize/mod.ts";

/**
 * `normalize.Date(x, templates?)`: Returns a real day, with or without a time, as `YYYY-MM-DD hh:mm:ss`.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { normalize } from "@proven/is";
 *
 * assertEquals(normalize.Date("2024-02-29 08:30"), "2024-02-29 08:30:00");
 * ```
 */
export declare const Date: typeof normalizeDate;

/**
 * `normalize.Duration(x, templates?)`: Returns the seconds in `hh:mm` or `hh:mm:ss`, which may have a sign and any
 * hours.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { normalize } from "@proven/is";
 *
 * assertEquals(normalize.Duration("-01:30"), -5400);
 * ```
 */
export declare const Duration: typeof normalizeDuration;

/**
 * `normalize.Email(x)`: Returns an email address with its domain in lower case.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { normalize } from "@proven/is";
 *
 * assertEquals(normalize.Email("Ada@Example.COM"), "Ada@example.com");
 * ```
 */
export declare const Email: typeof normalizeEmail;

/**
 * `normalize.Hex(x, length?)`: Returns hexadecimal digits, `length` of them if that is given, in lower case.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { normalize } from "@proven/is";
 *
 * assertEquals(normalize.Hex("C0FFEE", 6), "c0ffee");
 * ```
 */
export declare const Hex: typeof normalizeHex;

/**
 * `normalize.Ipv4(x)`: Returns an IPv4 address, which has only one valid spelling.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { normalize } from "@proven/is";
 *
 * assertEquals(normalize.Ipv4("192.0.2.1"), "192.0.2.1");
 * ```
 */
export declare const Ipv4: typeof normalizeIpv4;

/**
 * `normalize.Time(x, options?)`: Returns a time of day within the bounds as `hh:mm:ss`.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { normalize } from "@proven/is";
 *
 * assertEquals(normalize.Time("08:30", { min: "08:00" }), "08:30:00");
 * ```
 *
 * Options:
 *
 * - `min`: The least value to accept.
 * - `max`: The greatest value to accept.
 * - `gt`: What the value must be above.
 * - `lt`: What the value must be below.
 * - `templates`: The spellings to allow; by default all.
 */
export declare const Time: typeof normalizeTime;

/**
 * `normalize.Url(x, protocols?)`: Returns the parser's `href` for a URL of http or https, of the listed
 * protocols, or of `"any"`.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { normalize } from "@proven/is";
 *
 * assertEquals(normalize.Url("HTTP://Example.com:80"), "http://example.com/");
 * ```
 */
export declare const Url: typeof normalizeUrl;

/**
 * `normalize.Uuid(x, version?)`: Returns a UUID, of that version if one is given, in lower case.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { normalize } from "@proven/is";
 *
 * const id = crypto.randomUUID();
 * assertEquals(normalize.Uuid(id.toUpperCase(), 4), id);
 * ```
 */
export declare const Uuid: typeof normalizeUuid;
