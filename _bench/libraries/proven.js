import { existsSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { definitionsBy } from "./definitions.js";

/** An entry point of the build in the folder `dist`. Older builds lack some. */
export async function importFrom(dist, file) {
  const path = `${dist}/esm/${file}`;
  return existsSync(path) ? await import(pathToFileURL(path).href) : {};
}

export async function load({ dist, compiled }) {
  const { as, ensure, is, validate } = await importFrom(dist, "mod.js");
  const { compile } = await importFrom(dist, "compile/mod.js");
  const { parse, parserOf, tryParse } = await importFrom(dist, "parse/mod.js");
  const { toParser } = await importFrom(dist, "schema/mod.js");
  const bound = parserOf ??
    ((guard, options) => (x) => parse(x, guard, options));
  const integerWithin = (min, max) => is.NumberOf({ integer: true, min, max });
  return {
    builders: {
      string: is.String,
      number: is.Number,
      integer: is.Integer,
      boolean: is.Boolean,
      defined: is.Defined,
      literal: (value) => value === null ? is.Null : is.LiteralOf(value),
      oneOf: is.LiteralOneOf,
      stringWithin: (minLength, maxLength) =>
        is.StringOf({ minLength, maxLength }),
      numberWithin: (min, max) => is.NumberOf({ min, max }),
      integerWithin,
      matching: (pattern) => is.StringOf({ pattern }),
      uuid: is.Uuid,
      email: is.Email,
      dateTime: is.IsoDateTime,
      url: is.UrlString,
      date: is.ValidDate,
      dateText: as.FromText?.(is.ValidDate),
      formInteger: as.FromText && integerWithin,
      checkbox: is.Boolean,
      queryInteger: as.FromText && integerWithin,
      queryBoolean: is.Boolean,
      trimmedWithin: (minLength, maxLength) =>
        as.Trimmed(is.StringOf({ minLength, maxLength })),
      defaulted: as.Default,
      mapped: as.Mapped,
      caught: as.Catch,
      refined: is.Refine,
      object: is.ObjectOf,
      strict: (fields) => is.StrictOf(is.ObjectOf(fields)),
      record: (value) => is.RecordOf(value, is.String),
      array: is.ArrayOf,
      nullable: is.NullableOf,
      optional: as.Optional,
      union: is.UnionOf,
      tagged: (_, members) => is.UnionOf(members),
      intersection: is.IntersectionOf,
      ...definitionsBy(is.Lazy),
    },
    finish: compiled ? compile : (guard) => guard,
    check: (guard) => guard,
    issues: (guard) => (x) => validate(x, guard).issues,
    ensure: (guard) => (x) => ensure(x, guard),
    validate: (guard) => (x) => validate(x, guard).ok,
    parse: parse && bound,
    standard: toParser,
    parseForm: (guard) => bound(guard, { from: "form" }),
    parseQuery: (guard) => bound(guard, { from: "form" }),
    parseIssues: tryParse && ((guard) => (x) => tryParse(x, guard).issues),
  };
}
