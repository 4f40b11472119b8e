import type { Bounds } from "../is/value/_bounds.ts";

/** A JSON Schema, or a part of one. */
export type Schema = Record<string, unknown>;

/** @internal */
export type Target = "draft-2020-12" | "draft-07" | "openapi-3.0";

export const nothing = (): Schema => ({ not: {} });

export function isEmptySchema(schema: unknown): boolean {
  return !Object.keys(schema as Schema).length;
}

/** Whether `schema` accepts no value. */
export function isNothing(schema: Schema): boolean {
  return !!schema.not && isEmptySchema(schema.not);
}

export function isSameSchema(a: unknown, b: unknown): boolean {
  return a === b || JSON.stringify(a) === JSON.stringify(b);
}

/** `schema` without the keywords that are `undefined`. */
export const defined = (schema: Schema): Schema =>
  Object.fromEntries(
    Object.entries(schema).filter(([, value]) => value !== undefined),
  );

export const finite = (n: number | undefined): number | undefined =>
  Number.isFinite(n) ? n : undefined;

/** Any of `members`; those that match no JSON, as `undefined` does, are dropped. */
export function anyOf(members: Schema[]): Schema {
  const kept = members.filter((member) => !isNothing(member));
  // Only OpenAPI 3.0 spells null so.
  const others = kept.filter((member) =>
    !(member.nullable && (member.enum as unknown[] | undefined)?.[0] === null)
  );
  const [only] = others;
  if (
    kept.length === 2 && others.length === 1 &&
    only!.type && !only!.enum && !only!.not && !only!.allOf && !only!.anyOf
  ) {
    return { ...only, nullable: true };
  }
  return kept.length > 1 ? { anyOf: kept } : kept[0] ?? nothing();
}

/** Exactly these JSON values. */
export function enumOf(values: readonly unknown[], target: Target): Schema {
  if (!values.length) return nothing();
  const isOpenApi = target === "openapi-3.0";
  if (values.length === 1 && values[0] === null) {
    // OpenAPI 3.0 has no null type, and `nullable` counts only beside a type.
    return isOpenApi
      ? { type: "string", nullable: true, enum: [null] }
      : { type: "null" };
  }
  if (isOpenApi && values.includes(null)) {
    return {
      anyOf: [
        enumOf(values.filter((value) => value !== null), target),
        enumOf([null], target),
      ],
    };
  }
  const type = typeof values[0];
  return {
    ...type !== "object" && values.every((value) => typeof value === type)
      ? { type }
      : {},
    ...values.length > 1 || isOpenApi
      ? { enum: [...values] }
      : { const: values[0] },
  };
}

/** A number or an integer within bounds. */
export function numberIn(
  type: "number" | "integer",
  bounds: Bounds<number>,
  target: Target,
): Schema {
  const { min = -Infinity, gt = -Infinity, max = Infinity, lt = Infinity } =
    bounds;
  if (min === Infinity || max === -Infinity) return nothing();
  const side = (
    name: "Minimum" | "Maximum",
    limit: number,
    open: boolean,
  ): Schema =>
    !Number.isFinite(limit)
      ? {}
      : !open
      ? { [name.toLowerCase()]: limit }
      : target === "openapi-3.0"
      ? { [name.toLowerCase()]: limit, ["exclusive" + name]: true }
      : { ["exclusive" + name]: limit };
  return {
    type,
    ...side("Minimum", Math.max(min, gt), gt >= min),
    ...side("Maximum", Math.min(max, lt), lt <= max),
  };
}

/** `schemas` with each only once. */
export function distinctSchemas(schemas: Schema[]): Schema[] {
  const objects = [...new Set(schemas)];
  if (objects.length < 2) return objects;
  return [
    ...new Map(objects.map((schema) => [JSON.stringify(schema), schema]))
      .values(),
  ];
}
