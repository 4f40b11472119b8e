// Generated from is/flat.ts by `deno task generate`.
// deno-fmt-ignore-file
// deno-lint-ignore-file

/**
 * Every guard and combinator, by the names used after `is.`.
 *
 * @module
 */

import type {
  isAny,
  isArguments,
  isArray,
  isArrayBuffer,
  isArrayBufferLike,
  isArrayBufferView,
  isArrayIterator,
  isArrayLike,
  isArrayLikeObject,
  isArrayOf,
  isAsyncDisposable,
  isAsyncFunction,
  isAsyncGenerator,
  isAsyncGeneratorFunction,
  isAsyncIterable,
  isAsyncIterableIterator,
  isAsyncIterator,
  isBase64,
  isBigInt,
  isBigInt64Array,
  isBigUint64Array,
  isBigint,
  isBigintObject,
  isBlankString,
  isBlob,
  isBoolean,
  isBooleanObject,
  isBoundFunction,
  isBoxedPrimitive,
  isBuffer,
  isBufferSource,
  isByteReader,
  isByteReaderSync,
  isByteWriter,
  isByteWriterSync,
  isClass,
  isClosable,
  isCloseTo,
  isConstructor,
  isContentEditable,
  isCustomJsonable,
  isDataView,
  isDate,
  isDateString,
  isDeepPatchOf,
  isDeepStrictOf,
  isDefined,
  isDirectInstanceOf,
  isDisposable,
  isEan13,
  isEmail,
  isEmailOf,
  isEmpty,
  isEmptyArray,
  isEmptyMap,
  isEmptyObject,
  isEmptySet,
  isEmptyString,
  isEnum,
  isEnumOf,
  isEqualTo,
  isError,
  isEven,
  isExtendOf,
  isExtendedSetLike,
  isFalse,
  isFalsy,
  isFile,
  isFileOf,
  isFiniteNumber,
  isFirstOf,
  isFloat16,
  isFloat16Array,
  isFloat32,
  isFloat32Array,
  isFloat64Array,
  isFormData,
  isFractional,
  isFunction,
  isGenerator,
  isGeneratorFunction,
  isGlobalInstanceOf,
  isHasKey,
  isHasOwn,
  isHeaders,
  isHex,
  isHexOf,
  isHostname,
  isHtmlElement,
  isHttpMethod,
  isHttpMethodOf,
  isHttpStatus,
  isHttpStatusOf,
  isHttpUrl,
  isIdentifier,
  isInRange,
  isIncluding,
  isInfinite,
  isInstanceOf,
  isInt16,
  isInt16Array,
  isInt32,
  isInt32Array,
  isInt8,
  isInt8Array,
  isInteger,
  isIntersectionOf,
  isIp,
  isIpv4,
  isIpv6,
  isIsoDate,
  isIsoDateTime,
  isIsoDuration,
  isIsoTime,
  isIsoTimestamp,
  isIterable,
  isIterableIterator,
  isIterableObject,
  isIterator,
  isJsonEqualTo,
  isJsonString,
  isJsonValue,
  isJsonable,
  isKeyOf,
  isLazy,
  isLike,
  isLiteralOf,
  isLiteralOneOf,
  isLocalDateTime,
  isLocalTime,
  isLooseOf,
  isMap,
  isMapIterator,
  isMapLike,
  isMapOf,
  isMd5,
  isNaN,
  isNegative,
  isNegativeInfinity,
  isNegativeInteger,
  isNegativeZero,
  isNever,
  isNodeStream,
  isNonBlankString,
  isNonConstructor,
  isNonEmpty,
  isNonEmptyArray,
  isNonEmptyArrayOf,
  isNonEmptyMap,
  isNonEmptyObject,
  isNonEmptySet,
  isNonEmptyString,
  isNonNegative,
  isNonNegativeInteger,
  isNonNullish,
  isNonZero,
  isNot,
  isNotNull,
  isNull,
  isNullableOf,
  isNullish,
  isNullishOf,
  isNumber,
  isNumberObject,
  isNumberOf,
  isNumericString,
  isObject,
  isObjectOf,
  isObservable,
  isOdd,
  isOmitOf,
  isOptionalOf,
  isParametersOf,
  isPartialOf,
  isPatchOf,
  isPickOf,
  isPlainObject,
  isPort,
  isPositive,
  isPositiveInfinity,
  isPositiveInteger,
  isPositiveZero,
  isPrimitive,
  isPrintable,
  isPromise,
  isPromiseLike,
  isPropertyKey,
  isReadableStream,
  isReadonlyOf,
  isReadonlySetLike,
  isRecord,
  isRecordObject,
  isRecordObjectOf,
  isRecordOf,
  isRefine,
  isRefineBy,
  isRegExp,
  isRegisteredSymbol,
  isRequest,
  isRequiredOf,
  isResponse,
  isSafeInteger,
  isSafeIntegerString,
  isSemver,
  isSet,
  isSetIterator,
  isSetLike,
  isSetOf,
  isSha1,
  isSha256,
  isShallowEqualTo,
  isSharedArrayBuffer,
  isStrictOf,
  isString,
  isStringIterator,
  isStringObject,
  isStringOf,
  isSymbol,
  isSymbolObject,
  isSyncFunction,
  isTemplateObject,
  isTemplateStringsArray,
  isTextNode,
  isToStringTagOf,
  isTrue,
  isTruthy,
  isTupleOf,
  isTypedArray,
  isUint16,
  isUint16Array,
  isUint32,
  isUint32Array,
  isUint8,
  isUint8Array,
  isUint8ClampedArray,
  isUndefined,
  isUniformTupleOf,
  isUnionOf,
  isUnknown,
  isUri,
  isUrl,
  isUrlOf,
  isUrlSearchParams,
  isUrlString,
  isUuid,
  isUuidV1,
  isUuidV3,
  isUuidV4,
  isUuidV5,
  isUuidV6,
  isUuidV7,
  isValidDate,
  isValidLength,
  isValidNumber,
  isValueOf,
  isWeakKey,
  isWeakMap,
  isWeakRef,
  isWeakSet,
  isWellKnownSymbol,
  isWhitespaceString,
  isWritableStream,
  isZero,
} from "../is/flat.ts";

/**
 * Accepts everything, as `any`.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Any(null));
 * ```
 */
export declare const Any: typeof isAny;

/**
 * Accepts a function's `arguments` object.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Arguments(Reflect.apply(function () { return arguments; }, null, [])));
 * invariant(!is.Arguments([]));
 * ```
 */
export declare const Arguments: typeof isArguments;

/**
 * Accepts an array.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Array([]));
 * invariant(!is.Array({ length: 0 }));
 * ```
 */
export declare const Array: typeof isArray;

/**
 * Accepts an `ArrayBuffer`.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.ArrayBuffer(new ArrayBuffer(1)));
 * invariant(!is.ArrayBuffer(new Uint8Array(1)));
 * ```
 */
export declare const ArrayBuffer: typeof isArrayBuffer;

/**
 * Accepts an `ArrayBuffer` or a `SharedArrayBuffer`.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.ArrayBufferLike(new ArrayBuffer(1)));
 * invariant(!is.ArrayBufferLike(new Uint8Array(1)));
 * ```
 */
export declare const ArrayBufferLike: typeof isArrayBufferLike;

/**
 * Accepts a typed array or a `DataView`.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.ArrayBufferView(new Uint8Array(1)));
 * invariant(!is.ArrayBufferView(new ArrayBuffer(1)));
 * ```
 */
export declare const ArrayBufferView: typeof isArrayBufferView;

/**
 * Accepts an array's iterator, known by its prototype.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.ArrayIterator([].keys()));
 * invariant(!is.ArrayIterator([]));
 * ```
 */
export declare const ArrayIterator: typeof isArrayIterator;

/**
 * Accepts a string, or an object with a valid `length` that is no function.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.ArrayLike("a"));
 * invariant(!is.ArrayLike(() => {}));
 * ```
 */
export declare const ArrayLike: typeof isArrayLike;

/**
 * Accepts an object with a valid `length` that is no function.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.ArrayLikeObject({ length: 0 }));
 * invariant(!is.ArrayLikeObject("a"));
 * ```
 */
export declare const ArrayLikeObject: typeof isArrayLikeObject;

/**
 * `is.ArrayOf(guard)`: Accepts an array whose items all pass the guard; a hole counts as
 * `undefined`.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * const guard = is.ArrayOf(is.Number);
 * invariant(guard([1, 2]));
 * invariant(!guard([1, "2"]));
 * ```
 *
 * `is.ArrayOf(guard, options)`: Accepts such an array only within the given lengths, and without repeats.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * const guard = is.ArrayOf(is.Number, { maxLength: 3, uniqueBy: (n) => n });
 * invariant(guard([1, 2]));
 * invariant(!guard([1, 1]));
 * ```
 *
 * Options:
 *
 * - `minLength`: The fewest items to accept.
 * - `maxLength`: The most items to accept.
 * - `uniqueBy`: Gives, for an item that passed, what no two items may share.
 */
export declare const ArrayOf: typeof isArrayOf;

/**
 * Accepts an object with a `Symbol.asyncDispose` method.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.AsyncDisposable({ async [Symbol.asyncDispose]() {} }));
 * invariant(!is.AsyncDisposable({}));
 * ```
 */
export declare const AsyncDisposable: typeof isAsyncDisposable;

/**
 * Accepts a function declared `async`, but not an async generator function.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.AsyncFunction(async () => {}));
 * invariant(!is.AsyncFunction(() => {}));
 * ```
 */
export declare const AsyncFunction: typeof isAsyncFunction;

/**
 * Accepts what an async generator function returns, known by its prototype.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.AsyncGenerator((async function* () {})()));
 * invariant(!is.AsyncGenerator((function* () {})()));
 * ```
 */
export declare const AsyncGenerator: typeof isAsyncGenerator;

