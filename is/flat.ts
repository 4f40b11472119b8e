export { isArray } from "./array.ts";
export { isArrayOf } from "./array_of.ts";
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
} from "./binary.ts";
export {
  isBigintObject,
  isBooleanObject,
  isBoxedPrimitive,
  isNumberObject,
  isStringObject,
  isSymbolObject,
} from "./boxed.ts";
export {
  isArguments,
  isDate,
  isError,
  isPromise,
  isPromiseLike,
  isRegExp,
  isValidDate,
  isWeakMap,
  isWeakRef,
  isWeakSet,
} from "./builtins.ts";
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
} from "./collections.ts";
export { isEnum, isEnumOf, isKeyOf, isValueOf } from "./enum_of.ts";
export { isEqualTo, isJsonEqualTo, isShallowEqualTo } from "./equal_to.ts";
export { isEmail } from "./format/email.ts";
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
} from "./functions.ts";
export { isHasKey, isHasOwn, isIncluding } from "./has_key.ts";
export { isInstanceOf } from "./instance_of.ts";
export { isIntersectionOf } from "./intersection_of.ts";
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
} from "./iteration.ts";
export { isJsonValue } from "./json_value.ts";
export { isCustomJsonable, isJsonable } from "./jsonable.ts";
export { isLazy } from "./lazy.ts";
export { isLike } from "./like.ts";
export { isLiteralOf, isLiteralOneOf } from "./literal_of.ts";
export {
  isArrayLike,
  isArrayLikeObject,
  isExtendedSetLike,
  isMapLike,
  isReadonlySetLike,
  isSetLike,
} from "./lookalikes.ts";
export { isMap, isSet } from "./map.ts";
export { isMapOf, isSetOf } from "./map_of.ts";
export { isNot } from "./not.ts";
export { isNullableOf, isNullishOf } from "./nullable_of.ts";
export { isCloseTo, isInRange, isNumberOf } from "./number_of.ts";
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
} from "./numbers.ts";
export { isObjectOf } from "./object_of.ts";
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
} from "./objects.ts";
export { isParametersOf } from "./parameters_of.ts";
export { isPartialOf, isRequiredOf } from "./partial_of.ts";
export { isOmitOf, isPickOf } from "./pick_of.ts";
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
} from "./platform.ts";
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
} from "./presence.ts";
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
} from "./primitives.ts";
export { isReadonlyOf } from "./readonly_of.ts";
export { isRecord, isRecordObject } from "./record.ts";
export { isRecordObjectOf, isRecordOf } from "./record_of.ts";
export { isRefine } from "./refine.ts";
export { isStrictOf } from "./strict_of.ts";
export { isStringOf } from "./string_of.ts";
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
} from "./strings.ts";
export { isRegisteredSymbol, isWeakKey, isWellKnownSymbol } from "./symbols.ts";
export { isTupleOf } from "./tuple_of.ts";
export { isUniformTupleOf } from "./uniform_tuple_of.ts";
export { isUnionOf } from "./union_of.ts";
export { isBigint as isBigInt } from "./primitives.ts";
export { asOptional as isOptionalOf } from "../as/optional.ts";
