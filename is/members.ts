/**
 * Every guard and combinator, by the names used after `is.`.
 *
 * @module
 */

export { isArray as Array } from "./list/array.ts";
export { isArrayOf as ArrayOf } from "./list/array_of.ts";
export {
  isArrayBuffer as ArrayBuffer,
  isArrayBufferLike as ArrayBufferLike,
  isArrayBufferView as ArrayBufferView,
  isBigInt64Array as BigInt64Array,
  isBigUint64Array as BigUint64Array,
  isBuffer as Buffer,
  isBufferSource as BufferSource,
  isDataView as DataView,
  isFloat16Array as Float16Array,
  isFloat32Array as Float32Array,
  isFloat64Array as Float64Array,
  isInt16Array as Int16Array,
  isInt32Array as Int32Array,
  isInt8Array as Int8Array,
  isSharedArrayBuffer as SharedArrayBuffer,
  isTypedArray as TypedArray,
  isUint16Array as Uint16Array,
  isUint32Array as Uint32Array,
  isUint8Array as Uint8Array,
  isUint8ClampedArray as Uint8ClampedArray,
} from "./builtin/binary.ts";
export {
  isBigintObject as BigintObject,
  isBooleanObject as BooleanObject,
  isBoxedPrimitive as BoxedPrimitive,
  isNumberObject as NumberObject,
  isStringObject as StringObject,
  isSymbolObject as SymbolObject,
} from "./builtin/boxed.ts";
export {
  isArguments as Arguments,
  isDate as Date,
  isError as Error,
  isPromise as Promise,
  isPromiseLike as PromiseLike,
  isRegExp as RegExp,
  isValidDate as ValidDate,
  isWeakMap as WeakMap,
  isWeakRef as WeakRef,
  isWeakSet as WeakSet,
} from "./builtin/builtins.ts";
export {
  isEmpty as Empty,
  isEmptyArray as EmptyArray,
  isEmptyMap as EmptyMap,
  isEmptyObject as EmptyObject,
  isEmptySet as EmptySet,
  isNonEmpty as NonEmpty,
  isNonEmptyArray as NonEmptyArray,
  isNonEmptyArrayOf as NonEmptyArrayOf,
  isNonEmptyMap as NonEmptyMap,
  isNonEmptyObject as NonEmptyObject,
  isNonEmptySet as NonEmptySet,
} from "./list/collections.ts";
export {
  isEnum as Enum,
  isEnumOf as EnumOf,
  isKeyOf as KeyOf,
  isValueOf as ValueOf,
} from "./value/enum_of.ts";
export {
  isEqualTo as EqualTo,
  isJsonEqualTo as JsonEqualTo,
  isShallowEqualTo as ShallowEqualTo,
} from "./value/equal_to.ts";
export { isEmail as Email } from "./format/email.ts";
export {
  isBase64 as Base64,
  isHex as Hex,
  isHexOf as HexOf,
  isMd5 as Md5,
  isSha1 as Sha1,
  isSha256 as Sha256,
} from "./format/encoding.ts";
export {
  isHostname as Hostname,
  isIp as Ip,
  isIpv4 as Ipv4,
  isIpv6 as Ipv6,
} from "./format/host.ts";
export {
  isHttpMethod as HttpMethod,
  isHttpMethodOf as HttpMethodOf,
  isHttpStatus as HttpStatus,
  isHttpStatusOf as HttpStatusOf,
} from "./format/http.ts";
export { isEan13 as Ean13, isSemver as Semver } from "./format/identifiers.ts";
export {
  isIsoDate as IsoDate,
  isIsoDateTime as IsoDateTime,
  isIsoDuration as IsoDuration,
  isIsoTime as IsoTime,
  isIsoTimestamp as IsoTimestamp,
} from "./format/time.ts";
export {
  isHttpUrl as HttpUrl,
  isUri as Uri,
  isUrlOf as UrlOf,
  isUrlString as UrlString,
} from "./format/url.ts";
export {
  isUuid as Uuid,
  isUuidV1 as UuidV1,
  isUuidV3 as UuidV3,
  isUuidV4 as UuidV4,
  isUuidV5 as UuidV5,
  isUuidV6 as UuidV6,
  isUuidV7 as UuidV7,
} from "./format/uuid.ts";
export {
  isAsyncFunction as AsyncFunction,
  isAsyncGeneratorFunction as AsyncGeneratorFunction,
  isBoundFunction as BoundFunction,
  isClass as Class,
  isConstructor as Constructor,
  isFunction as Function,
  isGeneratorFunction as GeneratorFunction,
  isNonConstructor as NonConstructor,
  isSyncFunction as SyncFunction,
} from "./builtin/functions.ts";
export {
  isHasKey as HasKey,
  isHasOwn as HasOwn,
  isIncluding as Including,
} from "./object/has_key.ts";
export { isInstanceOf as InstanceOf } from "./builtin/instance_of.ts";
export { isIntersectionOf as IntersectionOf } from "./logic/intersection_of.ts";
export {
  isArrayIterator as ArrayIterator,
  isAsyncGenerator as AsyncGenerator,
  isAsyncIterable as AsyncIterable,
  isAsyncIterableIterator as AsyncIterableIterator,
  isAsyncIterator as AsyncIterator,
  isGenerator as Generator,
  isIterable as Iterable,
  isIterableIterator as IterableIterator,
  isIterableObject as IterableObject,
  isIterator as Iterator,
  isMapIterator as MapIterator,
  isSetIterator as SetIterator,
  isStringIterator as StringIterator,
} from "./builtin/iteration.ts";
export { isJsonValue as JsonValue } from "./value/json_value.ts";
export {
  isCustomJsonable as CustomJsonable,
  isJsonable as Jsonable,
} from "./value/jsonable.ts";
export { isLazy as Lazy } from "./logic/lazy.ts";
export { isLike as Like } from "./value/like.ts";
export {
  isLiteralOf as LiteralOf,
  isLiteralOneOf as LiteralOneOf,
} from "./value/literal_of.ts";
export {
  isArrayLike as ArrayLike,
  isArrayLikeObject as ArrayLikeObject,
  isExtendedSetLike as ExtendedSetLike,
  isMapLike as MapLike,
  isReadonlySetLike as ReadonlySetLike,
  isSetLike as SetLike,
} from "./builtin/lookalikes.ts";
export { isMap as Map, isSet as Set } from "./list/map.ts";
export { isMapOf as MapOf, isSetOf as SetOf } from "./list/map_of.ts";
export { isNot as Not } from "./logic/not.ts";
export {
  isNullableOf as NullableOf,
  isNullishOf as NullishOf,
} from "./logic/nullable_of.ts";
export {
  isCloseTo as CloseTo,
  isInRange as InRange,
  isNumberOf as NumberOf,
} from "./value/number_of.ts";
export {
  isEven as Even,
  isFiniteNumber as FiniteNumber,
  isFloat16 as Float16,
  isFloat32 as Float32,
  isFractional as Fractional,
  isInfinite as Infinite,
  isInt16 as Int16,
  isInt32 as Int32,
  isInt8 as Int8,
  isInteger as Integer,
  isNaN as NaN,
  isNegative as Negative,
  isNegativeInfinity as NegativeInfinity,
  isNegativeInteger as NegativeInteger,
  isNegativeZero as NegativeZero,
  isNonNegative as NonNegative,
  isNonNegativeInteger as NonNegativeInteger,
  isNonZero as NonZero,
  isOdd as Odd,
  isPort as Port,
  isPositive as Positive,
  isPositiveInfinity as PositiveInfinity,
  isPositiveInteger as PositiveInteger,
  isPositiveZero as PositiveZero,
  isSafeInteger as SafeInteger,
  isUint16 as Uint16,
  isUint32 as Uint32,
  isUint8 as Uint8,
  isValidLength as ValidLength,
  isValidNumber as ValidNumber,
  isZero as Zero,
} from "./value/numbers.ts";
export { isObjectOf as ObjectOf } from "./object/object_of.ts";
export {
  isAsyncDisposable as AsyncDisposable,
  isDirectInstanceOf as DirectInstanceOf,
  isDisposable as Disposable,
  isObject as Object,
  isObservable as Observable,
  isPlainObject as PlainObject,
  isTemplateObject as TemplateObject,
  isTemplateStringsArray as TemplateStringsArray,
  isToStringTagOf as ToStringTagOf,
} from "./object/objects.ts";
export { isParametersOf as ParametersOf } from "./list/parameters_of.ts";
export {
  isPartialOf as PartialOf,
  isRequiredOf as RequiredOf,
} from "./object/partial_of.ts";
export { isOmitOf as OmitOf, isPickOf as PickOf } from "./object/pick_of.ts";
export {
  isBlob as Blob,
  isByteReader as ByteReader,
  isByteReaderSync as ByteReaderSync,
  isByteWriter as ByteWriter,
  isByteWriterSync as ByteWriterSync,
  isClosable as Closable,
  isContentEditable as ContentEditable,
  isFile as File,
  isFormData as FormData,
  isHeaders as Headers,
  isHtmlElement as HtmlElement,
  isNodeStream as NodeStream,
  isReadableStream as ReadableStream,
  isRequest as Request,
  isResponse as Response,
  isTextNode as TextNode,
  isUrl as Url,
  isUrlSearchParams as UrlSearchParams,
  isWritableStream as WritableStream,
} from "./builtin/platform.ts";
export {
  isDefined as Defined,
  isFalse as False,
  isFalsy as Falsy,
  isNonNullish as NonNullish,
  isNotNull as NotNull,
  isPrintable as Printable,
  isPropertyKey as PropertyKey,
  isTrue as True,
  isTruthy as Truthy,
} from "./value/presence.ts";
export {
  isAny as Any,
  isBigint as Bigint,
  isBoolean as Boolean,
  isNever as Never,
  isNull as Null,
  isNullish as Nullish,
  isNumber as Number,
  isPrimitive as Primitive,
  isString as String,
  isSymbol as Symbol,
  isUndefined as Undefined,
  isUnknown as Unknown,
} from "./value/primitives.ts";
export { isReadonlyOf as ReadonlyOf } from "./object/readonly_of.ts";
export {
  isRecord as Record,
  isRecordObject as RecordObject,
} from "./object/record.ts";
export {
  isRecordObjectOf as RecordObjectOf,
  isRecordOf as RecordOf,
} from "./object/record_of.ts";
export { isRefine as Refine } from "./logic/refine.ts";
export { isStrictOf as StrictOf } from "./object/strict_of.ts";
export { isStringOf as StringOf } from "./value/string_of.ts";
export {
  isBlankString as BlankString,
  isDateString as DateString,
  isEmptyString as EmptyString,
  isIdentifier as Identifier,
  isJsonString as JsonString,
  isNonBlankString as NonBlankString,
  isNonEmptyString as NonEmptyString,
  isNumericString as NumericString,
  isSafeIntegerString as SafeIntegerString,
  isWhitespaceString as WhitespaceString,
} from "./value/strings.ts";
export {
  isRegisteredSymbol as RegisteredSymbol,
  isWeakKey as WeakKey,
  isWellKnownSymbol as WellKnownSymbol,
} from "./value/symbols.ts";
export { isTupleOf as TupleOf } from "./list/tuple_of.ts";
export { isUniformTupleOf as UniformTupleOf } from "./list/uniform_tuple_of.ts";
export { isUnionOf as UnionOf } from "./logic/union_of.ts";
export { isBigint as BigInt } from "./value/primitives.ts";
export { asOptional as OptionalOf } from "../as/optional.ts";
