// GitHub's pull request webhooks, read from Octokit's JSON Schemas. Other keys
// may be there, as GitHub adds some over time. Formats are read as strings:
// they have a workload of their own, and no two libraries agree on a URI.
import { readCached } from "../cache.js";
import { mapValues } from "./repeat.js";

function eventsOf(b) {
  const { actions, definitions } = JSON.parse(
    readCached("webhook_schemas.json"),
  );
  const nameOf = ({ $ref }) => $ref.split("/").pop();
  const defined = new Map();

  function reference(name) {
    if (!defined.has(name)) {
      const identifier = "Hook_" + name.replaceAll("-", "_");
      defined.set(name, b.define(identifier, build(definitions[name])));
    }
    return defined.get(name);
  }

  /** In these schemas the second part only ever narrows or adds fields. */
  function merged(parts) {
    const [base, narrower] = parts.map((part) =>
      part.$ref ? definitions[nameOf(part)] : part
    );
    return {
      type: "object",
      properties: { ...base.properties, ...narrower.properties },
      required: [...base.required, ...narrower.required],
    };
  }

  function objectOf({ properties, required = [], additionalProperties }) {
    if (!properties) return b.record(build(additionalProperties));
    return b.object(mapValues(
      properties,
      (field, key) =>
        required.includes(key) ? build(field) : b.optional(build(field)),
    ));
  }

  function ofType(type, schema) {
    const values = schema.enum?.filter((value) => value !== null);
    if (values) {
      return values.length > 1 ? b.oneOf(values) : b.literal(values[0]);
    }
    if (type === "object") return objectOf(schema);
    return type === "array" ? b.array(build(schema.items)) : b[type];
  }

  function build(schema) {
    if (schema.$ref) return reference(nameOf(schema));
    if (schema.allOf) return build(merged(schema.allOf));
    const choices = schema.oneOf ??
      [schema.type].flat().map((type) => ({ type }));
    const members = choices.filter(({ type }) => type !== "null")
      .map((choice) =>
        schema.oneOf ? build(choice) : ofType(choice.type, schema)
      );
    if (!members.length) return b.literal(null);
    const present = members.length > 1 ? b.union(members) : members[0];
    return members.length < choices.length ? b.nullable(present) : present;
  }

  return {
    actions,
    event: (action) => build(definitions[`pull_request$${action}`]),
  };
}

export const payload = (b) => eventsOf(b).event("opened");

export function payloads(b) {
  const { actions, event } = eventsOf(b);
  return b.tagged("action", actions.map(event));
}
