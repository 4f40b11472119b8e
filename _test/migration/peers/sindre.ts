import * as version7 from "@sindresorhus/is";
import * as version8 from "sindresorhus-is-8";
import type { Peer, Trial } from "../compare.ts";
import { is } from "@proven/is";
import {
  hasClass,
  hasHole,
  hasOnlySymbolKeys,
  inheritsField,
  isNoNumber,
  isPlainIterable,
  like,
} from "../kinds.ts";

function sindre(
  version: 7 | 8,
  exports: typeof version7 | typeof version8,
): Peer {
  const { default: theirs } = exports;
  const newIn8 = (trial: Trial = {}) => version === 8 ? trial : "new in 8";
  const skipsHoles = { onlyTheirsTakes: { "skips holes": hasHole } };
  const ofNoString = (x: object) => !Object.values(x).every(is.String);
  return {
    name: `@sindresorhus/is ${version}`,
    page: "guards.md",
    heading: "## @sindresorhus/is 7 and 8",
    scope: { ...exports, is: theirs, p: theirs.string, q: theirs.truthy },
    tests: Object.fromEntries(
      Object.keys(theirs).map((name) => [name, `is.${name}`]),
    ),
    trials: {
      "isArray<string>(x)": {
        onlyTheirsTakes: { "checks no item": (x) => ofNoString([...x]) },
      },
      "isMap<string, number>(x)": {
        onlyTheirsTakes: {
          "checks no item": (x) =>
            x.size || hasOnlySymbolKeys(x) || ofNoString(x),
        },
        onlyOursTakes: {
          "takes `Math`, and an object that inherits": (x) =>
            x === Math || inheritsField(x),
        },
      },
      "is.promise": { onlyOursTakes: { "needs no `catch`": (x) => !x.catch } },
      "is(x)": {
        resultsDiffer: {
          'Functions are `"function"`': is.Function,
          '`NaN` is `"number"`': is.NaN,
          "Ours names every built-in class": (x) =>
            hasClass(x) || is.Arguments(x),
          "goes by no methods": (x) => x.then || x["@@observable"],
        },
        onlyOursTakes: { "a boxed primitive": is.BoxedPrimitive },
      },
      "is.evenInteger": { onlyOursTakes: { bigints: is.Bigint } },
      "is.inRange(x, [0, 9])": { onlyTheirsTakes: { coerces: isNoNumber } },
      "is.numericString": {
        onlyTheirsTakes: { "decimal, with no padding": like(/^0x|^ /) },
      },
      "is.array(x, p)": skipsHoles,
      "is.emptyObject": {
        onlyTheirsTakes: {
          "refuse arrays, functions and instances": hasClass,
          "count symbol keys": hasOnlySymbolKeys,
        },
        onlyOursTakes: { "count symbol keys": hasOnlySymbolKeys },
      },
      'is.enumCase(x, { A: 1, 1: "A" })': {
        ...version === 7 &&
          { onlyTheirsTakes: { "reverse mapping": (x) => x === "A" } },
      },
      "is.plainObject": {
        onlyOursTakes: { "an iterable one": isPlainIterable },
      },
      "is.error": {
        onlyOursTakes: { "`DOMException`": is.InstanceOf(DOMException) },
      },
      "is.nodeStream": { onlyTheirsTakes: { "needs `on`": (x) => !x.on } },
      "is.generator": { onlyTheirsTakes: { "hand-written": is.PlainObject } },
      "is.htmlElement": "it needs a DOM",
      "is.boundFunction": {
        onlyTheirsTakes: {
          "arrow functions, methods and native": (x) => !x.prototype,
        },
      },
      "is.class": {
        onlyTheirsTakes: {
          "a method named `class`": (x) => x.name === "class",
        },
      },
      "is.blob": {
        onlyOursTakes: { "`File`": is.File, "`Float16Array`": is.Float16Array },
      },
      "is.propertyKey": { onlyOursTakes: { "`NaN`": is.NaN } },
      "is.observable": {
        onlyOursTakes: {
          "does not call the method": (x) => !x["@@observable"](),
        },
        onlyTheirsTakes: { "needs `subscribe`": (x) => !x.subscribe },
      },
      "is.arrayOf(p)": newIn8(skipsHoles),
      "is.nonNegativeNumber": newIn8(),
      "assert.not.string(x)": newIn8(),
    },
  };
}

export const SINDRE = [sindre(7, version7), sindre(8, version8)];
