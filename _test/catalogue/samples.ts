import { reactive } from "@vue/reactivity";
import { Buffer } from "node:buffer";
import { PassThrough } from "node:stream";
import { runInNewContext } from "node:vm";
import { hostile, revoked } from "../support/check.ts";

const abroad = (source: string) => runInNewContext(source);
const forged = (tag: string) => ({ [Symbol.toStringTag]: tag });
const method = (...names: PropertyKey[]) =>
  Object.fromEntries(names.map((name) => [name, () => {}]));
const uuid = (version: number) =>
  `abcdef01-2345-${version}789-abcd-ef0123456789`;
const { Float16Array } = globalThis as { Float16Array?: new () => object };

/** Forwards to `target` as a framework's wrapper would. */
const wrapper = (target: object) =>
  new Proxy(target, {
    get(target, key) {
      const value = Reflect.get(target, key);
      return typeof value === "function" ? value.bind(target) : value;
    },
  });

enum Level {
  Low,
}

/** Sample values by group. A row of the table names samples, or whole groups with `@`. */
export const GROUPS: Record<string, Record<string, unknown>> = {
  nullish: { null: null, undefined: undefined },
  booleans: { true: true, false: false },
  integers: {
    0: 0,
    "-0": -0,
    1: 1,
    "-1": -1,
    128: 128,
    "-129": -129,
    404: 404,
    65535: 65535,
    "2^16": 2 ** 16,
    "2^31": 2 ** 31,
    "2^53": 2 ** 53,
  },
  fractions: { 0.5: 0.5, "-0.1": -0.1 },
  infinities: { Infinity: Infinity, "-Infinity": -Infinity },
  nan: { NaN: NaN },
  bigints: { "0n": 0n, "-3n": -3n },
  symbols: {
    symbol: Symbol("Symbol.iterator"),
    registered: Symbol.for("a"),
    wellKnown: Symbol.iterator,
  },
  blanks: { emptyString: "", spaces: " \n" },
  uuids: {
    nilUuid: "00000000-0000-0000-0000-000000000000",
    uuid1: uuid(1),
    uuid3: uuid(3),
    uuid4: uuid(4),
    uuid5: uuid(5),
    uuid6: uuid(6),
    uuid7: uuid(7),
  },
  digests: {
    md5: "a".repeat(32),
    sha1: "a".repeat(40),
    sha256: "a".repeat(64),
  },
  texts: {
    word: "hello",
    reserved: "delete",
    localDateTime: "2031-04-03T09:30",
    localTime: "09:30",
    ean: "4006381333931",
    decimal: "-1e400",
    email: "ada@example.com",
    ipv4: "192.0.2.255",
    ipv6: "ab::ffff",
    https: "https://example.com",
    urn: "urn:x:y",
    day: "2024-02-29",
    time: "23:59:59Z",
    dateTime: "2024-02-29T12:00:00+01:00",
    timestamp: "2024-02-29T12:00:00.000Z",
    duration: "PT0S",
    semver: "0.0.0-x+y",
  },
  arrays: {
    emptyArray: [],
    array: [1],
    holey: new Array(1),
    arrayAbroad: abroad("[1]"),
    template: ((strings: TemplateStringsArray) => strings)`a`,
  },
  plain: {
    emptyObject: {},
    object: { a: [1] },
    bare: Object.create(null),
    objectAbroad: abroad("({})"),
    ownConstructor: { constructor: Map },
    enum: Level,
    arrayLike: { length: 0 },
    raw: { raw: ["a"] },
    thenable: method("then"),
    toJson: method("toJSON"),
    next: method("next"),
    reader: method("read", "write"),
    syncReader: method("readSync", "writeSync", "close"),
    observable: method("subscribe", "@@observable"),
    disposable: method(Symbol.dispose),
    asyncDisposable: method(Symbol.asyncDispose),
    readonlySet: { size: 0, ...method("has", "keys") },
  },
  classless: {
    derived: Object.create({ a: 1 }),
    math: Math,
    taggedMap: forged("Map"),
    taggedDate: forged("Date"),
    taggedError: forged("Error"),
    taggedPromise: forged("Promise"),
    taggedBytes: forged("Uint8Array"),
    taggedGenerator: { ...forged("Generator"), ...method("next") },
    taggedArguments: forged("Arguments"),
    arguments: Reflect.apply(
      function () {
        return arguments;
      },
      null,
      [],
    ),
  },
  maps: {
    emptyMap: new Map(),
    map: new Map([[1, 1]]),
    mapAbroad: abroad("new Map()"),
    subMap: new (class extends Map {})(),
    reactiveMap: reactive(new Map()),
    retaggedMap: abroad(
      'new (class extends Map { get [Symbol.toStringTag]() { return "Cache"; } })()',
    ),
  },
  sets: {
    emptySet: new Set(),
    set: new Set([1]),
    setAbroad: abroad("new Set()"),
    reactiveSet: reactive(new Set()),
  },
  dates: {
    date: new Date(0),
    invalidDate: new Date(NaN),
    dateAbroad: abroad("new Date(0)"),
    wrappedDate: wrapper(new Date(0)),
  },
  errors: {
    error: new TypeError(),
    errorAbroad: abroad("new Error()"),
    subError: new (class extends Error {})(),
  },
  boxed: {
    boxedString: Object("a"),
    boxedNumber: abroad("Object(1)"),
    boxedBoolean: Object(false),
    boxedBigint: Object(1n),
    boxedSymbol: Object(Symbol()),
  },
  iterators: {
    arrayIterator: [].values(),
    mapIterator: new Map().keys(),
    setIterator: abroad("new Set().keys()"),
    stringIterator: ""[Symbol.iterator](),
    generator: (function* () {})(),
  },
  typed: {
    int8: new Int8Array(),
    uint8: new Uint8Array(),
    uint8Abroad: abroad("new Uint8Array()"),
    wrappedUint8: wrapper(new Uint8Array()),
    buffer: Buffer.alloc(1),
    clamped: new Uint8ClampedArray(),
    int16: new Int16Array(),
    uint16: new Uint16Array(),
    int32: new Int32Array(),
    uint32: new Uint32Array(),
    float32: new Float32Array(),
    float64: new Float64Array(),
    bigInt64: new BigInt64Array(),
    bigUint64: new BigUint64Array(),
    ...Float16Array && { float16: new Float16Array() },
  },
  instances: {
    instance: new (class {})(),
    regExp: /a/,
    regExpAbroad: abroad("/a/"),
    promise: Promise.resolve(),
    promiseAbroad: abroad("Promise.resolve()"),
    weakMap: new WeakMap(),
    weakSet: new WeakSet(),
    weakRef: new WeakRef(Math),
    asyncGenerator: (async function* () {})(),
    arrayBuffer: new ArrayBuffer(1),
    arrayBufferAbroad: abroad("new ArrayBuffer(1)"),
    shared: new SharedArrayBuffer(1),
    dataView: new DataView(new ArrayBuffer(1)),
    url: new URL("https://example.com"),
    params: new URLSearchParams(),
    blob: new Blob([]),
    file: new File([], "a"),
    formData: new FormData(),
    headers: new Headers(),
    request: new Request("https://example.com"),
    response: new Response(),
    readable: new ReadableStream(),
    writable: new WritableStream(),
    nodeStream: new PassThrough(),
  },
  hollow: {
    hollowMap: Object.create(Map.prototype),
    hollowDate: Object.create(Date.prototype),
    hollowRegExp: Object.create(RegExp.prototype),
    hollowError: Object.create(Error.prototype),
    hollowWeakSet: Object.create(WeakSet.prototype),
    hollowNumber: Object.create(Number.prototype),
    hollowBytes: Object.create(Uint8Array.prototype),
    hollowBuffer: Object.create(ArrayBuffer.prototype),
    hollowResponse: Object.create(Response.prototype),
    hollowUrl: Object.create(URL.prototype),
  },
  functions: {
    arrow: () => {},
    function: function () {},
    functionAbroad: abroad("(function () {})"),
    class: class {},
    methodNamedClass: new Function("return { class () {} }.class")(),
    native: Math.abs,
    bound: function () {}.bind(null),
    boundArrow: (() => {}).bind(null),
    async: async () => {},
    asyncAbroad: abroad("async () => {}"),
    generatorFunction: function* () {},
    asyncGeneratorFunction: async function* () {},
    taggedAsync: Object.assign(() => {}, forged("AsyncFunction")),
  },
  unreadable: {
    revoked: revoked(),
    revokedFunction: revoked(() => {}),
    hostile: hostile(),
  },
};

export const SAMPLES: Record<string, unknown> = Object.assign(
  {},
  ...Object.values(GROUPS),
);
