// Each library: its builders, its fastest boolean call, and its call that lists issues.

async function proven(compiled) {
  const { as, ensure, is, validate } = await import("../dist/esm/mod.js");
  const { compile } = await import("../dist/esm/compile/mod.js");
  return {
    builders: {
      string: is.String,
      number: is.Number,
      boolean: is.Boolean,
      literal: is.LiteralOf,
      oneOf: is.LiteralOneOf,
      object: is.ObjectOf,
      strict: (fields) => is.StrictOf(is.ObjectOf(fields)),
      array: is.ArrayOf,
      nullable: is.NullableOf,
      optional: as.Optional,
      tagged: (_, members) => is.UnionOf(members),
      recursive(make) {
        const guard = make(is.Lazy(() => guard));
        return guard;
      },
      uuid: is.Uuid,
      email: is.Email,
      dateTime: is.IsoDateTime,
      ipv4: is.Ipv4,
    },
    check: compiled ? compile : (guard) => guard,
    issues(schema) {
      const guard = compiled ? compile(schema) : schema;
      return (x) => validate(x, guard).issues.length;
    },
    verbs: { ensure, validate },
  };
}

async function unknownutil() {
  const { is } = await import("unknownutil");
  return {
    builders: {
      string: is.String,
      number: is.Number,
      boolean: is.Boolean,
      literal: is.LiteralOf,
      oneOf: is.LiteralOneOf,
      object: (fields) => is.ObjectOf(fields),
      strict: (fields) => is.StrictOf(is.ObjectOf(fields)),
      array: is.ArrayOf,
      nullable: (guard) => is.UnionOf([guard, is.Null]),
      optional: is.OptionalOf,
      tagged: (_, members) => is.UnionOf(members),
      recursive(make) {
        const guard = make((x) => guard(x));
        return guard;
      },
    },
    check: (guard) => guard,
  };
}

async function valibot() {
  const v = await import("valibot");
  const text = (action) => v.pipe(v.string(), action());
  return {
    builders: {
      string: v.string(),
      number: v.number(),
      boolean: v.boolean(),
      literal: v.literal,
      oneOf: v.picklist,
      object: v.object,
      strict: v.strictObject,
      array: v.array,
      nullable: v.nullable,
      optional: v.optional,
      tagged: v.variant,
      recursive(make) {
        const schema = make(v.lazy(() => schema));
        return schema;
      },
      uuid: text(v.uuid),
      email: text(v.email),
      dateTime: text(v.isoTimestamp),
      ipv4: text(v.ipv4),
    },
    check: (schema) => (x) => v.is(schema, x),
    issues: (schema) => (x) => v.safeParse(schema, x).issues.length,
  };
}

async function zod(mode) {
  const z = await import("zod");
  z.config({ jitless: mode === "jitless" });
  const prepare = mode === "compile" ? z.compile : (schema) => schema;
  return {
    builders: {
      string: z.string(),
      number: z.number(),
      boolean: z.boolean(),
      literal: z.literal,
      oneOf: z.enum,
      object: z.object,
      strict: z.strictObject,
      array: z.array,
      nullable: z.nullable,
      optional: z.optional,
      tagged: z.discriminatedUnion,
      recursive(make) {
        const schema = make(z.lazy(() => schema));
        return schema;
      },
      uuid: z.guid(),
      email: z.email(),
      dateTime: z.iso.datetime({ offset: true }),
      ipv4: z.ipv4(),
    },
    check(schema) {
      const prepared = prepare(schema);
      return (x) => z.validate(prepared, x);
    },
    issues(schema) {
      const prepared = prepare(schema);
      return (x) => prepared.safeParse(x).error.issues.length;
    },
  };
}

async function arktype() {
  const { type } = await import("arktype");
  return {
    builders: {
      string: type.string,
      number: type.number,
      boolean: type.boolean,
      literal: type.unit,
      oneOf: (values) => type.enumerated(...values),
      object: (fields) => fields,
      strict: (fields) => ({ ...fields, "+": "reject" }),
      array: (item) => [item, "[]"],
      nullable: (item) => [item, "|", "null"],
      optional: (item) => [item, "?"],
      tagged: (_, members) => type.or(...members),
      recursive: (make) => type.module({ node: make("node") }).node,
      uuid: "string.uuid",
      email: "string.email",
      dateTime: "string.date.iso",
      ipv4: "string.ip.v4",
    },
    check: (definition) => type(definition).allows,
  };
}

const FORMATS = {
  uuid: "uuid",
  email: "email",
  dateTime: "date-time",
  ipv4: "ipv4",
};
const formatsWith = (make) =>
  Object.fromEntries(
    Object.entries(FORMATS).map(([name, format]) => [name, make(format)]),
  );

async function typebox() {
  const { default: T } = await import("typebox");
  const { Compile } = await import("typebox/compile");
  return {
    builders: {
      string: T.String(),
      number: T.Number(),
      boolean: T.Boolean(),
      literal: T.Literal,
      oneOf: T.Enum,
      object: T.Object,
      strict: (fields) => T.Object(fields, { additionalProperties: false }),
      array: T.Array,
      nullable: (item) => T.Union([item, T.Null()]),
      optional: T.Optional,
      tagged: (_, members) => T.Union(members),
      recursive: (make) => T.Cyclic({ node: make(T.Ref("node")) }, "node"),
      ...formatsWith((format) => T.String({ format })),
    },
    check(schema) {
      const validator = Compile(schema);
      return (x) => validator.Check(x);
    },
  };
}

async function ajv() {
  const { Ajv } = await import("ajv");
  const { default: addFormats } = await import("ajv-formats");
  const instance = addFormats(new Ajv({ discriminator: true }));
  const optional = new WeakSet();
  const object = (properties) => ({
    type: "object",
    properties,
    required: Object.keys(properties).filter((key) =>
      !optional.has(properties[key])
    ),
  });
  return {
    builders: {
      string: { type: "string" },
      number: { type: "number" },
      boolean: { type: "boolean" },
      literal: (value) => ({ const: value }),
      oneOf: (values) => ({ enum: values }),
      object,
      strict: (fields) => ({ ...object(fields), additionalProperties: false }),
      array: (items) => ({ type: "array", items }),
      nullable: (item) => ({ ...item, nullable: true }),
      optional(item) {
        const copy = { ...item };
        optional.add(copy);
        return copy;
      },
      tagged: (propertyName, oneOf) => ({
        type: "object",
        discriminator: { propertyName },
        required: [propertyName],
        oneOf,
      }),
      recursive: (make) => make({ $ref: "#" }),
      ...formatsWith((format) => ({ type: "string", format })),
    },
    check: (schema) => instance.compile(schema),
  };
}

export const LIBRARIES = {
  "@proven/is": () => proven(false),
  "unknownutil": unknownutil,
  "Valibot": valibot,
  "Zod jitless": () => zod("jitless"),
  "@proven/is compile": () => proven(true),
  "TypeBox": typebox,
  "ArkType": arktype,
  "Zod": () => zod("default"),
  "z.compile": () => zod("compile"),
  "Ajv": ajv,
  "hand-written": () => import("./hand_written.js"),
};
