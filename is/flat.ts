// A file that exports nothing else is exported whole: `deno doc` then keeps its
// JSDoc under each entry point, and for a named export only under the first.
export * from "./list/array.ts";
export { isArrayOf } from "./list/array_of.ts";
export * from "./builtin/binary.ts";
export * from "./builtin/boxed.ts";
export * from "./builtin/builtins.ts";
export * from "./builtin/dates.ts";
export {
  isEmpty,
  isEmptyArray,
  isEmptyMap,
  isEmptyObject,
  isEmptySet,
  isNonEmpty,
  isNonEmptyArray,
  isNonEmptyArrayOf,
  isNonEmptyMap,
  isNonEmptyObject,
  isNonEmptySet,
} from "./list/collections.ts";
export * from "./value/enum_of.ts";
export * from "./value/equal_to.ts";
export { isEmail, isEmailOf } from "./format/email.ts";
export * from "./format/encoding.ts";
export { isHostname, isIp, isIpv4, isIpv6 } from "./format/host.ts";
export * from "./format/http.ts";
export * from "./format/identifiers.ts";
export * from "./format/time.ts";
export * from "./format/url.ts";
export {
  isUuid,
  isUuidV1,
  isUuidV3,
  isUuidV4,
  isUuidV5,
  isUuidV6,
  isUuidV7,
} from "./format/uuid.ts";
export * from "./builtin/functions.ts";
export * from "./object/has_key.ts";
export * from "./builtin/instance_of.ts";
export * from "./logic/intersection_of.ts";
export * from "./builtin/iteration.ts";
export { isJsonValue } from "./value/json_value.ts";
export { isCustomJsonable, isJsonable } from "./value/jsonable.ts";
export * from "./logic/lazy.ts";
export { isLike } from "./value/like.ts";
export { isLiteralOf, isLiteralOneOf } from "./value/literal_of.ts";
export * from "./builtin/lookalikes.ts";
export * from "./list/map.ts";
export * from "./list/map_of.ts";
export { isNot } from "./logic/not.ts";
export * from "./logic/nullable_of.ts";
export { isCloseTo, isInRange, isNumberOf } from "./value/number_of.ts";
export * from "./value/numbers.ts";
export { isObjectOf } from "./object/object_of.ts";
export * from "./object/objects.ts";
export * from "./list/parameters_of.ts";
export * from "./object/partial_of.ts";
export * from "./object/pick_of.ts";
export * from "./builtin/platform.ts";
export {
  isDefined,
  isFalse,
  isFalsy,
  isNonNullish,
  isNotNull,
  isPrintable,
  isPropertyKey,
  isTrue,
  isTruthy,
} from "./value/presence.ts";
export * from "./value/primitives.ts";
export * from "./object/readonly_of.ts";
export * from "./object/record.ts";
export * from "./object/record_of.ts";
export { isRefine } from "./logic/refine.ts";
export { isRefineBy } from "./logic/refine_by.ts";
export * from "./object/loose_of.ts";
export * from "./object/strict_of.ts";
export { isStringOf } from "./value/string_of.ts";
export * from "./value/strings.ts";
export * from "./value/symbols.ts";
export * from "./list/tuple_of.ts";
export * from "./list/uniform_tuple_of.ts";
export * from "./logic/union_of.ts";
export * from "./aliases.ts";
export * from "./object/deep_strict_of.ts";
export * from "./object/deep_patch_of.ts";
export * from "./object/extend_of.ts";
export { isFileOf } from "./builtin/file_of.ts";
