import type { Wording } from "../../_core/explain/fault.ts";
import type { Inquiry, Step, Steps } from "../../_core/explain/step.ts";
import type { RefineForm } from "../../_core/guard/form.ts";
import { buildNamed } from "../../_core/guard/named.ts";
import { partOf } from "../../_core/guard/part.ts";
import { peek } from "../../_core/reflect/unreadable.ts";
import type { AnyGuard } from "../../_core/types/predicate.ts";

export const CUSTOM_EXPECTED = "a value that passes a custom test";

export function isPath(x: unknown): boolean {
  return Array.isArray(x) &&
    x.every((key) => ["string", "number", "symbol"].includes(typeof key));
}

/** A fault of the whole of `x` that is shown at `path`. */
export function customFault(
  x: unknown,
  path: readonly PropertyKey[],
  message: string | Wording | undefined,
  expected: string = CUSTOM_EXPECTED,
): Step {
  return {
    code: "custom",
    path: [...path],
    shownAt: path,
    expected,
    message,
    value: path.reduce(peek, x),
  };
}

/** Makes the guard for what passes `inner` and then the user's test. `explain` is given what fails only that. */
export function buildRefinement(
  about: { kind: string; args: unknown[]; expected: string },
  rule: Omit<RefineForm, "is" | "explain" | "around">,
  explain: (x: unknown) => Step[],
): AnyGuard {
  const { inner, test, needs, faultsOf } = rule;
  const part = partOf(inner), { check } = part;
  function* withInnerFaults(value: unknown, inquiry: Inquiry): Steps {
    yield { guard: inner, value };
    if (needs && inquiry.passes(needs, value)) yield* faultsOf(value) ?? [];
  }
  return buildNamed({
    ...about,
    form: {
      is: "refine",
      ...rule,
      explain: (value, inquiry) =>
        inquiry.passes(inner, value)
          ? explain(value)
          : withInnerFaults(value, inquiry),
      around(inner): AnyGuard {
        const args = [inner, ...about.args.slice(1)];
        return buildRefinement({ ...about, args }, { ...rule, inner }, explain);
      },
    },
    check: (x, context) => check(x, context) && test(x),
  }, [part]);
}
