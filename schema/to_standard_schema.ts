import type { Wording } from "../_core/explain/fault.ts";
import { needPart } from "../_core/guard/part.ts";
import type { Deciding } from "../_core/types/parse_only.ts";
import type {
  AnyGuard,
  Predicate,
  PredicateType,
} from "../_core/types/predicate.ts";
import type { Source } from "../_core/plan/planner.ts";
import { type JsonSchemaOptions, needSchemaOptions } from "./_options.ts";
import { documentOf } from "./to_json_schema.ts";
import { needWording, toValidator, type Validator } from "./to_validator.ts";

/** @internal */
type ToJsonSchema = (
  options: {
    readonly target: string;
    readonly libraryOptions?: Record<string, unknown> | undefined;
  },
) => Record<string, unknown>;

/**
 * A guard as Standard Schema v1 and Standard JSON Schema.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { is } from "@proven/is";
 * import { type StandardSchema, toStandardSchema } from "@proven/is/schema";
 *
 * const schema: StandardSchema<string> = toStandardSchema(is.String);
 * assertEquals(schema["~standard"].version, 1);
 * ```
 */
export interface StandardSchema<T, Input = T> {
  /** What frameworks read. */
  readonly "~standard": Validator<T, Input>["~standard"] & {
    readonly jsonSchema: {
      readonly input: ToJsonSchema;
      readonly output: ToJsonSchema;
    };
  };
}

/**
 * The options of `toStandardSchema`: those of `toJsonSchema`, and a wording.
 *
 * ```ts
 * import { is } from "@proven/is";
 * import { type StandardSchemaOptions, toStandardSchema } from "@proven/is/schema";
 *
 * const options: StandardSchemaOptions = { unrepresentable: "throw" };
 * toStandardSchema(is.String, options);
 * ```
 */
export interface StandardSchemaOptions extends JsonSchemaOptions {
  /** Words each issue. */
  wording?: Wording | undefined;
}

/** Makes the converter that a framework calls. What it asks for wins over `options`. */
export function converterOf(
  guard: AnyGuard,
  options: JsonSchemaOptions,
  input?: { from: Source | undefined },
): ToJsonSchema {
  return ({ target, libraryOptions }) =>
    documentOf(guard, {
      target: target ?? options.target,
      unrepresentable: libraryOptions?.unrepresentable ??
        options.unrepresentable ?? "nearest",
      // Not the framework's to choose, as `validate` must read what it leads to.
      profile: options.profile,
    } as JsonSchemaOptions, input);
}

/**
 * Wraps a guard for any framework that takes a Standard Schema.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { is } from "@proven/is";
 * import { toStandardSchema } from "@proven/is/schema";
 *
 * const schema = toStandardSchema(is.Port);
 * assertEquals(schema["~standard"].validate(80), { value: 80 });
 * ```
 */
export function toStandardSchema<T, P extends Deciding<T> = Predicate<T>>(
  guard: P,
  options: StandardSchemaOptions = {},
): StandardSchema<PredicateType<P>> {
  const name = "toStandardSchema", { wording, ...others } = options;
  needPart(guard, name);
  needWording(name, wording);
  const convert = converterOf(guard, needSchemaOptions(name, others));
  return {
    "~standard": {
      ...toValidator(guard, { wording })["~standard"],
      // A guard changes nothing, so both sides are the same.
      jsonSchema: { input: convert, output: convert },
    },
  };
}
