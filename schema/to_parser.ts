import { needLimit } from "../_core/explain/limit.ts";
import { later } from "../_core/guard/later.ts";
import { needPart } from "../_core/guard/part.ts";
import { needSource } from "../_core/plan/planner.ts";
import type { FormTypes } from "../_core/types/form_input.ts";
import type { InputOf } from "../_core/types/input.ts";
import type { OrText, OrUnsent } from "../_core/types/or_text.ts";
import type { Predicate, PredicateType } from "../_core/types/predicate.ts";
import { Parser } from "../parse/_parser.ts";
import { standardOf } from "../parse/_standard.ts";
import type { ParseOptions, Source } from "../parse/mod.ts";
import { needSchemaOptions } from "./_options.ts";
import {
  converterOf,
  type StandardSchema,
  type StandardSchemaOptions,
} from "./to_standard_schema.ts";
import { needWording } from "./to_validator.ts";

/**
 * Wraps a guard as a Standard Schema whose value is what `parse` returns; it
 * takes the options of `toStandardSchema`, and `from`.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { as, is } from "@proven/is";
 * import { toParser } from "@proven/is/schema";
 *
 * const { validate } = toParser(is.ObjectOf({ page: as.Default(is.Integer, 1) }))["~standard"];
 * assertEquals(validate({ admin: true }), { value: { page: 1 } });
 * ```
 */
export function toParser<
  T,
  P extends Predicate<T> = Predicate<T>,
  From extends Source | undefined = undefined,
>(
  guard: P,
  options: StandardSchemaOptions & ParseOptions & { from?: From } = {},
): [From] extends ["form"] ? {
    readonly "~standard": Omit<
      StandardSchema<PredicateType<P>>["~standard"],
      "types"
    >;
  } & FormTypes<PredicateType<P>, OrUnsent<InputOf<P>>>
  : StandardSchema<
    PredicateType<P>,
    [From] extends [undefined] ? InputOf<P> : OrText<InputOf<P>>
  > {
  const name = "toParser", { wording, from, maxIssues, ...others } = options;
  needPart(guard, name);
  needWording(name, wording);
  const schemaOptions = needSchemaOptions(name, others),
    max = needLimit(name, maxIssues);
  needSource(name, from);
  const input = { from, nullIsAbsent: !!schemaOptions.profile };
  // Made on first use, as a `Lazy` may not be ready before.
  const parser = later(() => new Parser(guard, input));
  return {
    "~standard": {
      ...standardOf(parser, max, wording),
      jsonSchema: {
        input: converterOf(guard, schemaOptions, { from }),
        // What is parsed has no `null` in place of an absent key.
        output: converterOf(
          guard,
          { ...schemaOptions, profile: undefined },
        ),
      },
    },
  } as never;
}
