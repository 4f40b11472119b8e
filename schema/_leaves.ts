import type { Description } from "../_core/guard/description.ts";
import type { Bounds } from "../is/value/_bounds.ts";
import { isJsonValue } from "../is/value/json_value.ts";
import type { NumberOptions } from "../is/value/number_of.ts";
import {
  anyOf,
  defined,
  enumOf,
  nothing,
  numberIn,
  type Schema,
  type Target,
} from "./_keywords.ts";
import { stringSchema } from "./_strings.ts";

function numberSchema(
  { kind, args = [], range }: Description,
  target: Target,
): Schema | undefined {
  const number = (bounds: Bounds<number> = {}): Schema =>
    numberIn("number", bounds, target);
  const integer = (bounds: Bounds<number> = {}): Schema =>
    numberIn("integer", bounds, target);
  const [a, b] = args as [number, number];
  if (range) return integer({ min: range[0], max: range[1] });
  switch (kind) {
    case "Number":
    case "ValidNumber":
    case "FiniteNumber":
      return number();
    case "Integer":
      return integer();
    case "SafeInteger":
      return integer({
        min: Number.MIN_SAFE_INTEGER,
        max: Number.MAX_SAFE_INTEGER,
      });
    case "Fractional":
      return { ...number(), not: integer() };
    case "Positive":
      return number({ gt: 0 });
    case "Negative":
      return number({ lt: 0 });
    case "NonNegative":
      return number({ min: 0 });
    case "PositiveInteger":
      return integer({ min: 1 });
    case "NegativeInteger":
      return integer({ max: -1 });
    case "NonNegativeInteger":
      return integer({ min: 0 });
    case "Zero":
      return number({ min: 0, max: 0 });
    case "NonZero":
      return { ...number(), not: number({ min: 0, max: 0 }) };
    case "Even":
      return { ...integer(), multipleOf: 2 };
    case "Odd":
      return { ...integer(), not: { ...integer(), multipleOf: 2 } };
    case "InRange":
      return number({ min: Math.min(a, b), max: Math.max(a, b) });
    case "CloseTo":
      return number({ min: a - b, max: a + b });
    case "NumberOf": {
      const options = args[0] as NumberOptions;
      return defined({
        ...(options.integer ? integer : number)(options),
        multipleOf: options.multipleOf,
      });
    }
  }
}

function otherSchema(
  { kind, args = [] }: Description,
  target: Target,
): Schema | undefined {
  const array = { type: "array", items: {} },
    object = { type: "object" },
    string = { type: "string" };
  const falsy = (): Schema => enumOf([false, 0, "", null], target);
  const sized = (bound: "min" | "max", n: number): Schema[] => [
    { ...string, [bound + "Length"]: n },
    { ...array, [bound + "Items"]: n },
    { ...object, [bound + "Properties"]: n },
  ];
  switch (kind) {
    case "Any":
    case "Unknown":
    case "Defined":
    case "Jsonable":
    case "JsonValue":
      return {};
    case "Never":
      return nothing();
    case "String":
      return string;
    case "Boolean":
      return { type: "boolean" };
    case "Array":
      return array;
    case "Record":
    case "RecordObject":
    case "PlainObject":
      return object;
    case "Object":
      return anyOf([object, array], target);
    case "Primitive":
    case "Printable":
      return { not: anyOf([object, array], target) };
    case "PropertyKey":
      return anyOf([string, { type: "number" }], target);
    case "NotNull":
    case "NonNullish":
      return { not: enumOf([null], target) };
    case "Falsy":
      return falsy();
    case "Truthy":
      return { not: falsy() };
    case "Ip":
      return anyOf([{ ...string, format: "ipv4" }, {
        ...string,
        format: "ipv6",
      }], target);
    case "EqualTo":
      return isJsonValue(args[0])
        ? enumOf([JSON.parse(JSON.stringify(args[0]))], target)
        : undefined;
    case "JsonEqualTo":
      return enumOf([JSON.parse(JSON.stringify(args[0]))], target);
  }
  const [match, non, type] = /^(Non)?Empty(String|Array|Object)?$/.exec(kind) ??
    [];
  if (!match) return;
  const all = non ? sized("min", 1) : sized("max", 0);
  return anyOf(
    all.filter((schema) => !type || schema.type === type.toLowerCase()),
    target,
  );
}

/** The schema of a guard that contains no other, if it has an exact one. */
export function leafSchema(
  description: Description,
  target: Target,
): Schema | undefined {
  // `undefined` never occurs in JSON: it only makes a key optional.
  const values = description.values?.filter((value) => value !== undefined);
  if (!values) {
    return numberSchema(description, target) ?? stringSchema(description) ??
      otherSchema(description, target);
  }
  // Objects among them are compared by identity.
  const isJson = values.every((value) =>
    Object(value) !== value && isJsonValue(value)
  );
  return isJson ? enumOf(values, target) : undefined;
}
