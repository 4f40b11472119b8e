import type { About } from "../_core/guard/about.ts";
import { sourceOf } from "../_core/guard/conversion.ts";
import { partOf } from "../_core/guard/part.ts";
import { passesOnTrust } from "../_core/guard/trust.ts";
import { isObjectLike } from "../_core/reflect/objects.ts";
import type { AnyGuard } from "../_core/types/predicate.ts";
import {
  defined,
  isEmptySchema,
  type Schema,
  type Target,
} from "./_keywords.ts";
import { asJson } from "./_leaves.ts";

/** The keywords for what `about` says, leaving out what `said` has said already. */
export function keywordsOf(
  about: About | undefined,
  target: Target,
  said?: About,
): Schema {
  const fresh = <K extends keyof About>(key: K): About[K] =>
    about?.[key] === said?.[key] ? undefined : about?.[key];
  const examples = fresh("examples")?.map(asJson).filter((example) =>
    example !== undefined
  );
  return defined({
    title: fresh("title"),
    description: fresh("description"),
    ...target === "openapi-3.0" ? { example: examples?.[0] } : { examples },
    deprecated: fresh("deprecated"),
  });
}

/** `schema` with the default of a guard, or of the one `behind` its `Lazy`, if that is a JSON value that fits. */
export function withDefault(
  schema: Schema,
  guard: AnyGuard,
  behind: AnyGuard,
  target: Target,
  isSent: boolean,
): Schema {
  const { fallback = partOf(behind).marks?.fallback } = partOf(guard).marks ??
    {};
  if (fallback === null) return defined({ ...schema, default: undefined });
  const value = fallback?.isFixed ? asJson(fallback.make()) : undefined;
  // A default is not what is sent for a source, and may lack keys that the result has.
  const fits = value !== undefined &&
    (isSent
      ? !sourceOf(behind)
      : !isObjectLike(value) || passesOnTrust(guard, value));
  return fits ? annotated(schema, { default: value }, target) : schema;
}

/** `schema` with more keywords. */
export function annotated(
  schema: Schema,
  keywords: Schema,
  target: Target,
): Schema {
  if (isEmptySchema(keywords)) return schema;
  // Before 2019, whatever stands beside a reference is ignored.
  const isIgnored = schema.$ref && target !== "draft-2020-12";
  return { ...isIgnored ? { allOf: [schema] } : schema, ...keywords };
}
