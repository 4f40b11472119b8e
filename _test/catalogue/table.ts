import { GROUPS } from "./samples.ts";

/** For what the runtimes differ in. */
const when = (condition: unknown, names: string) => condition ? names : "";

const ALL = Object.keys(GROUPS).map((group) => "@" + group).join(" ");
const NUMBERS = "@integers @fractions @infinities @nan";
const STRINGS = "@blanks @uuids @digests @texts";
const PRIMITIVES = `@nullish @booleans ${NUMBERS} @bigints @symbols ${STRINGS}`;
const RECORDS =
  "@plain @classless @maps @sets @dates @errors @boxed @iterators @typed @instances @hollow";
const OBJECTS = `${RECORDS} @arrays @functions @unreadable`;
const FALSY = "@nullish false 0 -0 NaN 0n emptyString";
const EMPTY_OBJECTS = "emptyObject bare objectAbroad";
const ITERABLE_OBJECTS =
  "@arrays @maps @sets @iterators @typed boxedString arguments params formData headers hollowMap hollowBytes";
const ARRAY_LIKES = "@arrays @typed boxedString arguments arrayLike " +
  when("length" in FormData.prototype, "params formData");
const CONSTRUCTORS = "function functionAbroad class bound";

const FLOAT16 = when("float16" in GROUPS.typed, "float16");
const HAS_ITERATOR_CLASS = "Iterator" in globalThis;

