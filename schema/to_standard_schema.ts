import { checkOf } from "../_core/guard/build.ts";
import type { Issue } from "../_core/explain/fault.ts";
import { issuesOf, placeOf } from "../_core/explain/message.ts";
import { type JsonSchemaOptions, toJsonSchema } from "./to_json_schema.ts";
import type { Predicate, PredicateType } from "../_core/types/predicate.ts";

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
  readonly "~standard": {
    readonly version: 1;
    readonly vendor: string;
    readonly validate: (
      x: unknown,
    ) => { readonly value: T; readonly issues?: undefined } | {
      readonly issues: readonly Issue[];
    };
    readonly jsonSchema: {
      readonly input: ToJsonSchema;
      readonly output: ToJsonSchema;
    };
    readonly types?: { readonly input: Input; readonly output: T } | undefined;
  };
}

/** A form shows a message beside its field, and other clients print the path themselves. */
function withoutPlace(issue: Issue): Issue {
  const prefix = placeOf(issue.path) + ": ";
  return issue.message.startsWith(prefix)
    ? { ...issue, message: issue.message.slice(prefix.length) }
    : issue;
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
export function toStandardSchema<T, P extends Predicate<T> = Predicate<T>>(
  guard: P,
): StandardSchema<PredicateType<P>> {
  checkOf(guard, "toStandardSchema");
  const convert: ToJsonSchema = ({ target, libraryOptions }) =>
    toJsonSchema(
      guard,
      {
        target,
        unrepresentable: libraryOptions?.unrepresentable,
      } as JsonSchemaOptions,
    );
  return {
    "~standard": {
      version: 1,
      vendor: "@proven/is",

      validate: (x) =>
        guard(x)
          ? { value: x as PredicateType<P> }
          : { issues: issuesOf(guard, x).map(withoutPlace) },
      // A guard changes nothing, so both sides are the same.
      jsonSchema: { input: convert, output: convert },
    },
  };
}
