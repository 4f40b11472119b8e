import { needLimit } from "../_core/explain/limit.ts";
import { refuseAsGuard } from "../_core/guard/description.ts";
import { later } from "../_core/guard/later.ts";
import { needPart } from "../_core/guard/part.ts";
import type { Entry } from "../_core/plan/generator.ts";
import { needSource, type Source } from "../_core/plan/planner.ts";
import { isRefused } from "../_core/plan/reader.ts";
import type { FormTypes } from "../_core/types/form_input.ts";
import type { InputOf } from "../_core/types/input.ts";
import type { OrText, OrUnsent } from "../_core/types/or_text.ts";
import type {
  AnyGuard,
  Predicate,
  PredicateType,
} from "../_core/types/predicate.ts";
import type { AssertOptions, OnFailure } from "../assert/fail.ts";
import { needWording, type Validator } from "../schema/to_validator.ts";
import { parseError } from "./_error.ts";
import { Parser } from "./_parser.ts";
import { standardOf } from "./_standard.ts";
import type { ParseOptions } from "./parse.ts";

/**
 * `parse` bound to a guard. It is also a Standard Schema, which takes an
 * `Input` and gives a `T`.
 *
 * ```ts
 * import { is } from "@proven/is";
 * import { type BoundParser, parserOf } from "@proven/is/parse";
 *
 * const parseName: BoundParser<string> = parserOf(is.String);
 * ```
 */
export interface BoundParser<T, Input = T> extends Validator<T, Input> {
  /** Returns what `parse` would, or throws what it would. */
  (x: unknown): T;
}

/** A parser with its code written, unless an `is.Lazy` is not ready for that. */
function parserWithCode(guard: AnyGuard, from?: Source): Parser | undefined {
  try {
    const parser = new Parser(guard, { from });
    return parser.isComplete() ? parser : undefined;
  } catch {
    // If the fault lasts, the first call meets it again.
    return undefined;
  }
}

/**
 * Binds `parse` to a guard and options. The function is also a Standard Schema,
 * with no JSON Schema. For a compiled guard its code is written at once.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { as, is } from "@proven/is";
 * import { parserOf } from "@proven/is/parse";
 *
 * const parseQuery = parserOf(is.ObjectOf({ page: as.Default(is.Integer, 1) }), { from: "form" });
 * assertEquals(parseQuery(new URLSearchParams("page=2")), { page: 2 });
 * assertEquals(parseQuery["~standard"].validate({}), { value: { page: 1 } });
 * ```
 */
export function parserOf<
  T,
  P extends Predicate<T> = Predicate<T>,
  From extends Source | undefined = undefined,
>(
  guard: P,
  options?: OnFailure | AssertOptions & ParseOptions & { from?: From },
): [From] extends ["form"] ? {
    (x: unknown): PredicateType<P>;
    readonly "~standard": Omit<
      Validator<PredicateType<P>>["~standard"],
      "types"
    >;
  } & FormTypes<PredicateType<P>, OrUnsent<InputOf<P>>>
  : BoundParser<
    PredicateType<P>,
    [From] extends [undefined] ? InputOf<P> : OrText<InputOf<P>>
  > {
  const name = "parserOf",
    onFailure = typeof options === "object" ? { ...options } : options;
  const { from, maxIssues, wording }: AssertOptions & ParseOptions =
    typeof onFailure === "object" ? onFailure : {};
  const { compiler } = needPart(guard, name), max = needLimit(name, maxIssues);
  needSource(name, from);
  needWording(name, wording);
  const ready = compiler && parserWithCode(guard, from);
  const parser = later(() => ready ?? new Parser(guard, { from }));
  // A constant lets the engine inline the generated code.
  const entry: Entry = ready?.parse ?? ((x, max) => parser().parse(x, max));

  function parse(x: unknown): PredicateType<P> {
    const value = entry(x, max);
    if (!isRefused(value)) return value as never;
    throw parseError(parse, x, parser(), onFailure);
  }
  // As a guard it would pass the input on, with all the keys that its copy drops.
  refuseAsGuard(
    parse,
    "expected a guard, got a parser from parserOf; use the guard that it was made of",
  );
  return Object.assign(parse, {
    "~standard": standardOf(parser, max, wording),
  }) as never;
}
