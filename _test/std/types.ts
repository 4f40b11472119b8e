// The part of @std/testing/types that the tests use.

export type IsExact<A, B> = (<G>() => G extends Spread<A> ? 1 : 2) extends
  (<G>() => G extends Spread<B> ? 1 : 2) ? true : false;

/** Makes `{ a } & { b }` compare equal to `{ a; b }`. */
type Spread<T> = 0 extends 1 & T ? T
  : T extends
    string | number | bigint | boolean | symbol | ((...args: never) => unknown)
    ? T
  : T extends object ? { [K in keyof T]: T[K] }
  : T;

export function assertType<T extends boolean>(_expected: T): void {}
