import type {
  JsonRule,
  LiteralForm,
  NumberForm,
  OpaqueForm,
} from "../_core/guard/form.ts";
import { isObjectLike } from "../_core/reflect/objects.ts";
import { isJsonValue } from "../is/value/json_value.ts";
import { foreignSchema } from "./_foreign.ts";
import {
  anyOf,
  defined,
  enumOf,
  numberIn,
  type Schema,
  type Target,
} from "./_keywords.ts";
import type { Writing } from "./_writing.ts";

const SIZES: Record<string, string> = {
  string: "Length",
  array: "Items",
  object: "Properties",
};

/** A copy of `value`, which shares nothing with it, if JSON can hold it. */
export function asJson(value: unknown): unknown {
  return isJsonValue(value) ? JSON.parse(JSON.stringify(value)) : undefined;
}

function ruleSchema(
  { types, values, empty, multipleOf, not }: JsonRule,
  target: Target,
): Schema {
  const ofType = (type: string): Schema => ({
    type,
    ...type === "array" && { items: {} },
    ...empty !== undefined &&
      { [(empty ? "max" : "min") + SIZES[type]]: empty ? 0 : 1 },
  });
  return defined({
    ...types && anyOf(types.map(ofType)),
    ...values && enumOf(values.map(asJson), target),
    multipleOf,
    ...not && { not: ruleSchema(not, target) },
  });
}

export function opaqueSchema(
  { json, bases, className, result, foreign }: OpaqueForm,
  w: Writing,
): Schema {
  if (result) return w.unwrap(result);
  if (foreign) return foreignSchema(foreign, w);
  if (
    w.target === "openapi-3.0" && (className === "File" || className === "Blob")
  ) {
    // How OpenAPI 3.0 spells an upload.
    return w.inexact(() => ({ type: "string", format: "binary" }));
  }
  if (json && (json.values ?? []).every(isJsonValue)) {
    return ruleSchema(json, w.target);
  }
  return w.inexact(() =>
    bases ? anyOf(bases.map((base) => w.convert(base))) : {}
  );
}

export function literalSchema({ values }: LiteralForm, w: Writing): Schema {
  // Objects among them are compared by identity.
  const json = values.filter((value) =>
    !isObjectLike(value) && isJsonValue(value)
  );
  // `undefined` never occurs in JSON: it only makes a key optional.
  if (json.length === values.filter((value) => value !== undefined).length) {
    return enumOf(json, w.target);
  }
  return w.inexact(() =>
    values.some(isObjectLike) || !json.length ? {} : enumOf(json, w.target)
  );
}

export function numberSchema(form: NumberForm, { target }: Writing): Schema {
  const schema = numberIn(form.integer ? "integer" : "number", form, target);
  return defined({ ...schema, multipleOf: form.multiple?.of });
}
