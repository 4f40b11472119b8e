import { objectLeaf } from "../../_core/guard/leaf.ts";
import { builtin, globalClass, works } from "../../_core/reflect/builtin.ts";
import type { Ambient } from "../../_core/types/ambient.ts";
import type { Inexact } from "../../_core/types/inexact.ts";
import type { Predicate } from "../../_core/types/predicate.ts";

/** @internal */
type Float16 = Ambient<
  "Float16Array",
  ArrayBufferView & ArrayLike<number> & {
    readonly [Symbol.toStringTag]: "Float16Array";
  }
>;

/** @internal */
type TypedArray =
  | Int8Array
  | Uint8Array
  | Uint8ClampedArray
  | Int16Array
  | Uint16Array
  | Int32Array
  | Uint32Array
  | Float16
  | Float32Array
  | Float64Array
  | BigInt64Array
  | BigUint64Array;

/** @internal */
type NodeBuffer = typeof globalThis extends
  { Buffer: { isBuffer(x: unknown): x is infer T } } ? T : Uint8Array;

/** The class of a typed array or of a wrapper of one. The built-in getter never throws. */
const typedName = (x: Record<PropertyKey, unknown>): unknown =>
  Reflect.get(Int8Array.prototype, Symbol.toStringTag, x) ??
    (x instanceof Object.getPrototypeOf(Int8Array) &&
      works(x, "byteLength", x) && x[Symbol.toStringTag]);

const typed = <G>(name: string): G =>
  objectLeaf(name, (x) => typedName(x) === name, name);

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
export const isArrayBuffer: Predicate<ArrayBuffer> = /* @__PURE__ */ builtin(
  "ArrayBuffer",
  (scope) => scope.ArrayBuffer,
  "byteLength",
);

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
export const isSharedArrayBuffer: Predicate<SharedArrayBuffer> =
  /* @__PURE__ */ builtin(
    "SharedArrayBuffer",
    (scope) => scope.SharedArrayBuffer,
    "byteLength",
  );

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
export const isArrayBufferLike: Predicate<ArrayBuffer | SharedArrayBuffer> =
  /* @__PURE__ */ objectLeaf(
    "ArrayBufferLike",
    (x) => isArrayBuffer(x) || isSharedArrayBuffer(x),
    "ArrayBuffer or SharedArrayBuffer",
  );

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
export const isDataView: Predicate<DataView> = /* @__PURE__ */ builtin(
  "DataView",
  (scope) => scope.DataView,
  "buffer",
);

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
export const isTypedArray: Predicate<TypedArray> = /* @__PURE__ */ objectLeaf(
  "TypedArray",
  typedName,
);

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
export const isArrayBufferView: Predicate<ArrayBufferView> =
  /* @__PURE__ */ objectLeaf(
    "ArrayBufferView",
    (x) => typedName(x) || isDataView(x),
  );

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
export const isBufferSource: Predicate<ArrayBuffer | ArrayBufferView> =
  /* @__PURE__ */ objectLeaf(
    "BufferSource",
    (x) => isArrayBufferView(x) || isArrayBuffer(x),
  );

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
export const isInt8Array: Predicate<Int8Array> = /* @__PURE__ */ typed(
  "Int8Array",
);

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
export const isUint8Array: Predicate<Uint8Array> = /* @__PURE__ */ typed(
  "Uint8Array",
);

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
export const isUint8ClampedArray: Predicate<Uint8ClampedArray> =
  /* @__PURE__ */ typed("Uint8ClampedArray");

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
export const isInt16Array: Predicate<Int16Array> = /* @__PURE__ */ typed(
  "Int16Array",
);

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
export const isUint16Array: Predicate<Uint16Array> = /* @__PURE__ */ typed(
  "Uint16Array",
);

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
export const isInt32Array: Predicate<Int32Array> = /* @__PURE__ */ typed(
  "Int32Array",
);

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
export const isUint32Array: Predicate<Uint32Array> = /* @__PURE__ */ typed(
  "Uint32Array",
);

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
export const isFloat16Array: Predicate<Float16> = /* @__PURE__ */ typed(
  "Float16Array",
);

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
export const isFloat32Array: Predicate<Float32Array> = /* @__PURE__ */ typed(
  "Float32Array",
);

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
export const isFloat64Array: Predicate<Float64Array> = /* @__PURE__ */ typed(
  "Float64Array",
);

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
export const isBigInt64Array: Predicate<BigInt64Array> = /* @__PURE__ */ typed(
  "BigInt64Array",
);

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
export const isBigUint64Array: Predicate<BigUint64Array> =
  /* @__PURE__ */ typed("BigUint64Array");

/**
 * Accepts Node's `Buffer`, where the runtime has one.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(!is.Buffer(new Uint8Array(1)));
 * ```
 */
export const isBuffer: Inexact<NodeBuffer> = /* @__PURE__ */ objectLeaf(
  "Buffer",
  (x) => {
    const Class = globalClass("Buffer");
    return Class && typedName(x) && x instanceof Class;
  },
  "Buffer",
);
