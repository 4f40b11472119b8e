import type { Checked } from "../../_core/types/checked.ts";
import type { Inexact } from "../../_core/types/inexact.ts";
import { format } from "../value/_subsets.ts";
import { isHostname, isIpv4, isIpv6 } from "./host.ts";

const LOCAL_PART =
  /^([\w!#-'*+/=?^`{-~-]+(\.[\w!#-'*+/=?^`{-~-]+)*|"([ !#-[\]-~]|\\[ -~])*")@/;

/** Unlike other standards, RFC 5321 allows leading zeros, and wants `::` to stand for two groups or more. */
function isAddressLiteral(domain: string): boolean {
  const [, v6, written] = /^\[(IPv6:)?(.*)]$/i.exec(domain) ?? [];
  const address = written?.replace(
    /\b\d{1,3}(?=\.)|(?<=\.)\d{1,3}$/g,
    (digits) => `${+digits}`,
  );
  if (!v6) return isIpv4(address);
  return isIpv6(address) &&
    (!address.includes("::") ||
      (address.match(/[^:]+/g)?.length ?? 0) < (address.includes(".") ? 6 : 7));
}

function isMailbox(x: string): boolean {
  const start = x.length <= 254 && LOCAL_PART.exec(x)?.[0].length;
  if (!start || start > 65) return false;
  const domain = x.slice(start);
  return domain.includes(".") && isHostname(domain) || isAddressLiteral(domain);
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
    isMailbox,
    "email address",
  );