/**
 * Accepts a function declared `async function*`.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.AsyncGeneratorFunction(async function* () {}));
 * invariant(!is.AsyncGeneratorFunction(function* () {}));
 * ```
 */
export declare const AsyncGeneratorFunction: typeof isAsyncGeneratorFunction;

/**
 * Accepts an object with a `Symbol.asyncIterator` method.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.AsyncIterable(new ReadableStream()));
 * invariant(!is.AsyncIterable([]));
 * ```
 */
export declare const AsyncIterable: typeof isAsyncIterable;

/**
 * Accepts an iterator that is an async iterable too.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.AsyncIterableIterator((async function* () {})()));
 * invariant(!is.AsyncIterableIterator({ next() {} }));
 * ```
 */
export declare const AsyncIterableIterator: typeof isAsyncIterableIterator;

/**
 * Accepts an object with a `next` method, unless it is iterable only
 * synchronously.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.AsyncIterator((async function* () {})()));
 * invariant(!is.AsyncIterator([].values()));
 * ```
 */
export declare const AsyncIterator: typeof isAsyncIterator;

/**
 * Accepts padded base64 in the standard alphabet (RFC 4648), `""` included.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Base64("aGk="));
 * invariant(!is.Base64("aGk"));
 * ```
 */
export declare const Base64: typeof isBase64;

/**
 * Another name for `is.Bigint`.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.BigInt(1n));
 * ```
 */
export declare const BigInt: typeof isBigInt;

/**
 * Accepts a `BigInt64Array`.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.BigInt64Array(new BigInt64Array(1)));
 * invariant(!is.BigInt64Array([0]));
 * ```
 */
export declare const BigInt64Array: typeof isBigInt64Array;

/**
 * Accepts a `BigUint64Array`.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.BigUint64Array(new BigUint64Array(1)));
 * invariant(!is.BigUint64Array([0]));
 * ```
 */
export declare const BigUint64Array: typeof isBigUint64Array;

/**
 * Accepts a bigint.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Bigint(1n));
 * invariant(!is.Bigint(1));
 * ```
 */
export declare const Bigint: typeof isBigint;

/**
 * Accepts a boxed bigint.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.BigintObject(Object(1n)));
 * invariant(!is.BigintObject(1n));
 * ```
 */
export declare const BigintObject: typeof isBigintObject;

/**
 * Accepts a string that is empty or all white space.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.BlankString(" "));
 * invariant(!is.BlankString(" a"));
 * ```
 */
export declare const BlankString: typeof isBlankString;

/**
 * Accepts a `Blob`, which a `File` is too.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Blob(new Blob()));
 * invariant(!is.Blob({ size: 0 }));
 * ```
 */
export declare const Blob: typeof isBlob;

/**
 * Accepts `true` and `false`.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Boolean(false));
 * invariant(!is.Boolean(0));
 * ```
 */
export declare const Boolean: typeof isBoolean;

/**
 * Accepts a boxed boolean.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.BooleanObject(Object(true)));
 * invariant(!is.BooleanObject(true));
 * ```
 */
export declare const BooleanObject: typeof isBooleanObject;

/**
 * Accepts what `bind` returns, known by its native source and its name.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.BoundFunction((() => {}).bind(null)));
 * invariant(!is.BoundFunction(() => {}));
 * ```
 */
export declare const BoundFunction: typeof isBoundFunction;

/**
 * Accepts any boxed primitive.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.BoxedPrimitive(Object(1)));
 * invariant(!is.BoxedPrimitive(1));
 * ```
 */
export declare const BoxedPrimitive: typeof isBoxedPrimitive;

/**
 * Accepts Node's `Buffer`, where the runtime has one.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(!is.Buffer(new Uint8Array(1)));
 * ```
 */
export declare const Buffer: typeof isBuffer;

/**
 * Accepts an `ArrayBuffer`, a typed array or a `DataView`.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.BufferSource(new ArrayBuffer(1)));
 * invariant(!is.BufferSource([]));
 * ```
 */
export declare const BufferSource: typeof isBufferSource;

/**
 * Accepts an object with a `read` method.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.ByteReader({ read() {} }));
 * invariant(!is.ByteReader({}));
 * ```
 */
export declare const ByteReader: typeof isByteReader;

/**
 * Accepts an object with a `readSync` method.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.ByteReaderSync({ readSync() {} }));
 * invariant(!is.ByteReaderSync({}));
 * ```
 */
export declare const ByteReaderSync: typeof isByteReaderSync;

/**
 * Accepts an object with a `write` method.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.ByteWriter({ write() {} }));
 * invariant(!is.ByteWriter({}));
 * ```
 */
export declare const ByteWriter: typeof isByteWriter;

/**
 * Accepts an object with a `writeSync` method.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.ByteWriterSync({ writeSync() {} }));
 * invariant(!is.ByteWriterSync({}));
 * ```
 */
export declare const ByteWriterSync: typeof isByteWriterSync;

/**
 * Accepts a function written with the `class` keyword.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Class(class {}));
 * invariant(!is.Class(function () {}));
 * ```
 */
export declare const Class: typeof isClass;

/**
 * Accepts an object with a `close` method.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Closable({ close() {} }));
 * invariant(!is.Closable({}));
 * ```
 */
export declare const Closable: typeof isClosable;

/**
 * `is.CloseTo(target, delta)`: Accepts a number from `target - delta` to `target + delta`.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * const guard = is.CloseTo(0.3, 1e-9);
 * invariant(guard(0.1 + 0.2));
 * invariant(!guard(0.31));
 * ```
 */
export declare const CloseTo: typeof isCloseTo;

/**
 * Accepts a function that `new` can be used on, without calling it.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Constructor(Map));
 * invariant(!is.Constructor(() => {}));
 * ```
 */
export declare const Constructor: typeof isConstructor;

/**
 * Accepts an HTML element that the user can edit.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(!is.ContentEditable({ isContentEditable: true }));
 * ```
 */
export declare const ContentEditable: typeof isContentEditable;

/**
 * Accepts a value with a `toJSON` method.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.CustomJsonable(new Date()));
 * invariant(!is.CustomJsonable({}));
 * ```
 */
export declare const CustomJsonable: typeof isCustomJsonable;

/**
 * Accepts a `DataView`.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.DataView(new DataView(new ArrayBuffer(1))));
 * invariant(!is.DataView(new Uint8Array(1)));
 * ```
 */
export declare const DataView: typeof isDataView;

/**
 * Accepts a `Date`, valid or not.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Date(new Date(NaN)));
 * invariant(!is.Date(Date.now()));
 * ```
 */
export declare const Date: typeof isDate;

/**
 * Accepts a string that this runtime's `Date.parse` takes.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.DateString("1 May 2024"));
 * invariant(!is.DateString("soon"));
 * ```
 */
export declare const DateString: typeof isDateString;

/**
 * `is.DeepPatchOf(guard)`: Accepts what `is.PatchOf` does, for every object that is reached through
 * objects; a list that is sent is read whole.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { as, is } from "@proven/is";
 * import { parse } from "@proven/is/parse";
 *
 * const isUser = is.ObjectOf({
 *   name: is.String,
 *   mail: is.ObjectOf({ news: is.Boolean, replies: as.Default(is.Boolean, true) }),
 * });
 * assertEquals(parse({ mail: { news: false } }, is.DeepPatchOf(isUser)), { mail: { news: false } });
 * ```
 */
export declare const DeepPatchOf: typeof isDeepPatchOf;

/**
 * `is.DeepStrictOf(guard)`: Accepts what the guard does, unless any object within has an undeclared key.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * const isOrder = is.DeepStrictOf(is.ObjectOf({
 *   items: is.ArrayOf(is.ObjectOf({ price: is.Number })),
 * }));
 * invariant(!isOrder({ items: [{ price: 1, discount: 1 }] }));
 * ```
 */
export declare const DeepStrictOf: typeof isDeepStrictOf;

/**
 * Accepts anything but `undefined`.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Defined(null));
 * invariant(!is.Defined(undefined));
 * ```
 */
export declare const Defined: typeof isDefined;

/**
 * `is.DirectInstanceOf(Class)`: Accepts an instance of the class itself, not of a subclass.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * const guard = is.DirectInstanceOf(Error);
 * invariant(guard(new Error()));
 * invariant(!guard(new TypeError()));
 * ```
 */
export declare const DirectInstanceOf: typeof isDirectInstanceOf;

/**
 * Accepts an object with a `Symbol.dispose` method.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Disposable({ [Symbol.dispose]() {} }));
 * invariant(!is.Disposable({}));
 * ```
 */
export declare const Disposable: typeof isDisposable;

/**
 * Accepts 13 digits whose last is the right EAN check digit.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Ean13("4006381333931"));
 * invariant(!is.Ean13("4006381333932"));
 * ```
 */
export declare const Ean13: typeof isEan13;

/**
 * Accepts an email address (RFC 5321) whose domain has two labels or more, or
 * is an address literal.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Email("ada@example.com"));
 * invariant(!is.Email("ada@localhost"));
 * ```
 */
export declare const Email: typeof isEmail;

/**
 * `is.EmailOf(options)`: Accepts an email address as people type one; quoted names, address literals
 * and international addresses only if asked.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * const isAddress = is.EmailOf({});
 * invariant(isAddress("ada@example.com") && !isAddress('"a b"@example.com'));
 * ```
 *
 * Options:
 *
 * - `quoted`: A name in quotes, as in `"a b"@example.com`.
 * - `ipLiteral`: An IP address for the domain, as in `a@[192.0.2.1]`.
 * - `international`: Characters beyond ASCII, in the name and the domain (RFC 6531).
 */
export declare const EmailOf: typeof isEmailOf;

/**
 * Accepts an empty string, array, map, set or object of no class.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Empty({}));
 * invariant(!is.Empty(null));
 * ```
 */
export declare const Empty: typeof isEmpty;

