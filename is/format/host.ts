import type { Checked } from "../../_core/types/checked.ts";
import type { Inexact } from "../../_core/types/inexact.ts";
import { format } from "../value/_format.ts";
import { FOUR_NUMBERS, LABEL, OCTET, whole } from "./_patterns.ts";

const IPV4: RegExp = /* @__PURE__ */ whole(
  OCTET,
  "\\.",
  OCTET,
  "\\.",
  OCTET,
  "\\.",
  OCTET,
);
const LABELS: RegExp = /* @__PURE__ */ whole(LABEL, "(?:\\.", LABEL, ")*");
const NUMBERS: RegExp = /* @__PURE__ */ whole(FOUR_NUMBERS);

/** Eight groups, or fewer and one `::`. */
const IPV6 =
  /^(?:[\da-f]{1,4}(?::[\da-f]{1,4}){7}|(?!(?::*\w+\b){8})(?:[\da-f]{1,4}(?::[\da-f]{1,4})*)?::(?:[\da-f]{1,4}(?::[\da-f]{1,4})*)?)$/i;

export function isIpv4Text(x: string): boolean {
  return IPV4.test(x);
}

export function isHostnameText(x: string): boolean {
  return x.length <= 253 && LABELS.test(x) && !NUMBERS.test(x);
}

export function isIpv6Text(x: string): boolean {
  if (x.length > 45) return false;
  // An IPv4 address at the end stands for two groups.
  return IPV6.test(
    x.includes(".")
      ? x.replace(/[^:]*$/, (last) => IPV4.test(last) ? "0:0" : last)
      : x,
  );
}

/**
 * Accepts a host name (RFC 1123): no trailing dot, and not four numbers. It
 * does not decode `xn--` labels.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Hostname("example.com"));
 * invariant(!is.Hostname("-a.com"));
 * ```
 */
export const isHostname: Inexact<Checked<string, "Hostname">> =
  /* @__PURE__ */ format("Hostname", isHostnameText, "hostname");

/**
 * Accepts an IPv4 address in dotted decimal, with no leading zeros.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Ipv4("192.0.2.1"));
 * invariant(!is.Ipv4("192.0.2.01"));
 * ```
 */
export const isIpv4: Inexact<Checked<string, "Ip" | "Ipv4">> =
  /* @__PURE__ */ format(
    "Ipv4",
    IPV4,
    "IPv4 address",
  );

/**
 * Accepts an IPv6 address (RFC 4291), with no zone.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Ipv6("2001:db8::1"));
 * invariant(!is.Ipv6("fe80::1%eth0"));
 * ```
 */
export const isIpv6: Inexact<Checked<string, "Ip" | "Ipv6">> =
  /* @__PURE__ */ format(
    "Ipv6",
    isIpv6Text,
    "IPv6 address",
  );

/**
 * Accepts an IPv4 or IPv6 address.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Ip("::1"));
 * invariant(!is.Ip("localhost"));
 * ```
 */
export const isIp: Inexact<Checked<string, "Ip">> = /* @__PURE__ */ format(
  "Ip",
  (x) => IPV4.test(x) || isIpv6Text(x),
  "IP address",
);
