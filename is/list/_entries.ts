import { checkOf } from "../../_core/guard/build.ts";
import type { Check } from "../../_core/guard/description.ts";
import type { Report } from "../../_core/explain/fault.ts";
import type { AnyGuard } from "../../_core/types/predicate.ts";

/** Adds one fault at `place` if `guard` refuses `key`. */
export function reportKey(
  guard: AnyGuard | undefined,
  key: unknown,
  place: PropertyKey,
  report: Report,
): boolean {
  const [fault] = guard ? report.trial(guard, key) : [];
  if (!fault) return true;
  const { code, path, pending, expected, received } = fault;
  return report.add({
    code: code === "too_deep" ? code : "invalid_key",
    path: [place],
    expected: path.length || pending ? "a valid key" : expected + " as key",
    received,
  });
}

/** Checks the guards given to the builder `kind`, of which the key's may be absent. */
export const entryChecks = (
  kind: string,
  value: AnyGuard,
  key: AnyGuard | undefined,
): [Check, Check | undefined] => [
  checkOf(value, kind + " value"),
  key === undefined ? key : checkOf(key, kind + " key"),
];
