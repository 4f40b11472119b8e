import type { IsExact } from "@std/testing/types";

/** A value of type `T`, for code that is only compiled. */
export declare function given<T>(): T;

/** `typeOf(x).is<T>(true)` compiles only if the type of `x` is exactly `T`. */
export declare function typeOf<Actual>(x: Actual): {
  is<Expected>(exact: IsExact<Actual, Expected>): void;
};
