import { leaf } from "../../_core/guard/leaf.ts";
import type { Keeping } from "../../_core/types/keeping.ts";

/**
 * Accepts an array.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Array([]));
 * invariant(!is.Array({ length: 0 }));
 * ```
 */
export const isArray: Keeping<readonly unknown[], unknown[]> =
  /* @__PURE__ */ leaf("Array", (x) => Array.isArray(x), "array", {
    form: { is: "array", min: 0, max: Infinity },
  });
