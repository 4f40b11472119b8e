/**
 * What `as.Described` says of a guard, for JSON Schema.
 *
 * ```ts
 * import { type About, as, invariant, is } from "@proven/is";
 *
 * const about: About = { title: "City", examples: ["Oslo"] };
 * invariant(as.Described(is.String, about)("Oslo"));
 * ```
 */
export interface About {
  /** A short name. */
  title?: string | undefined;
  /** What the value means. */
  description?: string | undefined;
  /** Some values, as JSON. */
  examples?: readonly unknown[] | undefined;
  /** Whether the value should no longer be used. */
  deprecated?: boolean | undefined;
  /** The name under which the schema is defined once and referred to. */
  id?: string | undefined;
}

/** Whether `x` is a name that OpenAPI allows for a component. */
export function isDefinitionName(x: unknown): boolean {
  return typeof x === "string" && /^[\w.-]+$/.test(x);
}
