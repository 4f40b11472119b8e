export { isArray } from "./list/array.ts";
export { isArrayOf } from "./list/array_of.ts";
export {
  isArrayBuffer,
  isArrayBufferLike,
  isArrayBufferView,
  isBigInt64Array,
  isBigUint64Array,
  isBuffer,
  isBufferSource,
  isDataView,
  isFloat16Array,
  isFloat32Array,
  isFloat64Array,
  isInt16Array,
  isInt32Array,
  isInt8Array,
  isSharedArrayBuffer,
  isTypedArray,
  isUint16Array,
  isUint32Array,
  isUint8Array,
  isUint8ClampedArray,
} from "./builtin/binary.ts";
export {
  isBigintObject,
  isBooleanObject,
  isBoxedPrimitive,
  isNumberObject,
  isStringObject,
  isSymbolObject,
} from "./builtin/boxed.ts";
export {
  isArguments,
  isError,
  isPromise,
  isPromiseLike,
  isRegExp,
  isWeakMap,
  isWeakRef,
  isWeakSet,
} from "./builtin/builtins.ts";
export { isDate, isValidDate } from "./builtin/dates.ts";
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
export { isEnum, isEnumOf, isKeyOf, isValueOf } from "./value/enum_of.ts";
export {
  isEqualTo,
  isJsonEqualTo,
  isShallowEqualTo,
} from "./value/equal_to.ts";
export { isEmail, isEmailOf } from "./format/email.ts";
export {
  isBase64,
  isHex,
  isHexOf,
  isMd5,
  isSha1,
  isSha256,
} from "./format/encoding.ts";
export { isHostname, isIp, isIpv4, isIpv6 } from "./format/host.ts";
export {
  isHttpMethod,
  isHttpMethodOf,
  isHttpStatus,
  isHttpStatusOf,
} from "./format/http.ts";
export { isEan13, isSemver } from "./format/identifiers.ts";
export {
  isIsoDate,
  isIsoDateTime,
  isIsoDuration,
  isIsoTime,
  isIsoTimestamp,
  isLocalDateTime,
  isLocalTime,
} from "./format/time.ts";
export { isHttpUrl, isUri, isUrlOf, isUrlString } from "./format/url.ts";
export {
  isUuid,
  isUuidV1,
  isUuidV3,
  isUuidV4,
  isUuidV5,
  isUuidV6,
  isUuidV7,
} from "./format/uuid.ts";
export {
  isAsyncFunction,
  isAsyncGeneratorFunction,
  isBoundFunction,
  isClass,
  isConstructor,
  isFunction,
  isGeneratorFunction,
  isNonConstructor,
  isSyncFunction,
} from "./builtin/functions.ts";
export { isHasKey, isHasOwn, isIncluding } from "./object/has_key.ts";
export { isGlobalInstanceOf, isInstanceOf } from "./builtin/instance_of.ts";
export { isIntersectionOf } from "./logic/intersection_of.ts";
export {
  isArrayIterator,
  isAsyncGenerator,
  isAsyncIterable,
  isAsyncIterableIterator,
  isAsyncIterator,
  isGenerator,
  isIterable,
  isIterableIterator,
  isIterableObject,
  isIterator,
  isMapIterator,
  isSetIterator,
  isStringIterator,
} from "./builtin/iteration.ts";
export { isJsonValue } from "./value/json_value.ts";
export { isCustomJsonable, isJsonable } from "./value/jsonable.ts";
export { isLazy } from "./logic/lazy.ts";
export { isLike } from "./value/like.ts";
export { isLiteralOf, isLiteralOneOf } from "./value/literal_of.ts";
export {
  isArrayLike,
  isArrayLikeObject,
  isExtendedSetLike,
  isMapLike,
  isReadonlySetLike,
  isSetLike,
} from "./builtin/lookalikes.ts";
export { isMap, isSet } from "./list/map.ts";
export { isMapOf, isSetOf } from "./list/map_of.ts";
export { isNot } from "./logic/not.ts";
export { isNullableOf, isNullishOf } from "./logic/nullable_of.ts";
export { isCloseTo, isInRange, isNumberOf } from "./value/number_of.ts";
export {
  isEven,
  isFiniteNumber,
  isFloat16,
  isFloat32,
  isFractional,
  isInfinite,
  isInt16,
  isInt32,
  isInt8,
  isInteger,
  isNaN,
  isNegative,
  isNegativeInfinity,
  isNegativeInteger,
  isNegativeZero,
  isNonNegative,
  isNonNegativeInteger,
  isNonZero,
  isOdd,
  isPort,
  isPositive,
  isPositiveInfinity,
  isPositiveInteger,
  isPositiveZero,
  isSafeInteger,
  isUint16,
  isUint32,
  isUint8,
  isValidLength,
  isValidNumber,
  isZero,
} from "./value/numbers.ts";
export { isObjectOf } from "./object/object_of.ts";
export {
  isAsyncDisposable,
  isDirectInstanceOf,
  isDisposable,
  isObject,
  isObservable,
  isPlainObject,
  isTemplateObject,
  isTemplateStringsArray,
  isToStringTagOf,
} from "./object/objects.ts";
export { isParametersOf } from "./list/parameters_of.ts";
export { isPartialOf, isPatchOf, isRequiredOf } from "./object/partial_of.ts";
export { isOmitOf, isPickOf } from "./object/pick_of.ts";
export {
  isBlob,
  isByteReader,
  isByteReaderSync,
  isByteWriter,
  isByteWriterSync,
  isClosable,
  isContentEditable,
  isFile,
  isFormData,
  isHeaders,
  isHtmlElement,
  isNodeStream,
  isReadableStream,
  isRequest,
  isResponse,
  isTextNode,
  isUrl,
  isUrlSearchParams,
  isWritableStream,
} from "./builtin/platform.ts";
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
export {
  isAny,
  isBigint,
  isBoolean,
  isNever,
  isNull,
  isNullish,
  isNumber,
  isPrimitive,
  isString,
  isSymbol,
  isUndefined,
  isUnknown,
} from "./value/primitives.ts";
export { isReadonlyOf } from "./object/readonly_of.ts";
export { isRecord, isRecordObject } from "./object/record.ts";
export { isRecordObjectOf, isRecordOf } from "./object/record_of.ts";
export { isRefine } from "./logic/refine.ts";
export { isRefineBy } from "./logic/refine_by.ts";
export { isLooseOf } from "./object/loose_of.ts";
export { isStrictOf } from "./object/strict_of.ts";
export { isStringOf } from "./value/string_of.ts";
export {
  isBlankString,
  isDateString,
  isEmptyString,
  isIdentifier,
  isJsonString,
  isNonBlankString,
  isNonEmptyString,
  isNumericString,
  isSafeIntegerString,
  isWhitespaceString,
} from "./value/strings.ts";
export {
  isRegisteredSymbol,
  isWeakKey,
  isWellKnownSymbol,
} from "./value/symbols.ts";
export { isTupleOf } from "./list/tuple_of.ts";
export { isUniformTupleOf } from "./list/uniform_tuple_of.ts";
export { isUnionOf } from "./logic/union_of.ts";
export { isBigint as isBigInt } from "./value/primitives.ts";
export { asOptional as isOptionalOf } from "../as/optional.ts";

export { isDeepStrictOf } from "./object/deep_strict_of.ts";
