import { assert, assertWrap, check, checkWrap } from "@augment-vir/assert";
import { STATUS_CODES } from "node:http";
import type { Peer } from "../compare.ts";
import { is } from "@proven/is";
import {
  hasClass,
  hasOnlySymbolKeys,
  isNoNumber,
  isNoString,
  isPlainIterable,
  isUnusualUuid,
} from "../kinds.ts";

/** One row stands for all of these. */
const NEGATION = /^(isNot|not|lacks|mismatches|isOutBounds)|Without$/;

const COERCES = { onlyTheirsTakes: { coerce: isNoNumber } };
const ARRAYS_ONLY = { onlyTheirsTakes: { "Arrays only": is.Not(is.Array) } };

export const AUGMENT_VIR: Peer = {
  name: "@augment-vir/assert",
  page: "assertions.md",
  heading: "## @augment-vir/assert",
  scope: { ...check, assert, assertWrap, check, checkWrap },
  tests: Object.fromEntries(
    Object.keys(check).filter((name) => !NEGATION.test(name))
      .map((name) => [name, name]),
  ),
  trials: {
    isUuid: { onlyOursTakes: { "any version and variant": isUnusualUuid(8) } },
    isNumber: COERCES,
    "isInBounds(x, { min: 0, max: 9 })": COERCES,
    "isAbove(x, 0)": {
      onlyTheirsTakes: { ...COERCES.onlyTheirsTakes, infinities: is.Infinite },
    },
    isPlainObject: { onlyOursTakes: { "an iterable one": isPlainIterable } },
    isEmpty: {
      onlyTheirsTakes: {
        "instances of a class": hasClass,
        "symbol keys": hasOnlySymbolKeys,
      },
    },
    isPromiseLike: { onlyOursTakes: { "a function": is.Function } },
    "deepEquals(x, [1])": {
      onlyTheirsTakes: {
        "tell an array from": is.Not(is.Array),
        "an array's other keys": is.HasOwn("a"),
      },
    },
    'hasDefinedProperty(x, "a")': {
      onlyTheirsTakes: { "refuses arrays": is.Array },
    },
    'hasValue(x, "a")': {
      onlyTheirsTakes: { "do not search strings": is.String },
      onlyOursTakes: { "search sets": is.Set },
    },
    'lacksValues(x, ["a", 2])': {
      onlyOursTakes: { "takes every string": is.String },
      onlyTheirsTakes: { "searches a set": is.Set },
    },
    "isKeyOf(x, { a: 1 })": {
      onlyTheirsTakes: {
        "own keys only": (x) => x in {},
        "coerces nothing": is.Object,
      },
    },
    "matches(x, /a/)": { onlyTheirsTakes: { "Strings only": isNoString } },
    "isLengthAtLeast(x, 1)": ARRAYS_ONLY,
    "isLengthAtLeast(x, 2)": ARRAYS_ONLY,
    isHttpStatus: {
      onlyOursTakes: { "the whole hundred": (x) => !(x in STATUS_CODES) },
    },
    "assert.never()": "both always throw",
  },
};