/**
 * Accepts an array of length 0.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.EmptyArray([]));
 * invariant(!is.EmptyArray([0]));
 * ```
 */
export declare const EmptyArray: typeof isEmptyArray;

/**
 * Accepts a `Map` with no entry.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.EmptyMap(new Map()));
 * invariant(!is.EmptyMap(new Map([[1, 1]])));
 * ```
 */
export declare const EmptyMap: typeof isEmptyMap;

/**
 * Accepts an object of no class with no enumerable key.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.EmptyObject({}));
 * invariant(!is.EmptyObject([]));
 * ```
 */
export declare const EmptyObject: typeof isEmptyObject;

/**
 * Accepts a `Set` with no item.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.EmptySet(new Set()));
 * invariant(!is.EmptySet(new Set([1])));
 * ```
 */
export declare const EmptySet: typeof isEmptySet;

/**
 * Accepts `""`.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.EmptyString(""));
 * invariant(!is.EmptyString(" "));
 * ```
 */
export declare const EmptyString: typeof isEmptyString;

/**
 * Accepts an object as TypeScript makes it for an enum with at least one
 * member.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Enum({ A: 0, 0: "A" }));
 * invariant(!is.Enum({ A: 0 }));
 * ```
 */
export declare const Enum: typeof isEnum;

/**
 * `is.EnumOf(members)`: Accepts the values of an enum, but not the names in its reverse mapping.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * enum Level { Low, High }
 * invariant(is.EnumOf(Level)(1));
 * invariant(!is.EnumOf(Level)("High"));
 * ```
 */
export declare const EnumOf: typeof isEnumOf;

/**
 * `is.EqualTo(value)`: Accepts a value deeply equal to the given one, through cycles, dates, maps
 * and sets.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * const guard = is.EqualTo({ ids: new Set([1]) });
 * invariant(guard({ ids: new Set([1]) }));
 * invariant(!guard({ ids: [1] }));
 * ```
 */
export declare const EqualTo: typeof isEqualTo;

/**
 * Accepts an error of any class.
 *
 * Without `Error.isError`, one that has a `Symbol.toStringTag` is known by its
 * prototype and its own `stack`.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Error(new TypeError()));
 * invariant(!is.Error({ message: "" }));
 * ```
 */
export declare const Error: typeof isError;

/**
 * Accepts an even number or bigint.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Even(2n));
 * invariant(!is.Even(1));
 * ```
 */
export declare const Even: typeof isEven;

/**
 * `is.ExtendOf(object, more)`: Accepts an object by the fields of an object guard, with the fields of `more`
 * added or in their place; it stays as strict or as loose as `object` is.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * const isUser = is.StrictOf(is.ObjectOf({ id: is.Number }));
 * const isAdmin = is.ExtendOf(isUser, { id: is.String, level: is.Integer });
 * invariant(isAdmin({ id: "a", level: 1 }));
 * invariant(!isAdmin({ id: "a", level: 1, more: true }));
 * ```
 *
 * `is.ExtendOf(object, more)`: The same, with the fields as `is.ObjectOf` takes them.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * const isNamed = is.ExtendOf(is.ObjectOf({ id: is.Number }), { name: is.String });
 * invariant(isNamed({ id: 1, name: "Ada" }));
 * ```
 */
export declare const ExtendOf: typeof isExtendOf;

/**
 * Accepts a set-like object that also has `union` and its kin.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.ExtendedSetLike(new Set()));
 * invariant(!is.ExtendedSetLike(new Map()));
 * ```
 */
export declare const ExtendedSetLike: typeof isExtendedSetLike;

/**
 * Accepts `false`.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.False(false));
 * invariant(!is.False(0));
 * ```
 */
export declare const False: typeof isFalse;

/**
 * Accepts a falsy value.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Falsy(NaN));
 * invariant(!is.Falsy("0"));
 * ```
 */
export declare const Falsy: typeof isFalsy;

/**
 * Accepts a `File`.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.File(new File([], "a")));
 * invariant(!is.File(new Blob()));
 * ```
 */
export declare const File: typeof isFile;

/**
 * `is.FileOf(options)`: Accepts a `File` within the sizes, whose declared type is listed; its
 * contents are not read.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * const isAvatar = is.FileOf({ maxSize: 2_000_000, types: ["image/*"] });
 * invariant(isAvatar(new File(["…"], "me.png", { type: "image/png" })));
 * invariant(!isAvatar(new File(["…"], "me.pdf", { type: "application/pdf" })));
 * ```
 *
 * Options:
 *
 * - `minSize`: The least size, in bytes.
 * - `maxSize`: The greatest size, in bytes.
 * - `types`: The media types that it may declare, such as `"image/png"` or `"image/*"`.
 */
export declare const FileOf: typeof isFileOf;

/**
 * Accepts any number but `NaN` and the infinities.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.FiniteNumber(1.5));
 * invariant(!is.FiniteNumber(Infinity));
 * ```
 */
export declare const FiniteNumber: typeof isFiniteNumber;

/**
 * `is.FirstOf(guards)`: Accepts what `is.UnionOf` does; `parse` takes the first member that passes,
 * even if a later one would keep more.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { as, is } from "@proven/is";
 * import { parse } from "@proven/is/parse";
 *
 * const isLimit = is.FirstOf([as.FromText(is.Integer), is.String]);
 * assertEquals([parse("5", isLimit), parse("all", isLimit)], [5, "all"]);
 * ```
 */
export declare const FirstOf: typeof isFirstOf;

/**
 * Accepts a number that a 16-bit float holds exactly, but not `NaN`.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Float16(0.5));
 * invariant(!is.Float16(2049));
 * ```
 */
export declare const Float16: typeof isFloat16;

/**
 * Accepts a `Float16Array`.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Float16Array(new Float16Array(1)));
 * invariant(!is.Float16Array([0]));
 * ```
 */
export declare const Float16Array: typeof isFloat16Array;

/**
 * Accepts a number that a 32-bit float holds exactly, but not `NaN`.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Float32(0.5));
 * invariant(!is.Float32(0.1));
 * ```
 */
export declare const Float32: typeof isFloat32;

/**
 * Accepts a `Float32Array`.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Float32Array(new Float32Array(1)));
 * invariant(!is.Float32Array([0]));
 * ```
 */
export declare const Float32Array: typeof isFloat32Array;

/**
 * Accepts a `Float64Array`.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Float64Array(new Float64Array(1)));
 * invariant(!is.Float64Array([0]));
 * ```
 */
export declare const Float64Array: typeof isFloat64Array;

/**
 * Accepts a `FormData`.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.FormData(new FormData()));
 * invariant(!is.FormData(new Map()));
 * ```
 */
export declare const FormData: typeof isFormData;

/**
 * Accepts a finite number with a fraction.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Fractional(1.5));
 * invariant(!is.Fractional(1));
 * ```
 */
export declare const Fractional: typeof isFractional;

/**
 * Accepts a function or a class.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Function(() => {}));
 * invariant(!is.Function({}));
 * ```
 */
export declare const Function: typeof isFunction;

/**
 * Accepts what a generator function returns, known by its prototype.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Generator((function* () {})()));
 * invariant(!is.Generator([].values()));
 * ```
 */
export declare const Generator: typeof isGenerator;

/**
 * Accepts a function declared `function*`.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.GeneratorFunction(function* () {}));
 * invariant(!is.GeneratorFunction(() => {}));
 * ```
 */
export declare const GeneratorFunction: typeof isGeneratorFunction;

/**
 * `is.GlobalInstanceOf(name)`: Accepts an instance of the global class of that name, which it looks up when
 * called; it is `false` where the runtime lacks the class.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.GlobalInstanceOf("AbortSignal")(AbortSignal.abort()));
 * invariant(!is.GlobalInstanceOf("HTMLInputElement")({}));
 * ```
 */
export declare const GlobalInstanceOf: typeof isGlobalInstanceOf;

/**
 * `is.HasKey(...keys)`: Accepts an object that has all the keys, as its own or inherited.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * const guard = is.HasKey("size");
 * invariant(guard(new Set()));
 * invariant(!guard([]));
 * ```
 */
export declare const HasKey: typeof isHasKey;

/**
 * `is.HasOwn(...keys)`: Accepts an object that has all the keys as its own.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * const guard = is.HasOwn("size");
 * invariant(guard({ size: 1 }));
 * invariant(!guard(new Set()));
 * ```
 */
export declare const HasOwn: typeof isHasOwn;

/**
 * Accepts a `Headers`.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Headers(new Headers()));
 * invariant(!is.Headers({}));
 * ```
 */
export declare const Headers: typeof isHeaders;

/**
 * Accepts one hexadecimal digit or more, with no prefix.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Hex("c0FFee"));
 * invariant(!is.Hex("0x1"));
 * ```
 */
export declare const Hex: typeof isHex;

/**
 * `is.HexOf(length)`: Accepts exactly `length` hexadecimal digits.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * const guard = is.HexOf(6);
 * invariant(guard("c0ffee"));
 * invariant(!guard("fff"));
 * ```
 */
export declare const HexOf: typeof isHexOf;

/**
 * Accepts a host name (RFC 1123): no trailing dot, and not four numbers. It
 * does not decode `xn--` labels.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Hostname("example.com"));
 * invariant(!is.Hostname("-a.com"));
 * ```
 */
export declare const Hostname: typeof isHostname;

/**
 * Accepts an HTML element of any document.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(!is.HtmlElement({ nodeType: 1 }));
 * ```
 */
export declare const HtmlElement: typeof isHtmlElement;

/**
 * Accepts a method of RFC 9110, PATCH or QUERY, in any letter case.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.HttpMethod("get"));
 * invariant(!is.HttpMethod("FETCH"));
 * ```
 */
export declare const HttpMethod: typeof isHttpMethod;

/**
 * `is.HttpMethodOf(method)`: Accepts the given HTTP method, in any letter case.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * const guard = is.HttpMethodOf("GET");
 * invariant(guard("get"));
 * invariant(!guard("POST"));
 * ```
 */
