import { needOptions } from "../../_core/guard/options.ts";
import type { Checked } from "../../_core/types/checked.ts";
import type { Inexact } from "../../_core/types/inexact.ts";
import { format } from "../value/_format.ts";
import { isBoolean } from "../value/primitives.ts";
import { inAscii, isMailbox } from "./_mailbox.ts";

/**
 * The rarer kinds of address that `is.EmailOf` is to accept.
 *
 * ```ts
 * import { type EmailOptions, invariant, is } from "@proven/is";
 *
 * const options: EmailOptions = { international: true };
 * invariant(is.EmailOf(options)("zoë@bücher.example"));
 * ```
 */
export interface EmailOptions {
  /** A name in quotes, as in `"a b"@example.com`. */
  quoted?: boolean | undefined;
  /** An IP address for the domain, as in `a@[192.0.2.1]`. */
  ipLiteral?: boolean | undefined;
  /** Characters beyond ASCII, in the name and the domain (RFC 6531). */
  international?: boolean | undefined;
}

/**
 * Accepts an email address (RFC 5321) whose domain has two labels or more, or
 * is an address literal.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Email("ada@example.com"));
 * invariant(!is.Email("ada@localhost"));
 * ```
 */
export const isEmail: Inexact<Checked<string, "Email">> =
  /* @__PURE__ */ format(
    "Email",
    (x) => isMailbox(x, true, true),
    "email address",
    { rule: "email" },
  );

/**
 * Accepts an email address as people type one; quoted names, address literals
 * and international addresses only if asked.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * const isAddress = is.EmailOf({});
 * invariant(isAddress("ada@example.com") && !isAddress('"a b"@example.com'));
 * ```
 */
export function isEmailOf(
  options: EmailOptions,
): Inexact<Checked<string, "Email">> {
  const given = needOptions("EmailOf", options, {
    quoted: isBoolean,
    ipLiteral: isBoolean,
    international: isBoolean,
  });
  const { quoted = false, ipLiteral = false, international } = given;
  const name = international
    ? "InternationalEmail"
    : quoted || ipLiteral
    ? "Email"
    : "PlainEmail";
  return format(
    "EmailOf",
    (x) => isMailbox(international ? inAscii(x) : x, quoted, ipLiteral),
    "email address",
    { rule: "email", args: [given], name },
  );
}
