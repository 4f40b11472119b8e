/** A value that is worked out when it is first asked for, as an `is.Lazy` may not be ready before. */
export type Later<T> = () => T;

export function later<T extends NonNullable<unknown>>(make: () => T): Later<T> {
  let value: T | undefined;
  return () => value ??= make();
}