export declare const HttpMethodOf: typeof isHttpMethodOf;

/**
 * Accepts an integer from 100 to 599.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.HttpStatus(404));
 * invariant(!is.HttpStatus(600));
 * ```
 */
export declare const HttpStatus: typeof isHttpStatus;

/**
 * `is.HttpStatusOf(statusClass)`: Accepts a status of one class.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * const guard = is.HttpStatusOf("4xx");
 * invariant(guard(404));
 * invariant(!guard(500));
 * ```
 */
export declare const HttpStatusOf: typeof isHttpStatusOf;

/**
 * Accepts what `is.UrlString` does, if its protocol is http or https.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.HttpUrl("https://example.com"));
 * invariant(!is.HttpUrl("ftp://example.com"));
 * ```
 */
export declare const HttpUrl: typeof isHttpUrl;

/**
 * Accepts a JavaScript identifier that is not reserved in a module.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Identifier("$café"));
 * invariant(!is.Identifier("class"));
 * ```
 */
export declare const Identifier: typeof isIdentifier;

/**
 * `is.InRange(a, b)`: Accepts a number from one end to the other, both included, in either order.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * const guard = is.InRange(10, 1);
 * invariant(guard(10));
 * invariant(!guard(11));
 * ```
 */
export declare const InRange: typeof isInRange;

/**
 * `is.Including(...values)`: Accepts an array, set, map or object that has all of `values` among its
 * values.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * const guard = is.Including("admin");
 * invariant(guard(["user", "admin"]));
 * invariant(!guard(["user"]));
 * ```
 */
export declare const Including: typeof isIncluding;

/**
 * Accepts either infinity.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Infinite(-Infinity));
 * invariant(!is.Infinite(1));
 * ```
 */
export declare const Infinite: typeof isInfinite;

/**
 * `is.InstanceOf(Class)`: Accepts what `instanceof` takes for an instance of the class.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * const guard = is.InstanceOf(Error);
 * invariant(guard(new TypeError()));
 * invariant(!guard({}));
 * ```
 */
export declare const InstanceOf: typeof isInstanceOf;

/**
 * Accepts an integer from -32,768 to 32,767.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Int16(-32768));
 * invariant(!is.Int16(32768));
 * ```
 */
export declare const Int16: typeof isInt16;

/**
 * Accepts an `Int16Array`.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Int16Array(new Int16Array(1)));
 * invariant(!is.Int16Array([0]));
 * ```
 */
export declare const Int16Array: typeof isInt16Array;

/**
 * Accepts a signed 32-bit integer.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Int32(-(2 ** 31)));
 * invariant(!is.Int32(2 ** 31));
 * ```
 */
export declare const Int32: typeof isInt32;

/**
 * Accepts an `Int32Array`.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Int32Array(new Int32Array(1)));
 * invariant(!is.Int32Array([0]));
 * ```
 */
export declare const Int32Array: typeof isInt32Array;

/**
 * Accepts an integer from -128 to 127.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Int8(-128));
 * invariant(!is.Int8(128));
 * ```
 */
export declare const Int8: typeof isInt8;

/**
 * Accepts an `Int8Array`.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Int8Array(new Int8Array(1)));
 * invariant(!is.Int8Array([0]));
 * ```
 */
export declare const Int8Array: typeof isInt8Array;

/**
 * Accepts a whole number.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Integer(1e21));
 * invariant(!is.Integer(1.5));
 * ```
 */
export declare const Integer: typeof isInteger;

/**
 * `is.IntersectionOf(guards)`: Accepts a value that each of the guards accepts by itself.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * const guard = is.IntersectionOf([is.ObjectOf({ a: is.Number }), is.ObjectOf({ b: is.String })]);
 * invariant(guard({ a: 1, b: "x" }));
 * invariant(!guard({ a: 1 }));
 * ```
 */
export declare const IntersectionOf: typeof isIntersectionOf;

/**
 * Accepts an IPv4 or IPv6 address.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Ip("::1"));
 * invariant(!is.Ip("localhost"));
 * ```
 */
export declare const Ip: typeof isIp;

/**
 * Accepts an IPv4 address in dotted decimal, with no leading zeros.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Ipv4("192.0.2.1"));
 * invariant(!is.Ipv4("192.0.2.01"));
 * ```
 */
export declare const Ipv4: typeof isIpv4;

/**
 * Accepts an IPv6 address (RFC 4291), with no zone.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Ipv6("2001:db8::1"));
 * invariant(!is.Ipv6("fe80::1%eth0"));
 * ```
 */
export declare const Ipv6: typeof isIpv6;

/**
 * Accepts a real calendar day as RFC 3339's full-date.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.IsoDate("2024-02-29"));
 * invariant(!is.IsoDate("2023-02-29"));
 * ```
 */
export declare const IsoDate: typeof isIsoDate;

/**
 * Accepts RFC 3339's date-time, with a leap second only where a month ends.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.IsoDateTime("2024-05-01T12:00:00+02:00"));
 * invariant(!is.IsoDateTime("2024-05-01 12:00:00Z"));
 * ```
 */
export declare const IsoDateTime: typeof isIsoDateTime;

/**
 * Accepts RFC 3339's duration: whole units with none skipped, or weeks alone.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.IsoDuration("P1DT12H"));
 * invariant(!is.IsoDuration("P1Y2D"));
 * ```
 */
export declare const IsoDuration: typeof isIsoDuration;

/**
 * Accepts RFC 3339's full-time, which has seconds and an offset.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.IsoTime("23:59:60Z"));
 * invariant(!is.IsoTime("12:00:00"));
 * ```
 */
export declare const IsoTime: typeof isIsoTime;

/**
 * Accepts what `toISOString` prints for the years 0 to 9999.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.IsoTimestamp(new Date().toISOString()));
 * invariant(!is.IsoTimestamp("2024-05-01T12:00:00Z"));
 * ```
 */
export declare const IsoTimestamp: typeof isIsoTimestamp;

/**
 * Accepts what `for...of` can walk, strings included.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Iterable("a"));
 * invariant(!is.Iterable({}));
 * ```
 */
export declare const Iterable: typeof isIterable;

/**
 * Accepts an iterator that is iterable too.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.IterableIterator([].values()));
 * invariant(!is.IterableIterator({ next() {} }));
 * ```
 */
export declare const IterableIterator: typeof isIterableIterator;

/**
 * Accepts an iterable that is not a string.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.IterableObject([]));
 * invariant(!is.IterableObject("a"));
 * ```
 */
export declare const IterableObject: typeof isIterableObject;

/**
 * Accepts an object with a `next` method.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Iterator({ next() {} }));
 * invariant(!is.Iterator([]));
 * ```
 */
export declare const Iterator: typeof isIterator;

/**
 * `is.JsonEqualTo(value)`: Accepts a value whose JSON is that of the given one, in any order of keys.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * const guard = is.JsonEqualTo({ a: 1, b: 2 });
 * invariant(guard({ b: 2, a: 1, c: undefined }));
 * invariant(!guard({ a: 1 }));
 * ```
 */
export declare const JsonEqualTo: typeof isJsonEqualTo;

/**
 * Accepts a string that `JSON.parse` takes.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.JsonString("[1]"));
 * invariant(!is.JsonString("[1,]"));
 * ```
 */
export declare const JsonString: typeof isJsonString;

/**
 * Accepts what survives a JSON round trip at every depth: no cycle, `NaN`,
 * `undefined` or class instance.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.JsonValue({ list: [1, null] }));
 * invariant(!is.JsonValue({ at: new Date() }));
 * ```
 */
export declare const JsonValue: typeof isJsonValue;

/**
 * Accepts a value that `JSON.stringify` has a form for, without looking inside
 * it.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Jsonable([undefined]));
 * invariant(!is.Jsonable(1n));
 * ```
 */
export declare const Jsonable: typeof isJsonable;

/**
 * `is.KeyOf(object)`: Accepts the own keys that the object has now; a numeric one also as a number.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * const guard = is.KeyOf({ a: 1 });
 * invariant(guard("a"));
 * invariant(!guard("toString"));
 * ```
 */
export declare const KeyOf: typeof isKeyOf;

/**
 * `is.Lazy(get)`: Accepts what the guard that `get` returns does, asking for it on first use so
 * that a guard can contain itself.
 *
 * Recursion goes 1,000 levels deep, and cyclic data that fits passes.
 *
 * ```ts
 * import { invariant, is, type Predicate } from "@proven/is";
 *
 * type Tree = { children: Tree[] };
 * const isTree: Predicate<Tree> = is.ObjectOf({
 *   children: is.ArrayOf(is.Lazy(() => isTree)),
 * });
 * invariant(isTree({ children: [{ children: [] }] }));
 * ```
 */
export declare const Lazy: typeof isLazy;

/**
 * `is.Like(sample)`: Accepts a value of the sample's shape, where `["", 0]` is `[string, number]`
 * and `[]` is any array.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * const guard = is.Like({ id: 0, tags: [] });
 * invariant(guard({ id: 7, tags: ["a"] }));
 * invariant(!guard({ id: "7", tags: [] }));
 * ```
 */
export declare const Like: typeof isLike;

/**
 * `is.LiteralOf(literal)`: Accepts one primitive, compared with `===`.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * const guard = is.LiteralOf("on");
 * invariant(guard("on"));
 * invariant(!guard("off"));
 * ```
 */
export declare const LiteralOf: typeof isLiteralOf;

/**
 * `is.LiteralOneOf(list)`: Accepts any of the listed primitives.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * const guard = is.LiteralOneOf(["on", "off"]);
 * invariant(guard("off"));
 * invariant(!guard("auto"));
 * ```
 */
export declare const LiteralOneOf: typeof isLiteralOneOf;

