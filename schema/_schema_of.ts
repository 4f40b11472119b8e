import type { Form, IntersectionForm } from "../_core/guard/form.ts";
import { formOf } from "../_core/guard/part.ts";
import { isForeign } from "../parse/text/_declared.ts";
import { arraySchema, tupleSchema } from "./_arrays.ts";
import { defined, type Schema } from "./_keywords.ts";
import { literalSchema, numberSchema, opaqueSchema } from "./_leaves.ts";
import { allOf } from "./_merge.ts";
import { objectSchema, recordSchema } from "./_objects.ts";
import { takesOnlyObjects } from "./_only_objects.ts";
import { joinedForSources } from "./_sent.ts";
import { stringSchema } from "./_strings.ts";
import { unionSchema } from "./_unions.ts";
import type { Writing } from "./_writing.ts";

function intersectionSchema(form: IntersectionForm, w: Writing): Schema {
  const joined = w.isInput && joinedForSources(form);
  if (joined) return objectSchema(joined, w);
  return allOf(form.members.map((member) => {
    const schema = takesOnlyObjects(member, w.isInput)
      ? w.inline(member)
      : w.convert(member);
    // The other members add their keys to what another library has made.
    const isAddedTo = !w.isInput && isForeign(formOf(member)) &&
      schema.additionalProperties === false;
    return isAddedTo
      ? defined({ ...schema, additionalProperties: undefined })
      : schema;
  }));
}

/** The schema of a form, without what the guard's marks add. */
export function schemaOf(form: Form, w: Writing): Schema {
  switch (form.is) {
    case "any":
      return {};
    case "type":
      return form.type === "bigint" || form.type === "symbol"
        ? w.inexact()
        : { type: form.type };
    case "literal":
      return literalSchema(form, w);
    case "string":
      return stringSchema(form, w);
    case "number":
      return numberSchema(form, w);
    case "opaque":
      return opaqueSchema(form, w);
    case "object":
      return objectSchema(form, w);
    case "array":
      return arraySchema(form, w);
    case "tuple":
      return tupleSchema(form, w);
    case "record":
      return recordSchema(form, w);
    case "collection":
      return w.inexact();
    case "optional":
      return w.unwrap(form.inner);
    case "union":
      return unionSchema(form, w);
    case "intersection":
      return intersectionSchema(form, w);
    case "not":
      return w.negate(form.inner) ?? w.inexact();
    case "refine":
      return w.inexact(() => w.unwrap(form.inner));
    case "lazy":
      return w.unwrap(form.target());
  }
}
