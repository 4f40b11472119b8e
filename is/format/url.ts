import type { Finding } from "../../_core/explain/step.ts";
import { need } from "../../_core/guard/need.ts";
import type { Checked } from "../../_core/types/checked.ts";
import type { Inexact } from "../../_core/types/inexact.ts";
import { format } from "../value/_format.ts";
import { isUrlText, protocolOf } from "./_url_parser.ts";
import { isIpv6Text } from "./host.ts";

// Only character classes repeat here, which takes no backtracking stack.
const URI =
  /^[a-z][a-z\d+.-]*:(?:\/\/(?:[\w!$-.:;=~]*@)?(?:\[([^\]]*)]|[\w!$-.;=~]*)(?::\d*)?(?![^/?#])|(?!\/\/))[\w!$-/:;=?@~]*(?:#[\w!$-/:;=?@~]*)?$/i;

function isUriText(x: string): boolean {
  if (!URI.test(x) || /%(?![\da-f]{2})/i.test(x)) return false;
  const literal = x.includes("[") ? URI.exec(x)![1] : undefined;
  return literal === undefined || isIpv6Text(literal) ||
    /^v[\da-f]+\.[\w!$&-.:;=~]+$/i.test(literal);
}

/** What is wrong with a refused `x` that is a URL all the same. */
function protocolFault(
  x: string,
  protocols: readonly string[],
): Partial<Finding> | undefined {
  return isUrlText(x) ? { limit: protocols } : undefined;
}

/**
 * Accepts a URI (RFC 3986), which has a scheme.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Uri("urn:isbn:0451450523"));
 * invariant(!is.Uri("/path"));
 * ```
 */
export const isUri: Inexact<Checked<string, "Uri">> = /* @__PURE__ */ format(
  "Uri",
  isUriText,
  "URI",
  { rule: "url" },
);

/**
 * Accepts a string that the `URL` parser takes with no base.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.UrlString("mailto:a@b.co"));
 * invariant(!is.UrlString("example.com"));
 * ```
 */
export const isUrlString: Inexact<Checked<string, "UrlString">> =
  /* @__PURE__ */ format(
    "UrlString",
    isUrlText,
    "URL",
    { rule: "url" },
  );

/**
 * Accepts what `is.UrlString` does, if its protocol is http or https.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.HttpUrl("https://example.com"));
 * invariant(!is.HttpUrl("ftp://example.com"));
 * ```
 */
export const isHttpUrl: Inexact<Checked<string, "UrlString" | "HttpUrl">> =
  /* @__PURE__ */ format(
    "HttpUrl",
    (x) => {
      const protocol = protocolOf(x);
      return protocol === "https" || protocol === "http";
    },
    "http or https URL",
    { rule: "url", detailOf: (x) => protocolFault(x, ["http", "https"]) },
  );

/**
 * Accepts a URL with one of the protocols, written without the colon.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * const guard = is.UrlOf({ protocols: ["ftp"] });
 * invariant(guard("ftp://example.com"));
 * invariant(!guard("https://example.com"));
 * ```
 */
export function isUrlOf(
  options: {
    /** The protocols to accept, such as `"https"`. */
    protocols: readonly string[];
  },
): Inexact<string> {
  const given = options?.protocols;
  need(
    Array.isArray(given) && given.length &&
      given.every((name) =>
        typeof name === "string" && /^[a-z][a-z\d+.-]*$/i.test(name)
      ),
    "UrlOf",
    'protocols such as ["ftp"]',
  );
  const protocols = Object.freeze(given.map((name) => name.toLowerCase()));
  return format(
    "UrlOf",
    (x) => protocols.includes(protocolOf(x)),
    protocols.join(" or ") + " URL",
    {
      rule: "url",
      args: [{ protocols }],
      detailOf: (x) => protocolFault(x, protocols),
    },
  );
}