/**
 * Accepts what HTML's `datetime-local` input sends: a real day and a time, with
 * no offset and with or without seconds.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.LocalDateTime("2031-04-03T09:30"));
 * ```
 */
export declare const LocalDateTime: typeof isLocalDateTime;

/**
 * Accepts what HTML's `time` input sends: a time with no offset, with or
 * without seconds.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.LocalTime("09:30"));
 * ```
 */
export declare const LocalTime: typeof isLocalTime;

/**
 * `is.LooseOf(guard, rest?)`: Accepts an object by the fields of an object guard, if each other key's value
 * passes `rest`; `parse` keeps those keys.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { is } from "@proven/is";
 * import { parse } from "@proven/is/parse";
 *
 * const isEvent = is.LooseOf(is.ObjectOf({ id: is.Number }), is.String);
 * assertEquals(parse({ id: 1, note: "a" }, isEvent).note, "a");
 * ```
 */
export declare const LooseOf: typeof isLooseOf;

/**
 * Accepts a `Map`.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Map(new Map()));
 * invariant(!is.Map({}));
 * ```
 */
export declare const Map: typeof isMap;

/**
 * Accepts a map's iterator, known by its prototype.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.MapIterator(new Map().keys()));
 * invariant(!is.MapIterator([].keys()));
 * ```
 */
export declare const MapIterator: typeof isMapIterator;

/**
 * Accepts an object with the `size` and methods of a `Map`.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.MapLike(new Map()));
 * invariant(!is.MapLike(new Set()));
 * ```
 */
export declare const MapLike: typeof isMapLike;

/**
 * `is.MapOf(value, key?)`: Accepts a `Map` whose values all pass the guard.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * const guard = is.MapOf(is.Number);
 * invariant(guard(new Map([["a", 1]])));
 * invariant(!guard(new Map([["a", "1"]])));
 * ```
 *
 * `is.MapOf(value, key)`: Accepts such a `Map` if its keys pass too.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * const guard = is.MapOf(is.Number, is.String);
 * invariant(guard(new Map([["a", 1]])));
 * invariant(!guard(new Map([[1, 1]])));
 * ```
 *
 * `is.MapOf(value, key)`: With a key guard that may be `undefined`, the type says nothing of the keys.
 */
export declare const MapOf: typeof isMapOf;

/**
 * Accepts the 32 hexadecimal digits of an MD5 digest.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Md5("a".repeat(32)));
 * invariant(!is.Md5("a"));
 * ```
 */
export declare const Md5: typeof isMd5;

/**
 * Accepts `NaN`.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.NaN(NaN));
 * invariant(!is.NaN("a"));
 * ```
 */
export declare const NaN: typeof isNaN;

/**
 * Accepts a number below zero.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Negative(-0.1));
 * invariant(!is.Negative(-0));
 * ```
 */
export declare const Negative: typeof isNegative;

/**
 * Accepts `-Infinity`.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.NegativeInfinity(-Infinity));
 * invariant(!is.NegativeInfinity(Infinity));
 * ```
 */
export declare const NegativeInfinity: typeof isNegativeInfinity;

/**
 * Accepts a whole number below zero.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.NegativeInteger(-1));
 * invariant(!is.NegativeInteger(0));
 * ```
 */
export declare const NegativeInteger: typeof isNegativeInteger;

/**
 * Accepts `-0` but not `0`.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.NegativeZero(-0));
 * invariant(!is.NegativeZero(0));
 * ```
 */
export declare const NegativeZero: typeof isNegativeZero;

/**
 * Accepts nothing.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(!is.Never(null));
 * ```
 */
export declare const Never: typeof isNever;

/**
 * Accepts an object with `pipe` and `on` methods, as Node's streams have.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.NodeStream({ pipe() {}, on() {} }));
 * invariant(!is.NodeStream(new ReadableStream()));
 * ```
 */
export declare const NodeStream: typeof isNodeStream;

/**
 * Accepts a string with something other than white space in it.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.NonBlankString(" a"));
 * invariant(!is.NonBlankString(" "));
 * ```
 */
export declare const NonBlankString: typeof isNonBlankString;

/**
 * Accepts a function that `new` cannot be used on.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.NonConstructor(() => {}));
 * invariant(!is.NonConstructor(Map));
 * ```
 */
export declare const NonConstructor: typeof isNonConstructor;

/**
 * Accepts a string, array, map, set or object of no class that is not empty.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.NonEmpty([0]));
 * invariant(!is.NonEmpty(1));
 * ```
 */
export declare const NonEmpty: typeof isNonEmpty;

/**
 * Accepts an array of length 1 or more.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.NonEmptyArray([0]));
 * invariant(!is.NonEmptyArray([]));
 * ```
 */
export declare const NonEmptyArray: typeof isNonEmptyArray;

/**
 * `is.NonEmptyArrayOf(guard)`: Accepts an array with at least one item, all of which pass the guard.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * const guard = is.NonEmptyArrayOf(is.Number);
 * invariant(guard([1]));
 * invariant(!guard([]));
 * ```
 */
export declare const NonEmptyArrayOf: typeof isNonEmptyArrayOf;

/**
 * Accepts a `Map` with an entry.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.NonEmptyMap(new Map([[1, 1]])));
 * invariant(!is.NonEmptyMap(new Map()));
 * ```
 */
export declare const NonEmptyMap: typeof isNonEmptyMap;

/**
 * Accepts an object of no class with an own enumerable key.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.NonEmptyObject({ a: 1 }));
 * invariant(!is.NonEmptyObject({}));
 * ```
 */
export declare const NonEmptyObject: typeof isNonEmptyObject;

/**
 * Accepts a `Set` with an item.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.NonEmptySet(new Set([1])));
 * invariant(!is.NonEmptySet(new Set()));
 * ```
 */
export declare const NonEmptySet: typeof isNonEmptySet;

/**
 * Accepts any string but `""`.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.NonEmptyString(" "));
 * invariant(!is.NonEmptyString(""));
 * ```
 */
export declare const NonEmptyString: typeof isNonEmptyString;

/**
 * Accepts zero or a number above it.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.NonNegative(0));
 * invariant(!is.NonNegative(-1));
 * ```
 */
export declare const NonNegative: typeof isNonNegative;

/**
 * Accepts zero or a whole number above it.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.NonNegativeInteger(0));
 * invariant(!is.NonNegativeInteger(-1));
 * ```
 */
export declare const NonNegativeInteger: typeof isNonNegativeInteger;

/**
 * Accepts anything but `null` and `undefined`.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.NonNullish(0));
 * invariant(!is.NonNullish(null));
 * ```
 */
export declare const NonNullish: typeof isNonNullish;

/**
 * Accepts a number above or below zero.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.NonZero(-1));
 * invariant(!is.NonZero(0));
 * ```
 */
export declare const NonZero: typeof isNonZero;

/**
 * `is.Not(guard)`: Accepts a value that the guard refuses, unless the guard could not read it.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * const guard = is.Not(is.Null);
 * invariant(guard(1));
 * invariant(!guard(null));
 * ```
 */
export declare const Not: typeof isNot;

/**
 * Accepts anything but `null`.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.NotNull(undefined));
 * invariant(!is.NotNull(null));
 * ```
 */
export declare const NotNull: typeof isNotNull;

/**
 * Accepts `null`.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Null(null));
 * invariant(!is.Null(undefined));
 * ```
 */
export declare const Null: typeof isNull;

/**
 * `is.NullableOf(guard)`: Accepts `null` and what the guard accepts.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * const guard = is.NullableOf(is.String);
 * invariant(guard(null));
 * invariant(!guard(undefined));
 * ```
 */
export declare const NullableOf: typeof isNullableOf;

/**
 * Accepts `null` and `undefined`.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Nullish(null));
 * invariant(!is.Nullish(0));
 * ```
 */
export declare const Nullish: typeof isNullish;

/**
 * `is.NullishOf(guard)`: Accepts `null`, `undefined` and what the guard accepts.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * const guard = is.NullishOf(is.String);
 * invariant(guard(undefined));
 * invariant(!guard(0));
 * ```
 */
export declare const NullishOf: typeof isNullishOf;

/**
 * Accepts a number, `NaN` and the infinities included.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Number(1.5));
 * invariant(!is.Number("1"));
 * ```
 */
export declare const Number: typeof isNumber;

/**
 * Accepts a boxed number.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.NumberObject(Object(1)));
 * invariant(!is.NumberObject(1));
 * ```
 */
export declare const NumberObject: typeof isNumberObject;

/**
 * `is.NumberOf(options)`: Accepts a finite number within the bounds, whole or a multiple if asked.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * const guard = is.NumberOf({ min: 0, lt: 1, multipleOf: 0.1 });
 * invariant(guard(0.3));
 * invariant(!guard(1));
 * ```
 *
 * Options:
 *
 * - `min`: The least value to accept.
 * - `max`: The greatest value to accept.
 * - `gt`: What the value must be above.
 * - `lt`: What the value must be below.
 * - `integer`: Whether to accept whole numbers only.
 * - `multipleOf`: What the number must be a multiple of, in decimal arithmetic.
 */
export declare const NumberOf: typeof isNumberOf;

/**
 * Accepts a number in decimal notation, or a signed `Infinity`, with no white
 * space.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.NumericString("-1.5e3"));
 * invariant(!is.NumericString("0x10"));
 * ```
 */
export declare const NumericString: typeof isNumericString;

/**
 * Accepts what TypeScript calls `object`: arrays and functions too.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Object([]));
 * invariant(!is.Object(null));
 * ```
 */
export declare const Object: typeof isObject;

/**
 * `is.ObjectOf(fields, options?)`: Accepts an object or function, but no array, whose fields pass their guards.
 *
 * It reads getters and inherited properties, and a missing key as `undefined`.
 * Other keys pass unchecked and stay in the value; `parse` drops them.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * const guard = is.ObjectOf({ id: is.Number });
 * invariant(guard({ id: 1, more: true }));
 * invariant(!guard({}));
 * ```
 *
 * Options:
 *
 * - `strict`: Whether to refuse undeclared string keys, as `is.StrictOf` does.
 */
