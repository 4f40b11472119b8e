import type { Checked } from "../../_core/types/checked.ts";
import type { Inexact } from "../../_core/types/inexact.ts";
import { format } from "../value/_format.ts";

// Lookaheads refuse empty parts and leading zeros, since a repeated group would
// overflow the backtracking stack on a long string.
const SEMVER =
  /^(?!.*\.(\.|\+|$))(0|[1-9]\d*)\.(0|[1-9]\d*)\.(0|[1-9]\d*)(-(?!\.|([^+]*\.)?0\d+(\.|\+|$))[\da-zA-Z.-]+)?(\+(?!\.)[\da-zA-Z.-]+)?$/;

function isEan13Text(x: string): boolean {
  if (!/^\d{13}$/.test(x)) return false;
  let sum = 0;
  for (let i = 0; i < 13; i++) sum += (x.charCodeAt(i) - 48) * (i % 2 ? 3 : 1);
  return sum % 10 === 0;
}

/**
 * Accepts a version by Semantic Versioning 2.0.0, with no `v` before it.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Semver("1.0.0-rc.1+build"));
 * invariant(!is.Semver("v1.0.0"));
 * ```
 */
export const isSemver: Inexact<Checked<string, "Semver">> =
  /* @__PURE__ */ format(
    "Semver",
    SEMVER,
    "semantic version",
  );

/**
 * Accepts 13 digits whose last is the right EAN check digit.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Ean13("4006381333931"));
 * invariant(!is.Ean13("4006381333932"));
 * ```
 */
export const isEan13: Inexact<Checked<string, "Ean13">> =
  /* @__PURE__ */ format(
    "Ean13",
    isEan13Text,
    "EAN-13",
  );
