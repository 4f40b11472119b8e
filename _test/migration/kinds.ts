// The kinds of value that the pages' differences speak of.
import { is } from "@proven/is";

export const isNoNumber = (x: unknown) => typeof x !== "number";
export const isNoString = (x: unknown) => typeof x !== "string";

export const hasHole = (x: unknown) =>
  Array.isArray(x) && [...x.keys()].some((at) => !(at in x));

export const hasSymbolKey = (x: unknown) =>
  is.Object(x) && Object.getOwnPropertySymbols(x).length > 0;

export const hasOnlySymbolKeys = (x: unknown) =>
  hasSymbolKey(x) && Object.keys(x as object).length === 0;

/** An object that is not plain: an array, a function, an instance of a class. */
export const hasClass = (x: unknown) => is.Object(x) && !is.PlainObject(x);

export const inheritsField = (x: unknown) =>
  is.Object(x) && Object.keys(Object.getPrototypeOf(x) ?? {}).length > 0;

export const hasOwnConstructor = is.HasOwn("constructor");
export const isPlainIterable = (x: unknown) =>
  is.PlainObject(x) && is.Iterable(x);

/** A test for the strings that match. */
export const like = (pattern: RegExp) => is.StringOf({ pattern });

/** A UUID whose version is outside 1 to `newest`, or whose variant is not RFC 9562's. */
export const isUnusualUuid = (newest: number) => (x: unknown) =>
  is.Uuid(x) && !new RegExp(`^.{14}[1-${newest}].{4}[89ab]`, "i").test(x);