export declare const ObjectOf: typeof isObjectOf;

/**
 * Accepts an object with `subscribe` and the method by which observables know
 * each other; it calls neither.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Observable({ subscribe() {}, "@@observable"() {} }));
 * ```
 */
export declare const Observable: typeof isObservable;

/**
 * Accepts an odd number or bigint.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Odd(-1));
 * invariant(!is.Odd(1.5));
 * ```
 */
export declare const Odd: typeof isOdd;

/**
 * `is.OmitOf(guard, keys)`: Accepts an object by all but the listed fields of an object guard.
 *
 * An omitted key is not forbidden: it passes unchecked and stays in the value,
 * unless the guard is strict; `parse` drops it.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * const guard = is.OmitOf(is.ObjectOf({ a: is.Number, b: is.String }), ["b"]);
 * invariant(guard({ a: 1 }));
 * invariant(!guard({ b: "x" }));
 * ```
 */
export declare const OmitOf: typeof isOmitOf;

/**
 * Another name for `as.Optional`.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.OptionalOf(is.String)(undefined));
 * ```
 */
export declare const OptionalOf: typeof isOptionalOf;

/**
 * `is.ParametersOf(guards, rest?)`: Accepts a list of arguments: a tuple whose trailing optional members may be
 * absent.
 *
 * ```ts
 * import { as, invariant, is } from "@proven/is";
 *
 * const guard = is.ParametersOf([is.String, as.Optional(is.Number)]);
 * invariant(guard(["a"]));
 * invariant(!guard([]));
 * ```
 *
 * `is.ParametersOf(guards, rest)`: Accepts such a list followed by more arguments that an array guard accepts.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * const guard = is.ParametersOf([is.String], is.ArrayOf(is.Number));
 * invariant(guard(["a", 1, 2]));
 * invariant(!guard(["a", "b"]));
 * ```
 *
 * `is.ParametersOf(guards, rest)`: With a guard for the rest that may be `undefined`, there may be no rest.
 */
export declare const ParametersOf: typeof isParametersOf;

/**
 * `is.PartialOf(guard)`: Accepts what an object guard would if all its fields were optional.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * const guard = is.PartialOf(is.ObjectOf({ a: is.Number }));
 * invariant(guard({}));
 * invariant(!guard({ a: "1" }));
 * ```
 */
export declare const PartialOf: typeof isPartialOf;

/**
 * `is.PatchOf(guard)`: Accepts what `is.PartialOf` does; `parse` leaves a key that was not sent
 * absent, whatever its default.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { as, is } from "@proven/is";
 * import { parse } from "@proven/is/parse";
 *
 * const isTask = is.ObjectOf({ title: is.String, done: as.Default(is.Boolean, false) });
 * assertEquals(parse({ title: "a" }, is.PatchOf(isTask)), { title: "a" });
 * ```
 */
export declare const PatchOf: typeof isPatchOf;

/**
 * `is.PickOf(guard, keys)`: Accepts an object by only the listed fields of an object guard.
 *
 * The others pass unchecked and stay in the value, unless the guard is strict;
 * `parse` drops them.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * const guard = is.PickOf(is.ObjectOf({ a: is.Number, b: is.String }), ["a"]);
 * invariant(guard({ a: 1 }));
 * invariant(!guard({ b: "x" }));
 * ```
 */
export declare const PickOf: typeof isPickOf;

/**
 * Accepts an object whose prototype is null or a realm's `Object.prototype`,
 * and that has no tag, as `Math` has.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.PlainObject({}));
 * invariant(!is.PlainObject(Math));
 * ```
 */
export declare const PlainObject: typeof isPlainObject;

/**
 * Accepts a port number: an integer from 0 to 65535.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Port(8080));
 * invariant(!is.Port(65536));
 * ```
 */
export declare const Port: typeof isPort;

/**
 * Accepts a number above zero.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Positive(0.1));
 * invariant(!is.Positive(0));
 * ```
 */
export declare const Positive: typeof isPositive;

/**
 * Accepts `Infinity`.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.PositiveInfinity(Infinity));
 * invariant(!is.PositiveInfinity(-Infinity));
 * ```
 */
export declare const PositiveInfinity: typeof isPositiveInfinity;

/**
 * Accepts a whole number above zero.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.PositiveInteger(1));
 * invariant(!is.PositiveInteger(0));
 * ```
 */
export declare const PositiveInteger: typeof isPositiveInteger;

/**
 * Accepts `0` but not `-0`.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.PositiveZero(0));
 * invariant(!is.PositiveZero(-0));
 * ```
 */
export declare const PositiveZero: typeof isPositiveZero;

/**
 * Accepts anything but an object or a function.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Primitive("a"));
 * invariant(!is.Primitive({}));
 * ```
 */
export declare const Primitive: typeof isPrimitive;

/**
 * Accepts a primitive other than a symbol.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Printable(null));
 * invariant(!is.Printable(Symbol()));
 * ```
 */
export declare const Printable: typeof isPrintable;

/**
 * Accepts a native promise, known by its prototype.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Promise(Promise.resolve()));
 * invariant(!is.Promise({ then() {} }));
 * ```
 */
export declare const Promise: typeof isPromise;

/**
 * Accepts an object or function with a `then` method.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.PromiseLike({ then() {} }));
 * invariant(!is.PromiseLike({}));
 * ```
 */
export declare const PromiseLike: typeof isPromiseLike;

/**
 * Accepts a string, a number or a symbol.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.PropertyKey(1));
 * invariant(!is.PropertyKey(1n));
 * ```
 */
export declare const PropertyKey: typeof isPropertyKey;

/**
 * Accepts a web `ReadableStream`.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.ReadableStream(new ReadableStream()));
 * invariant(!is.ReadableStream(new WritableStream()));
 * ```
 */
export declare const ReadableStream: typeof isReadableStream;

/**
 * `is.ReadonlyOf(guard)`: Accepts what the guard does, and types it as `Readonly`.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * const guard = is.ReadonlyOf(is.ArrayOf(is.Number));
 * invariant(guard([1]));
 * invariant(!guard(["1"]));
 * ```
 */
export declare const ReadonlyOf: typeof isReadonlyOf;

/**
 * Accepts an object with `size`, `has` and `keys`, as `Set.prototype.union`
 * takes.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.ReadonlySetLike(new Map()));
 * invariant(!is.ReadonlySetLike([]));
 * ```
 */
export declare const ReadonlySetLike: typeof isReadonlySetLike;

/**
 * Accepts any non-null object but an array.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Record(new Date()));
 * invariant(!is.Record([]));
 * ```
 */
export declare const Record: typeof isRecord;

/**
 * Accepts a record that is no class's instance.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.RecordObject({ a: 1 }));
 * invariant(!is.RecordObject(new Date()));
 * ```
 */
export declare const RecordObject: typeof isRecordObject;

/**
 * `is.RecordObjectOf(value, key?)`: Accepts what `is.RecordOf` does, unless it is a class's instance.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * const guard = is.RecordObjectOf(is.Number);
 * invariant(guard({ a: 1 }));
 * invariant(!guard(new Map()));
 * ```
 *
 * `is.RecordObjectOf(value, key)`: Accepts such a record if its keys pass too.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * const guard = is.RecordObjectOf(is.Number, is.String);
 * invariant(guard({ a: 1 }));
 * invariant(!guard({ [Symbol()]: 1 }));
 * ```
 *
 * `is.RecordObjectOf(value, key)`: With a key guard that may be `undefined`, the type says nothing of the keys.
 */
export declare const RecordObjectOf: typeof isRecordObjectOf;

/**
 * `is.RecordOf(value, key?)`: Accepts a record whose own values, under symbols too, all pass the guard.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * const guard = is.RecordOf(is.Number);
 * invariant(guard({ a: 1 }));
 * invariant(!guard({ a: "1" }));
 * ```
 *
 * `is.RecordOf(value, key)`: Accepts such a record if its keys, which are strings or symbols, pass too.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * const guard = is.RecordOf(is.Number, is.LiteralOneOf(["a", "b"]));
 * invariant(guard({ a: 1 }));
 * invariant(!guard({ c: 1 }));
 * ```
 *
 * `is.RecordOf(value, key)`: With a key guard that may be `undefined`, the type says nothing of the keys.
 */
export declare const RecordOf: typeof isRecordOf;

/**
 * `is.Refine(guard, test, issue)`: Accepts an object that passes the guard and `test`, which sees only the
 * fields that it `needs`, and is reported once those have passed.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { is, validate } from "@proven/is";
 *
 * const isTrip = is.ObjectOf({ name: is.String, from: is.Number, to: is.Number });
 * const guard = is.Refine(isTrip, ({ from, to }) => from <= to, { needs: ["from", "to"], path: ["to"] });
 * const result = validate({ from: 2, to: 1 }, guard);
 * assertEquals(result.ok || result.issues.map(({ path }) => path), [["name"], ["to"]]);
 * ```
 *
 * Options:
 *
 * - `expected`: The issue's `expected`.
 * - `message`: The issue's whole message, as for `as.Message`.
 * - `path`: The field at which the issue is placed.
 * - `needs`: The only fields that the test sees. It runs once they have passed, whatever the others did.
 *
 * `is.Refine(guard, test, issue?)`: Accepts a value that passes the guard and then a narrowing `test`; `issue` is
 * its `expected`, or `{ expected, message, path }`.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * const guard = is.Refine(is.String, (s): s is `#${string}` => s[0] === "#");
 * invariant(guard("#a"));
 * invariant(!guard("a"));
 * ```
 *
 * Options:
 *
 * - `expected`: The issue's `expected`.
 * - `message`: The issue's whole message, as for `as.Message`.
 * - `path`: The field at which the issue is placed.
 *
 * `is.Refine(guard, test, issue?)`: Accepts a value that passes the guard and then `test`, as for a rule across
 * fields.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * const guard = is.Refine(is.ObjectOf({ from: is.Number, to: is.Number }), (span) => span.from <= span.to, "from <= to");
 * invariant(guard({ from: 1, to: 2 }));
 * invariant(!guard({ from: 2, to: 1 }));
 * ```
 *
 * Options:
 *
 * - `expected`: The issue's `expected`.
 * - `message`: The issue's whole message, as for `as.Message`.
 * - `path`: The field at which the issue is placed.
 */
