import type { Breach, Explainer } from "../explain/step.ts";
import { isObjectLike } from "../reflect/objects.ts";
import { misreads, unreadable } from "../reflect/unreadable.ts";
import type { AnyGuard, Predicate } from "../types/predicate.ts";
import { attach, type Description } from "./description.ts";
import { expectedOf } from "./expected.ts";
import type { JsonRule } from "./form.ts";
import { rename } from "./named.ts";
import { partOf } from "./part.ts";

/** What a guard with no parts may say beside its name. */
export type Details = Partial<Omit<Description, "kind" | "check">>;

/** "NonEmptyString" as "non-empty string". */
export function wordsOf(kind: string): string {
  return kind.replace(/\B[A-Z]/g, " $&").toLowerCase()
    .replace("non ", "non-").replace(" like", "-like");
}

/** Makes a guard from a check that never throws and takes one argument. */
export function safeLeaf<G>(
  kind: string,
  check: (x: unknown) => boolean,
  expected: string,
  details?: Details,
): G {
  return attach(rename(check, "is" + kind), {
    kind,
    form: { is: "opaque" },
    expected,
    misreads,
    ...details,
  });
}

/** Makes a guard for the values that pass `test`, which may throw on one that it cannot read. */
export function leaf<G>(
  kind: string,
  test: (x: never) => unknown,
  expected: string = wordsOf(kind),
  details?: Details,
): G {
  return safeLeaf(
    kind,
    (x) => {
      try {
        return !!test(x as never);
      } catch {
        return unreadable();
      }
    },
    expected,
    details,
  );
}

/** The same, for a test that only objects and functions can pass. */
export function objectLeaf<G>(
  kind: string,
  test: (x: Record<PropertyKey, unknown>) => unknown,
  expected?: string,
  details?: Details,
): G {
  return leaf(kind, (x) => isObjectLike(x) && test(x), expected, details);
}

/** The details of an opaque guard that JSON Schema can state. */
export function inJson(json: JsonRule): Details {
  return { form: { is: "opaque", json } };
}

/** The details of an opaque guard that looks at no more of an object than these keys. */
export function atKeys(...keys: (PropertyKey | undefined)[]): Details {
  return { form: { is: "opaque", keys } };
}

/** Explains a value of one of `bases` as `breach`, and any other as of the wrong type. */
function explainSubset(
  bases: readonly AnyGuard[],
  breach: Breach,
): Explainer {
  let limit: string | undefined;
  return (x) => {
    if (bases.some((base) => base(x))) return [breach];
    limit ??= bases.map((base) => expectedOf(partOf(base))).join(" | ");
    return [{ limit }];
  };
}

/** Makes a guard for those values of one of `bases` that pass `test`. */
export function subset<G, T>(
  kind: string,
  bases: readonly Predicate<T>[],
  test: (x: T) => unknown,
  { expected, args, json, breach = { code: "invalid_value" } }: {
    expected?: string | undefined;
    args?: readonly unknown[];
    json?: JsonRule | undefined;
    breach?: Breach;
  } = {},
): G {
  return leaf(
    kind,
    (x: T) => {
      for (const base of bases) if (base(x)) return test(x);
    },
    expected,
    {
      args,
      form: {
        is: "opaque",
        bases,
        json,
        explain: explainSubset(bases, breach),
      },
    },
  );
}
