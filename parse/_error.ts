import { issuesOf } from "../_core/explain/message.ts";
import {
  errorOf,
  type OnFailure,
  optionsOf,
  type Verb,
} from "../assert/fail.ts";
import type { Parser } from "./_parser.ts";

/** The error that `verb` throws for an `x` which `parser` has just refused. */
export function parseError(
  verb: Verb,
  x: unknown,
  parser: Parser,
  onFailure: OnFailure | undefined,
): Error {
  const findings = parser.takeFindings(), options = optionsOf(onFailure);
  return errorOf(verb, x, parser.guard, issuesOf(findings, options), options);
}
