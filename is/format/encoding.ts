import { need } from "../../_core/guard/need.ts";
import type { Checked } from "../../_core/types/checked.ts";
import type { Inexact } from "../../_core/types/inexact.ts";
import { format } from "../value/_format.ts";

const HEX = /^[\da-fA-F]+$/;

function hexOf<G>(kind: string, length: number, args?: unknown[]): G {
  return format(
    kind,
    (x) => x.length === length && HEX.test(x),
    length + " hexadecimal digits",
    {
      name: "HexOf",
      length,
      ...args && { args },
    },
  );
}

/**
 * Accepts one hexadecimal digit or more, with no prefix.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Hex("c0FFee"));
 * invariant(!is.Hex("0x1"));
 * ```
 */
export const isHex: Inexact<Checked<string, "Hex">> = /* @__PURE__ */ format(
  "Hex",
  HEX,
  "hexadecimal digits",
);

/**
 * Accepts exactly `length` hexadecimal digits.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * const guard = is.HexOf(6);
 * invariant(guard("c0ffee"));
 * invariant(!guard("fff"));
 * ```
 */
export function isHexOf(length: number): Inexact<string> {
  need(
    Number.isSafeInteger(length) && length > 0,
    "HexOf",
    "a whole length of at least 1",
  );
  return hexOf("HexOf", length, [length]);
}

/**
 * Accepts the 32 hexadecimal digits of an MD5 digest.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Md5("a".repeat(32)));
 * invariant(!is.Md5("a"));
 * ```
 */
export const isMd5: Inexact<Checked<string, "Hex" | "Md5">> =
  /* @__PURE__ */ hexOf(
    "Md5",
    32,
  );

/**
 * Accepts the 40 hexadecimal digits of a SHA-1 digest.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Sha1("a".repeat(40)));
 * invariant(!is.Sha1("a"));
 * ```
 */
export const isSha1: Inexact<Checked<string, "Hex" | "Sha1">> =
  /* @__PURE__ */ hexOf(
    "Sha1",
    40,
  );

/**
 * Accepts the 64 hexadecimal digits of a SHA-256 digest.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Sha256("a".repeat(64)));
 * invariant(!is.Sha256("a"));
 * ```
 */
export const isSha256: Inexact<Checked<string, "Hex" | "Sha256">> =
  /* @__PURE__ */ hexOf(
    "Sha256",
    64,
  );

/**
 * Accepts padded base64 in the standard alphabet (RFC 4648), `""` included.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Base64("aGk="));
 * invariant(!is.Base64("aGk"));
 * ```
 */
export const isBase64: Inexact<Checked<string, "Base64">> =
  /* @__PURE__ */ format(
    "Base64",
    (x) => x.length % 4 === 0 && /^[\da-zA-Z+/]*={0,2}$/.test(x),
    "base64",
  );