export declare const Refine: typeof isRefine;

/**
 * `is.RefineBy(guard, find, options?)`: Accepts a value that passes the guard, and in which `find` lists no fault as
 * `{ path, message }`. With `{ needs }`, `find` sees only those fields of an
 * object, once they have passed.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * const isRising = is.RefineBy(is.ArrayOf(is.Number), (list) =>
 *   list.flatMap((n, i) => n < list[i - 1] ? [{ path: [i], message: "Must not fall" }] : []));
 * invariant(isRising([1, 2]) && !isRising([2, 1]));
 * ```
 *
 * Options:
 *
 * - `needs`: The only fields that the test sees. It runs once they have passed, whatever the others did.
 */
export declare const RefineBy: typeof isRefineBy;

/**
 * Accepts a `RegExp`.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.RegExp(/a/));
 * invariant(!is.RegExp("a"));
 * ```
 */
export declare const RegExp: typeof isRegExp;

/**
 * Accepts a symbol from `Symbol.for`.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.RegisteredSymbol(Symbol.for("a")));
 * invariant(!is.RegisteredSymbol(Symbol("a")));
 * ```
 */
export declare const RegisteredSymbol: typeof isRegisteredSymbol;

/**
 * Accepts a `Request`.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Request(new Request("https://example.com")));
 * invariant(!is.Request(new Response()));
 * ```
 */
export declare const Request: typeof isRequest;

/**
 * `is.RequiredOf(guard)`: Accepts what an object guard would if none of its fields were optional.
 *
 * ```ts
 * import { as, invariant, is } from "@proven/is";
 *
 * const guard = is.RequiredOf(is.ObjectOf({ a: as.Optional(is.Number) }));
 * invariant(guard({ a: 1 }));
 * invariant(!guard({}));
 * ```
 *
 * `is.RequiredOf(record)`: Accepts a record only if it has every key of its finite set of keys.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * const isTexts = is.RequiredOf(is.RecordOf(is.String, is.LiteralOneOf(["en", "de"])));
 * invariant(!isTexts({ en: "Hello" }));
 * ```
 */
export declare const RequiredOf: typeof isRequiredOf;

/**
 * Accepts a `Response`.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Response(new Response()));
 * invariant(!is.Response({ status: 200 }));
 * ```
 */
export declare const Response: typeof isResponse;

/**
 * Accepts a whole number that no other rounds to.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.SafeInteger(2 ** 53 - 1));
 * invariant(!is.SafeInteger(2 ** 53));
 * ```
 */
export declare const SafeInteger: typeof isSafeInteger;

/**
 * Accepts the digits of a safe integer, with a minus sign or none.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.SafeIntegerString("-42"));
 * invariant(!is.SafeIntegerString("4.0"));
 * ```
 */
export declare const SafeIntegerString: typeof isSafeIntegerString;

/**
 * Accepts a version by Semantic Versioning 2.0.0, with no `v` before it.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Semver("1.0.0-rc.1+build"));
 * invariant(!is.Semver("v1.0.0"));
 * ```
 */
export declare const Semver: typeof isSemver;

/**
 * Accepts a `Set`.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Set(new Set()));
 * invariant(!is.Set([]));
 * ```
 */
export declare const Set: typeof isSet;

/**
 * Accepts a set's iterator, known by its prototype.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.SetIterator(new Set().keys()));
 * invariant(!is.SetIterator([].keys()));
 * ```
 */
export declare const SetIterator: typeof isSetIterator;

/**
 * Accepts an object with the `size` and basic methods of a `Set`.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.SetLike(new Set()));
 * invariant(!is.SetLike(new Map()));
 * ```
 */
export declare const SetLike: typeof isSetLike;

/**
 * `is.SetOf(guard)`: Accepts a `Set` whose items all pass the guard.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * const guard = is.SetOf(is.Number);
 * invariant(guard(new Set([1])));
 * invariant(!guard(new Set(["1"])));
 * ```
 */
export declare const SetOf: typeof isSetOf;

/**
 * Accepts the 40 hexadecimal digits of a SHA-1 digest.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Sha1("a".repeat(40)));
 * invariant(!is.Sha1("a"));
 * ```
 */
export declare const Sha1: typeof isSha1;

/**
 * Accepts the 64 hexadecimal digits of a SHA-256 digest.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Sha256("a".repeat(64)));
 * invariant(!is.Sha256("a"));
 * ```
 */
export declare const Sha256: typeof isSha256;

/**
 * `is.ShallowEqualTo(value)`: Accepts a value of the same kind whose parts are identical to the given
 * one's.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * const guard = is.ShallowEqualTo([1, 2]);
 * invariant(guard([1, 2]));
 * invariant(!guard([1, [2]]));
 * ```
 */
export declare const ShallowEqualTo: typeof isShallowEqualTo;

/**
 * Accepts a `SharedArrayBuffer`.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.SharedArrayBuffer(new SharedArrayBuffer(1)));
 * invariant(!is.SharedArrayBuffer(new ArrayBuffer(1)));
 * ```
 */
export declare const SharedArrayBuffer: typeof isSharedArrayBuffer;

/**
 * `is.StrictOf(guard)`: Accepts what an object guard does, unless it has an undeclared own enumerable
 * key.
 *
 * `parse` refuses such a key too. Objects inside stay as they were, and symbol
 * keys are looked at only if the guard declares one.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * const guard = is.StrictOf(is.ObjectOf({ id: is.Number }));
 * invariant(guard({ id: 1 }));
 * invariant(!guard({ id: 1, admin: true }));
 * ```
 */
export declare const StrictOf: typeof isStrictOf;

/**
 * Accepts a string.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.String("a"));
 * invariant(!is.String(1));
 * ```
 */
export declare const String: typeof isString;

/**
 * Accepts a string's iterator, known by its prototype.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.StringIterator(""[Symbol.iterator]()));
 * invariant(!is.StringIterator(""));
 * ```
 */
export declare const StringIterator: typeof isStringIterator;

/**
 * Accepts a boxed string.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.StringObject(Object("a")));
 * invariant(!is.StringObject("a"));
 * ```
 */
export declare const StringObject: typeof isStringObject;

/**
 * `is.StringOf(options)`: Accepts a string within the lengths, counted in code points, that has the
 * given parts.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * const guard = is.StringOf({ maxLength: 5, startsWith: "#" });
 * invariant(guard("#news"));
 * invariant(!guard("news"));
 * ```
 *
 * Options:
 *
 * - `minLength`: The fewest code points to accept.
 * - `maxLength`: The most code points to accept.
 * - `pattern`: What must match somewhere in the string.
 * - `startsWith`: What the string must start with.
 * - `endsWith`: What the string must end with.
 * - `includes`: What the string must contain.
 */
export declare const StringOf: typeof isStringOf;

/**
 * Accepts a symbol.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Symbol(Symbol()));
 * invariant(!is.Symbol("a"));
 * ```
 */
export declare const Symbol: typeof isSymbol;

/**
 * Accepts a boxed symbol.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.SymbolObject(Object(Symbol())));
 * invariant(!is.SymbolObject(Symbol()));
 * ```
 */
export declare const SymbolObject: typeof isSymbolObject;

/**
 * Accepts a function that is neither async nor a generator function.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.SyncFunction(() => {}));
 * invariant(!is.SyncFunction(async () => {}));
 * ```
 */
export declare const SyncFunction: typeof isSyncFunction;

/**
 * Accepts an object whose `raw` is an array of strings, as `String.raw` takes.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.TemplateObject({ raw: ["a"] }));
 * invariant(!is.TemplateObject(["a"]));
 * ```
 */
export declare const TemplateObject: typeof isTemplateObject;

/**
 * Accepts what a tag function is given: an array of strings with as many `raw`
 * ones.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.TemplateStringsArray(((text: TemplateStringsArray) => text)`a`));
 * invariant(!is.TemplateStringsArray(["a"]));
 * ```
 */
export declare const TemplateStringsArray: typeof isTemplateStringsArray;

/**
 * Accepts a text node of any document.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(!is.TextNode("text"));
 * ```
 */
export declare const TextNode: typeof isTextNode;

/**
 * `is.ToStringTagOf(tag)`: Accepts an object whose `Symbol.toStringTag` is `tag`.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * const guard = is.ToStringTagOf("Math");
 * invariant(guard(Math));
 * invariant(!guard({}));
 * ```
 */
export declare const ToStringTagOf: typeof isToStringTagOf;

/**
 * Accepts `true`.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.True(true));
 * invariant(!is.True(1));
 * ```
 */
export declare const True: typeof isTrue;

/**
 * Accepts a truthy value.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Truthy("a"));
 * invariant(!is.Truthy(""));
 * ```
 */
export declare const Truthy: typeof isTruthy;

