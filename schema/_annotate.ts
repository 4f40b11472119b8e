import type { About } from "../_core/guard/about.ts";
import type { Fallback } from "../_core/guard/description.ts";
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

/** The keyword for a default, if that is a fixed JSON value. */
export function defaultOf(fallback: Fallback | null | undefined): Schema {
  return defined({
    default: fallback?.isFixed ? asJson(fallback.make()) : undefined,
  });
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
