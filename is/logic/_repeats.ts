import type { Finding } from "../../_core/explain/step.ts";
import { ListMap } from "../../_core/guard/list_map.ts";

/** Makes a test that is true for a fault that it has been shown before. */
export function newRepeatFilter(): (finding: Finding) => boolean {
  const told = new ListMap<Finding>();
  return (finding) => {
    const { path, code, expected, message, reason } = finding;
    // A key is missing once, whatever each guard wanted there.
    const what = code === "missing_key"
      ? code
      : message ?? `${code} ${reason ?? expected}`;
    return told.obtain([what, ...path], () => finding) !== finding;
  };
}
