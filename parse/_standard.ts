import type { Wording } from "../_core/explain/fault.ts";
import { isRefused } from "../_core/plan/reader.ts";
import { refusalOf, type Validator } from "../schema/to_validator.ts";
import type { Parser } from "./_parser.ts";

/** What frameworks read of a Standard Schema whose value is made by a parser. */
export function standardOf(
  parser: () => Parser,
  maxIssues: number,
  wording: Wording | undefined,
): Validator<never>["~standard"] {
  return {
    version: 1,
    vendor: "@proven/is",
    validate(x) {
      const value = parser().parse(x, maxIssues);
      return isRefused(value)
        ? refusalOf(parser().takeFindings(), wording)
        : { value: value as never };
    },
  };
}