/**
 * `is.TupleOf(guards, rest?)`: Accepts an array with one item for each guard, in order.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * const guard = is.TupleOf([is.String, is.Number]);
 * invariant(guard(["a", 1]));
 * invariant(!guard(["a", 1, 2]));
 * ```
 *
 * `is.TupleOf(head, rest, tail?)`: Accepts those items followed by more that an array guard accepts.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * const guard = is.TupleOf([is.String], is.ArrayOf(is.Number));
 * invariant(guard(["a", 1, 2]));
 * invariant(!guard([1]));
 * ```
 *
 * `is.TupleOf(head, rest)`: With a guard for the rest that may be `undefined`, there may be no rest.
 *
 * `is.TupleOf(rest, tail)`: Accepts items that an array guard accepts, followed by fixed ones.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * const guard = is.TupleOf(is.ArrayOf(is.Number), [is.String]);
 * invariant(guard([1, 2, "a"]));
 * invariant(!guard([1]));
 * ```
 *
 * `is.TupleOf(head, rest, tail)`: Accepts fixed items at both ends, and between them what an array guard
 * accepts.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * const guard = is.TupleOf([is.String], is.ArrayOf(is.Number), [is.Null]);
 * invariant(guard(["a", 1, null]));
 * invariant(!guard(["a"]));
 * ```
 */
export declare const TupleOf: typeof isTupleOf;

/**
 * Accepts a typed array of any kind.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.TypedArray(new Uint8Array(1)));
 * invariant(!is.TypedArray([]));
 * ```
 */
export declare const TypedArray: typeof isTypedArray;

/**
 * Accepts an integer from 0 to 65,535.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Uint16(65535));
 * invariant(!is.Uint16(65536));
 * ```
 */
export declare const Uint16: typeof isUint16;

/**
 * Accepts a `Uint16Array`.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Uint16Array(new Uint16Array(1)));
 * invariant(!is.Uint16Array([0]));
 * ```
 */
export declare const Uint16Array: typeof isUint16Array;

/**
 * Accepts an unsigned 32-bit integer.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Uint32(2 ** 32 - 1));
 * invariant(!is.Uint32(2 ** 32));
 * ```
 */
export declare const Uint32: typeof isUint32;

/**
 * Accepts a `Uint32Array`.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Uint32Array(new Uint32Array(1)));
 * invariant(!is.Uint32Array([0]));
 * ```
 */
export declare const Uint32Array: typeof isUint32Array;

/**
 * Accepts an integer from 0 to 255.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Uint8(255));
 * invariant(!is.Uint8(256));
 * ```
 */
export declare const Uint8: typeof isUint8;

/**
 * Accepts a `Uint8Array`.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Uint8Array(new Uint8Array(1)));
 * invariant(!is.Uint8Array([0]));
 * ```
 */
export declare const Uint8Array: typeof isUint8Array;

/**
 * Accepts a `Uint8ClampedArray`.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Uint8ClampedArray(new Uint8ClampedArray(1)));
 * invariant(!is.Uint8ClampedArray([0]));
 * ```
 */
export declare const Uint8ClampedArray: typeof isUint8ClampedArray;

/**
 * Accepts `undefined`.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Undefined(undefined));
 * invariant(!is.Undefined(null));
 * ```
 */
export declare const Undefined: typeof isUndefined;

/**
 * `is.UniformTupleOf(length, guard?)`: Accepts an array of exactly `length` items.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * const guard = is.UniformTupleOf(2);
 * invariant(guard(["a", 1]));
 * invariant(!guard(["a"]));
 * ```
 *
 * `is.UniformTupleOf(length, guard)`: Accepts an array of exactly `length` items that all pass the guard.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * const guard = is.UniformTupleOf(2, is.Number);
 * invariant(guard([1, 2]));
 * invariant(!guard([1, "2"]));
 * ```
 *
 * `is.UniformTupleOf(length, guard)`: With a guard that may be `undefined`, the type says nothing of the items.
 */
export declare const UniformTupleOf: typeof isUniformTupleOf;

/**
 * `is.UnionOf(guards)`: Accepts a value that any of the guards accepts.
 *
 * Where the members are objects or tuples with a literal field, that tag picks
 * the member to try.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * const guard = is.UnionOf([is.String, is.Number]);
 * invariant(guard(1));
 * invariant(!guard(null));
 * ```
 */
export declare const UnionOf: typeof isUnionOf;

/**
 * Accepts everything, as `unknown`.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Unknown(null));
 * ```
 */
export declare const Unknown: typeof isUnknown;

/**
 * Accepts a URI (RFC 3986), which has a scheme.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Uri("urn:isbn:0451450523"));
 * invariant(!is.Uri("/path"));
 * ```
 */
export declare const Uri: typeof isUri;

/**
 * Accepts a `URL` object.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Url(new URL("https://example.com")));
 * invariant(!is.Url("https://example.com"));
 * ```
 */
export declare const Url: typeof isUrl;

/**
 * `is.UrlOf(options)`: Accepts a URL with one of the protocols, written without the colon.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * const guard = is.UrlOf({ protocols: ["ftp"] });
 * invariant(guard("ftp://example.com"));
 * invariant(!guard("https://example.com"));
 * ```
 *
 * Options:
 *
 * - `protocols`: The protocols to accept, such as `"https"`.
 */
export declare const UrlOf: typeof isUrlOf;

/**
 * Accepts a `URLSearchParams`.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.UrlSearchParams(new URLSearchParams()));
 * invariant(!is.UrlSearchParams("a=1"));
 * ```
 */
export declare const UrlSearchParams: typeof isUrlSearchParams;

/**
 * Accepts a string that the `URL` parser takes with no base.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.UrlString("mailto:a@b.co"));
 * invariant(!is.UrlString("example.com"));
 * ```
 */
export declare const UrlString: typeof isUrlString;

/**
 * Accepts 8-4-4-4-12 hexadecimal digits, of any version.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Uuid("00000000-0000-0000-0000-000000000000"));
 * invariant(!is.Uuid("0000"));
 * ```
 */
export declare const Uuid: typeof isUuid;

/**
 * Accepts a UUID of version 1 (RFC 9562).
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.UuidV1("c232ab00-9414-11ec-b3c8-9f6bdeced846"));
 * invariant(!is.UuidV1(crypto.randomUUID()));
 * ```
 */
export declare const UuidV1: typeof isUuidV1;

/**
 * Accepts a UUID of version 3 (RFC 9562).
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.UuidV3("5df41881-3aed-3515-88a7-2f4a814cf09e"));
 * invariant(!is.UuidV3(crypto.randomUUID()));
 * ```
 */
export declare const UuidV3: typeof isUuidV3;

/**
 * Accepts a UUID of version 4 (RFC 9562).
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.UuidV4(crypto.randomUUID()));
 * invariant(!is.UuidV4("00000000-0000-0000-0000-000000000000"));
 * ```
 */
export declare const UuidV4: typeof isUuidV4;

/**
 * Accepts a UUID of version 5 (RFC 9562).
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.UuidV5("2ed6657d-e927-568b-95e1-2665a8aea6a2"));
 * invariant(!is.UuidV5(crypto.randomUUID()));
 * ```
 */
export declare const UuidV5: typeof isUuidV5;

/**
 * Accepts a UUID of version 6 (RFC 9562).
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.UuidV6("1ec9414c-232a-6b00-b3c8-9f6bdeced846"));
 * invariant(!is.UuidV6(crypto.randomUUID()));
 * ```
 */
export declare const UuidV6: typeof isUuidV6;

/**
 * Accepts a UUID of version 7 (RFC 9562).
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.UuidV7("017f22e2-79b0-7cc3-98c4-dc0c0c07398f"));
 * invariant(!is.UuidV7(crypto.randomUUID()));
 * ```
 */
export declare const UuidV7: typeof isUuidV7;

/**
 * Accepts a `Date` that holds a time.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.ValidDate(new Date()));
 * invariant(!is.ValidDate(new Date(NaN)));
 * ```
 */
export declare const ValidDate: typeof isValidDate;

/**
 * Accepts a safe integer that is not negative.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.ValidLength(0));
 * invariant(!is.ValidLength(-1));
 * ```
 */
export declare const ValidLength: typeof isValidLength;

/**
 * Accepts any number but `NaN`.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.ValidNumber(Infinity));
 * invariant(!is.ValidNumber(NaN));
 * ```
 */
export declare const ValidNumber: typeof isValidNumber;

/**
 * `is.ValueOf(object)`: Accepts the values that the object or array has now.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * const guard = is.ValueOf({ a: 1, b: 2 });
 * invariant(guard(2));
 * invariant(!guard("b"));
 * ```
 */
export declare const ValueOf: typeof isValueOf;

/**
 * Accepts what can be a `WeakMap`'s key: an object, a function or an
 * unregistered symbol.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.WeakKey({}));
 * invariant(!is.WeakKey(Symbol.for("a")));
 * ```
 */
export declare const WeakKey: typeof isWeakKey;

/**
 * Accepts a `WeakMap`.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.WeakMap(new WeakMap()));
 * invariant(!is.WeakMap(new Map()));
 * ```
 */
export declare const WeakMap: typeof isWeakMap;

/**
 * Accepts a `WeakRef`.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.WeakRef(new WeakRef({})));
 * invariant(!is.WeakRef({}));
 * ```
 */
export declare const WeakRef: typeof isWeakRef;

/**
 * Accepts a `WeakSet`.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.WeakSet(new WeakSet()));
 * invariant(!is.WeakSet(new Set()));
 * ```
 */
export declare const WeakSet: typeof isWeakSet;

/**
 * Accepts a symbol that the language defines.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.WellKnownSymbol(Symbol.iterator));
 * invariant(!is.WellKnownSymbol(Symbol("Symbol.iterator")));
 * ```
 */
export declare const WellKnownSymbol: typeof isWellKnownSymbol;

/**
 * Accepts a string that is all white space and not empty.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.WhitespaceString(" "));
 * invariant(!is.WhitespaceString(""));
 * ```
 */
export declare const WhitespaceString: typeof isWhitespaceString;

/**
 * Accepts a web `WritableStream`.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.WritableStream(new WritableStream()));
 * invariant(!is.WritableStream(new ReadableStream()));
 * ```
 */
export declare const WritableStream: typeof isWritableStream;

/**
 * Accepts `0` and `-0`.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Zero(-0));
 * invariant(!is.Zero(1));
 * ```
 */
export declare const Zero: typeof isZero;
