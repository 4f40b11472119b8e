import { type About, isDefinitionName } from "../_core/guard/about.ts";
import { needOptions } from "../_core/guard/options.ts";
import { needPart, partOf } from "../_core/guard/part.ts";
import { copyOf } from "../_core/reflect/copy.ts";
import type { AnyGuard } from "../_core/types/predicate.ts";
import { mark } from "./_mark.ts";
import { asUnoptional } from "./optional.ts";

/**
 * Gives a guard a description, or `{ title, description, examples, deprecated,
 * id }`, for JSON Schema.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { as, is } from "@proven/is";
 * import { toJsonSchema } from "@proven/is/schema";
 *
 * const isCity = as.Described(is.String, "The city to look up");
 * assertEquals(toJsonSchema(isCity).description, "The city to look up");
 * ```
 */
export function asDescribed<P extends AnyGuard>(
  guard: P,
  about: string | About,
): P {
  needPart(guard, "Described");
  const given = needOptions<About>(
    "Described",
    typeof about === "string" ? { description: about } : about,
    {
      title: isText,
      description: isText,
      examples: Array.isArray,
      deprecated: (x) => typeof x === "boolean",
      id: isDefinitionName,
    },
  );
  if (given.examples) {
    given.examples = given.examples.map((example) => copyOf(example));
  }
  const earlier = partOf(asUnoptional<AnyGuard>(guard)).marks?.about;
  const merged = { ...earlier, ...given };
  return mark(
    guard,
    given.id ? { about: merged, named: merged } : { about: merged },
  );
}

function isText(x: unknown): x is string {
  return typeof x === "string";
}
