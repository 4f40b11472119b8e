import { need } from "../../_core/guard/need.ts";
import type { Checked } from "../../_core/types/checked.ts";
import type { Inexact } from "../../_core/types/inexact.ts";
import { format } from "../value/_format.ts";
import { integers } from "../value/_number.ts";

/**
 * Accepts a method of RFC 9110, PATCH or QUERY, in any letter case.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.HttpMethod("get"));
 * invariant(!is.HttpMethod("FETCH"));
 * ```
 */
export const isHttpMethod: Inexact<Checked<string, "HttpMethod">> =
  /* @__PURE__ */ format(
    "HttpMethod",
    /^(get|head|post|put|delete|connect|options|trace|patch|query)$/i,
    "HTTP method",
  );

/**
 * Accepts the given HTTP method, in any letter case.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * const guard = is.HttpMethodOf("GET");
 * invariant(guard("get"));
 * invariant(!guard("POST"));
 * ```
 */
export function isHttpMethodOf(method: string): Inexact<string> {
  need(isHttpMethod(method), "HttpMethodOf", "an HTTP method");
  return format(
    "HttpMethodOf",
    new RegExp(`^${method}$`, "i"),
    "HTTP method " + method,
    { args: [method] },
  );
}

/**
 * Accepts an integer from 100 to 599.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.HttpStatus(404));
 * invariant(!is.HttpStatus(600));
 * ```
 */
export const isHttpStatus: Inexact<Checked<number, "HttpStatus" | "Integer">> =
  /* @__PURE__ */ integers("HttpStatus", 100, 599);

/**
 * Accepts a status of one class.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * const guard = is.HttpStatusOf("4xx");
 * invariant(guard(404));
 * invariant(!guard(500));
 * ```
 */
export function isHttpStatusOf(
  statusClass: `${1 | 2 | 3 | 4 | 5}xx`,
): Inexact<number> {
  need(/^[1-5]xx$/.test(statusClass), "HttpStatusOf", '"1xx" to "5xx"');
  const min = +statusClass[0]! * 100;
  return integers("HttpStatusOf", min, min + 99, [statusClass]);
}
