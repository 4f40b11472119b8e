import type { Check, Description } from "./description.ts";
import type { IssueCode } from "../explain/fault.ts";
import { buildNamed } from "./named.ts";
import { isObjectLike } from "../reflect/objects.ts";
import { unreadable } from "../reflect/unreadable.ts";

/** "NonEmptyString" as "non-empty string". */
const wordsOf = (kind: string): string =>
  kind.replace(/\B[A-Z]/g, " $&").toLowerCase().replace(
    /(?<=non) | (?=like)/,
    "-",
  );

/** Makes a guard from tests that may throw on a value that they cannot read. */
function guardOf<G>(
  base: Check | undefined,
  test: (x: never) => unknown,
  description: Description,
): G {
  description.expected ??= wordsOf(description.kind);
  return buildNamed((x) => {
    try {
      return (!base || base(x)) && !!test(x as never);
    } catch {
      return unreadable();
    }
  }, description);
}

/** Makes a guard for the values that pass `test`. */
export const leaf = <G>(
  kind: string,
  test: (x: never) => unknown,
  expected?: string,
  more?: Partial<Description>,
): G => guardOf(undefined, test, { kind, expected, ...more });

/** The same, for a test that only objects and functions can pass. */
export const objectLeaf = <G>(
  kind: string,
  test: (x: Record<PropertyKey, unknown>) => unknown,
  expected?: string,
  more?: Partial<Description>,
): G => guardOf(isObjectLike, test, { kind, expected, ...more });

/** Makes a guard for those values of `base` that pass `test`; the others of `base` get `code`. */
export const subset = <G, T>(
  base: (x: unknown) => x is T,
  code: IssueCode,
  kind: string,
  test: (x: T) => unknown,
  expected?: string,
  more?: Partial<Description>,
): G =>
  guardOf(base, test, {
    kind,
    expected,
    ...more,
    explain: (x, report) => base(x) && report.add({ code }),
  });
