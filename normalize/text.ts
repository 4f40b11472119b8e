import { need } from "../_core/guard/need.ts";
import type { Checked } from "../_core/types/checked.ts";
import { parseUrl } from "../is/format/_url_parser.ts";
import { isEmail } from "../is/format/email.ts";
import { isHex, isHexOf } from "../is/format/encoding.ts";
import { isIpv4 } from "../is/format/host.ts";
import { isHttpUrl, isUrlOf, isUrlString } from "../is/format/url.ts";
import { isUuid, uuidOf } from "../is/format/uuid.ts";
import { accept } from "./_accept.ts";

/**
 * Returns an email address with its domain in lower case.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { normalize } from "@proven/is";
 *
 * assertEquals(normalize.Email("Ada@Example.COM"), "Ada@example.com");
 * ```
 */
export function normalizeEmail(x: unknown): Checked<string, "Email"> {
  return accept(normalizeEmail, x, isEmail).replace(
    /@[^@]*$/,
    (domain) => domain.toLowerCase(),
  );
}

/**
 * Returns the parser's `href` for a URL of http or https, of the listed
 * protocols, or of `"any"`.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { normalize } from "@proven/is";
 *
 * assertEquals(normalize.Url("HTTP://Example.com:80"), "http://example.com/");
 * ```
 */
export function normalizeUrl(
  x: unknown,
  protocols?: readonly string[] | "any",
): Checked<string, "UrlString"> {
  const guard = protocols === undefined
    ? isHttpUrl
    : protocols === "any"
    ? isUrlString
    : isUrlOf({ protocols });
  return parseUrl(accept(normalizeUrl, x, guard))!.href;
}

/**
 * Returns a UUID, of that version if one is given, in lower case.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { normalize } from "@proven/is";
 *
 * const id = crypto.randomUUID();
 * assertEquals(normalize.Uuid(id.toUpperCase(), 4), id);
 * ```
 */
export function normalizeUuid(
  x: unknown,
  version?: 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8,
): Checked<string, "Uuid"> {
  need(
    version === undefined ||
      Number.isInteger(version) && version >= 1 && version <= 8,
    "normalize.Uuid",
    "a version from 1 to 8",
  );
  return accept(normalizeUuid, x, version ? uuidOf(version) : isUuid)
    .toLowerCase();
}

/**
 * Returns hexadecimal digits, `length` of them if that is given, in lower case.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { normalize } from "@proven/is";
 *
 * assertEquals(normalize.Hex("C0FFEE", 6), "c0ffee");
 * ```
 */
export function normalizeHex(
  x: unknown,
  length?: number,
): Checked<string, "Hex"> {
  return accept(normalizeHex, x, length === undefined ? isHex : isHexOf(length))
    .toLowerCase();
}

/**
 * Returns an IPv4 address, which has only one valid spelling.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { normalize } from "@proven/is";
 *
 * assertEquals(normalize.Ipv4("192.0.2.1"), "192.0.2.1");
 * ```
 */
export function normalizeIpv4(x: unknown): Checked<string, "Ip" | "Ipv4"> {
  return accept(normalizeIpv4, x, isIpv4).toLowerCase();
}