/** For each ready-made guard, exactly the samples that it accepts. `!` takes some out again. */
export const TABLE: Record<string, string> = {
  Any: ALL,
  Unknown: ALL,
  Never: "",
  String: STRINGS,
  Number: NUMBERS,
  Bigint: "@bigints",
  BigInt: "@bigints",
  Boolean: "@booleans",
  Symbol: "@symbols",
  Null: "null",
  Undefined: "undefined",
  Nullish: "@nullish",
  Primitive: PRIMITIVES,
  Array: "@arrays",
  Map: "@maps",
  Set: "@sets",
  Record: `${RECORDS} hostile`,
  RecordObject: `@plain @classless ${
    when(!HAS_ITERATOR_CLASS, "@iterators !generator")
  }`,
  CustomJsonable: "toJson @dates hollowDate url hollowUrl buffer " +
    when("toJSON" in Headers.prototype, "headers params formData"),
  Jsonable:
    `null @booleans ${NUMBERS} ${STRINGS} @arrays ${RECORDS} !boxedBigint`,

  Defined: `${ALL} !undefined`,
  NotNull: `${ALL} !null`,
  NonNullish: `${ALL} !@nullish`,
  Falsy: FALSY,
  Truthy: `${ALL} ${FALSY.replace(/\S+/g, "!$&")}`,
  True: "true",
  False: "false",
  PropertyKey: `${NUMBERS} ${STRINGS} @symbols`,
  Printable: `${PRIMITIVES} !@symbols`,

  NaN: "NaN",
  ValidNumber: `${NUMBERS} !NaN`,
  FiniteNumber: "@integers @fractions",
  Infinite: "@infinities",
  PositiveInfinity: "Infinity",
  NegativeInfinity: "-Infinity",
  Integer: "@integers",
  SafeInteger: "@integers !2^53",
  Fractional: "@fractions",
  Positive: "1 128 404 65535 2^16 2^31 2^53 0.5 Infinity",
  Negative: "-1 -129 -0.1 -Infinity",
  NonNegative: "@integers !-1 !-129 0.5 Infinity",
  NonZero: `${NUMBERS} !0 !-0 !NaN`,
  Zero: "0 -0",
  PositiveZero: "0",
  NegativeZero: "-0",
  PositiveInteger: "1 128 404 65535 2^16 2^31 2^53",
  NegativeInteger: "-1 -129",
  NonNegativeInteger: "@integers !-1 !-129",
  Even: "0 -0 128 404 2^16 2^31 2^53 0n",
  Odd: "1 -1 -129 65535 -3n",
  Int8: "0 -0 1 -1",
  Int16: "0 -0 1 -1 128 -129 404",
  Int32: "@integers !2^31 !2^53",
  Uint8: "0 -0 1 128",
  Uint16: "0 -0 1 128 404 65535",
  Uint32: "0 -0 1 128 404 65535 2^16 2^31",
  Float16: "0 -0 1 -1 128 -129 404 0.5 @infinities",
  Float32: "@integers 0.5 @infinities",
  ValidLength: "0 -0 1 128 404 65535 2^16 2^31",
  Port: "0 -0 1 128 404 65535",
  HttpStatus: "128 404",

  EmptyString: "emptyString",
  NonEmptyString: `${STRINGS} !emptyString`,
  BlankString: "@blanks",
  NonBlankString: `${STRINGS} !@blanks`,
  WhitespaceString: "spaces",
  NumericString: "ean decimal",
  SafeIntegerString: "ean",
  JsonString: "ean decimal",
  Identifier: "word duration @digests",
  DateString: "day dateTime timestamp localDateTime",
  Uuid: "@uuids",
  UuidV1: "uuid1",
  UuidV3: "uuid3",
  UuidV4: "uuid4",
  UuidV5: "uuid5",
  UuidV6: "uuid6",
  UuidV7: "uuid7",
  Email: "email",
  Hostname: "@uuids md5 sha1 word reserved ean day duration",
  Ipv4: "ipv4",
  Ipv6: "ipv6",
  Ip: "ipv4 ipv6",
  Uri: "https urn ipv6",
  UrlString: "https urn ipv6",
  HttpUrl: "https",
  IsoDate: "day",
  IsoTime: "time",
  IsoDateTime: "dateTime timestamp",
  IsoDuration: "duration",
  IsoTimestamp: "timestamp",
  Hex: "@digests ean",
  Md5: "md5",
  Sha1: "sha1",
  Sha256: "sha256",
  Base64: "emptyString @digests duration",
  Semver: "semver",
  LocalDateTime: "localDateTime",
  LocalTime: "localTime",
  Ean13: "ean",
  HttpMethod: "reserved",

  Object: OBJECTS,
  PlainObject: "@plain",
  JsonValue:
    `null @booleans @integers @fractions ${STRINGS} @arrays !holey ${EMPTY_OBJECTS} object enum arrayLike raw`,
  Date: "@dates",
  ValidDate: "@dates !invalidDate",
  RegExp: "regExp regExpAbroad",
  Error: "@errors",
  Promise: "promise promiseAbroad",
  PromiseLike: "promise promiseAbroad thenable",
  WeakMap: "weakMap",
  WeakSet: "weakSet",
  WeakRef: "weakRef",
  WeakKey: `${OBJECTS} symbol wellKnown`,
  Arguments: "arguments",
  Enum: "enum",
  Disposable: `disposable ${when(Symbol.dispose in [].values(), "@iterators")}`,
  AsyncDisposable: `asyncDisposable nodeStream ${
    when(Symbol.asyncDispose in (async function* () {})(), "asyncGenerator")
  }`,
  Observable: "observable",
  TemplateObject: "raw template",
  TemplateStringsArray: "template",
  BoxedPrimitive: "@boxed",
  StringObject: "boxedString",
  NumberObject: "boxedNumber",
  BooleanObject: "boxedBoolean",
  BigintObject: "boxedBigint",
  SymbolObject: "boxedSymbol",
  RegisteredSymbol: "registered",
  WellKnownSymbol: "wellKnown",

  Function: "@functions revokedFunction",
  AsyncFunction: "async asyncAbroad",
  SyncFunction:
    "@functions !async !asyncAbroad !generatorFunction !asyncGeneratorFunction",
  GeneratorFunction: "generatorFunction",
  AsyncGeneratorFunction: "asyncGeneratorFunction",
  Class: "class",
  Constructor: CONSTRUCTORS,
  NonConstructor: `@functions ${CONSTRUCTORS.replace(/\S+/g, "!$&")}`,
  BoundFunction: "bound boundArrow",

  Empty: `emptyString emptyArray ${EMPTY_OBJECTS} @maps !map @sets !set`,
  NonEmpty: `${STRINGS} !emptyString @arrays !emptyArray @plain ${
    EMPTY_OBJECTS.replace(/\S+/g, "!$&")
  } map set`,
  EmptyArray: "emptyArray",
  NonEmptyArray: "@arrays !emptyArray",
  EmptyObject: EMPTY_OBJECTS,
  NonEmptyObject: `@plain ${EMPTY_OBJECTS.replace(/\S+/g, "!$&")}`,
  EmptyMap: "@maps !map",
  NonEmptyMap: "map",
  EmptySet: "@sets !set",
  NonEmptySet: "set",
  ArrayLike: `${STRINGS} ${ARRAY_LIKES}`,
  ArrayLikeObject: ARRAY_LIKES,
  MapLike: "@maps",
  SetLike: "@sets",
  ReadonlySetLike: "@maps @sets readonlySet params",
  ExtendedSetLike: when("union" in Set.prototype, "@sets"),

  Iterable: `${STRINGS} ${ITERABLE_OBJECTS}`,
  IterableObject: ITERABLE_OBJECTS,
  Iterator: "@iterators asyncGenerator next taggedGenerator",
  IterableIterator: "@iterators",
  AsyncIterable: "asyncGenerator readable nodeStream",
  AsyncIterator: "asyncGenerator next taggedGenerator",
  AsyncIterableIterator: "asyncGenerator",
  Generator: "generator",
  AsyncGenerator: "asyncGenerator",
  ArrayIterator: "arrayIterator",
  MapIterator: "mapIterator",
  SetIterator: "setIterator",
  StringIterator: "stringIterator",

  ArrayBuffer: "arrayBuffer arrayBufferAbroad",
  SharedArrayBuffer: "shared",
  ArrayBufferLike: "arrayBuffer arrayBufferAbroad shared",
  ArrayBufferView: "@typed dataView",
  BufferSource: "@typed dataView arrayBuffer arrayBufferAbroad",
  DataView: "dataView",
  TypedArray: "@typed",
  Int8Array: "int8",
  Uint8Array: "uint8 uint8Abroad wrappedUint8 buffer",
  Uint8ClampedArray: "clamped",
  Int16Array: "int16",
  Uint16Array: "uint16",
  Int32Array: "int32",
  Uint32Array: "uint32",
  Float16Array: FLOAT16,
  Float32Array: "float32",
  Float64Array: "float64",
  BigInt64Array: "bigInt64",
  BigUint64Array: "bigUint64",
  Buffer: "buffer",

  Url: "url",
  UrlSearchParams: "params",
  Blob: "blob file",
  File: "file",
  FormData: "formData",
  Headers: "headers",
  Request: "request",
  Response: "response",
  ReadableStream: "readable",
  WritableStream: "writable",
  NodeStream: "nodeStream",
  // The browser test gives these three real elements.
  HtmlElement: "",
  TextNode: "",
  ContentEditable: "",
  ByteReader: "reader nodeStream",
  ByteReaderSync: "syncReader",
  ByteWriter: "reader nodeStream buffer " +
    when("write" in Blob.prototype, "blob file"),
  ByteWriterSync: "syncReader",
  Closable: "syncReader writable",
};

/** The sample names that a row stands for. */
export function namesIn(row: string): string[] {
  const names = new Set<string>();
  for (const word of row.match(/\S+/g) ?? []) {
    const [, not, group, name] = /^(!?)(@?)(.*)/.exec(word)!;
    for (const each of group ? Object.keys(GROUPS[name]) : [name]) {
      names[not ? "delete" : "add"](each);
    }
  }
  return [...names].sort();
}
