// Stand-ins for functions whose types are ready before their code.
import type {
  AnyGuard,
  DeepStrict,
  Defaulted,
  DefaultValue,
  ExactOptionalField,
  Fields,
  GlobalGuard,
  Guard,
  GuardOfFields,
  IfFiniteRecord,
  InexactMark,
  InputOf,
  Predicate,
  PredicateType,
  RequiredRecord,
  RequiredType,
  Shaped,
  UnlessLoose,
  Unoptional,
  Validation,
  WithFields,
} from "@proven/is";
import type { StandardSchema } from "@proven/is/schema";

export declare function asMessage<P extends AnyGuard>(
  guard: P,
  text: string,
): P;

export declare function asDescribed<P extends AnyGuard>(
  guard: P,
  about: string,
): P;

export declare function asDefault<P extends AnyGuard>(
  guard: P,
  value: DefaultValue<P>,
): Defaulted<P>;

export declare function asExactOptional<P extends AnyGuard>(
  guard: P,
): ExactOptionalField<P>;

export declare function isDeepStrictOf<P extends AnyGuard>(
  guard: P,
): DeepStrict<P>;

export declare function isRequiredOf<P extends AnyGuard & WithFields<unknown>>(
  guard: P,
): Shaped<
  RequiredType<PredicateType<P>, P["predObj"]>,
  { [K in keyof P["predObj"]]: Unoptional<P["predObj"][K]> },
  P
>;
export declare function isRequiredOf<R extends AnyGuard>(
  record: R & IfFiniteRecord<R>,
): RequiredRecord<R>;

export interface RefineOptions {
  expected?: string | undefined;
  message?: string | undefined;
  path?: readonly PropertyKey[] | undefined;
}

export declare function isRefine<
  T,
  U extends PredicateType<P>,
  P extends Predicate<T> = Predicate<T>,
>(
  guard: P,
  test: (x: PredicateType<P>) => x is U,
  options?: string | RefineOptions,
): Guard<U, P | InexactMark, InputOf<P>>;
export declare function isRefine<T, P extends Predicate<T> = Predicate<T>>(
  guard: P,
  test: (x: PredicateType<P>) => boolean,
  options?: string | RefineOptions,
): Guard<PredicateType<P>, P | InexactMark, InputOf<P>>;

export interface ObjectOptions {
  strict?: boolean | undefined;
}

// The number is the index that `list.map(is.ObjectOf)` passes.
export declare function isObjectOf<
  F extends Fields,
  O extends ObjectOptions | number | undefined = undefined,
>(
  fields: F,
  options?: O,
): GuardOfFields<F, UnlessLoose<O>> & WithFields<F>;

export declare function isGlobalInstanceOf<Name extends string>(
  name: Name,
): GlobalGuard<Name>;

export declare function parse<T, P extends Predicate<T> = Predicate<T>>(
  x: unknown,
  guard: P,
): PredicateType<P>;

export declare function tryParse<T, P extends Predicate<T> = Predicate<T>>(
  x: unknown,
  guard: P,
): Validation<PredicateType<P>>;

export declare function toParser<T, P extends Predicate<T> = Predicate<T>>(
  guard: P,
): StandardSchema<PredicateType<P>, InputOf<P>>;
