// Guards that go by methods, or take functions, on values whose own signatures are typed.
import {
  assert,
  ensure,
  is,
  maybe,
  type Predicate,
  type PredicateType,
} from "@proven/is";
import { given, typeOf } from "./_expect.ts";

interface Stream {
  pipe<T extends Stream>(to: T, options?: { end: boolean }): T;
  on: (event: "data", listener: (chunk: string) => void) => this;
  read(size: number): string;
  readSync(into: Uint8Array): number;
  write(chunk: string): boolean;
  writeSync(from: Uint8Array): number;
  close: (code: number) => void;
  destroy(): void;
}

type Talker = Generator<number, void, string>;
type AsyncTalker = AsyncGenerator<number, void, string>;

interface Bag extends Omit<Set<string>, "add"> {
  add(item: string): void;
}
type Algebra = Record<
  | "union"
  | "intersection"
  | "difference"
  | "symmetricDifference"
  | "isSubsetOf"
  | "isSupersetOf"
  | "isDisjointFrom",
  (other: Bag) => unknown
>;
interface Cache extends Omit<Map<string, number>, "set"> {
  set(key: string, value: number, seconds: number): void;
}

declare abstract class Shape {
  constructor(sides: number);
  area: number;
}

export function byMethods(x: string | Stream) {
  if (is.NodeStream(x)) x.destroy();
  else typeOf(x).is<string>(true);
  if (is.ByteReader(x)) typeOf(x).is<Stream>(true);
  else typeOf(x).is<string>(true);
  if (is.ByteReaderSync(x)) typeOf(x).is<Stream>(true);
  else typeOf(x).is<string>(true);
  if (is.ByteWriter(x)) typeOf(x).is<Stream>(true);
  else typeOf(x).is<string>(true);
  if (is.ByteWriterSync(x)) typeOf(x).is<Stream>(true);
  else typeOf(x).is<string>(true);
  if (is.Closable(x)) typeOf(x).is<Stream>(true);
  else typeOf(x).is<string>(true);
}

export function inVerbsAndCombinators(x: string | Stream | null) {
  typeOf(ensure(x, is.NodeStream)).is<Stream>(true);
  typeOf(maybe(x, is.Closable)).is<Stream | undefined>(true);
  if (is.NullableOf(is.NodeStream)(x)) typeOf(x).is<Stream | null>(true);
  else typeOf(x).is<string>(true);
  if (is.Not(is.NodeStream)(x)) typeOf(x).is<string | null>(true);
  if (is.Not(is.Closable)(x)) typeOf(x).is<string | null>(true);
  assert(x, is.ByteWriter);
  // @ts-expect-error: its own parameters still hold
  x.write(1);
}

export function thenables(
  x: string | { then(done: (n: number) => void): void },
) {
  if (is.PromiseLike(x)) x.then((n) => n.toFixed());
  else typeOf(x).is<string>(true);
}

export function observables(
  x: string | { subscribe(next: (n: number) => void): void },
) {
  if (is.Observable(x)) {
    x.subscribe((n) => n.toFixed());
    // @ts-expect-error: its own parameters still hold
    x.subscribe("next");
  } else {
    // @ts-expect-error: it may lack the method by which observables know each other
    x.length;
  }
}

export function iterators(x: number | Talker, y: number | AsyncTalker) {
  if (is.Iterable(x)) typeOf(x).is<Talker>(true);
  else typeOf(x).is<number>(true);
  if (is.IterableObject(x)) typeOf(x).is<Talker>(true);
  else typeOf(x).is<number>(true);
  if (is.Iterator(x)) typeOf(x).is<Talker>(true);
  else typeOf(x).is<number>(true);
  if (is.IterableIterator(x)) typeOf(x).is<Talker>(true);
  else typeOf(x).is<number>(true);
  if (is.AsyncIterable(y)) typeOf(y).is<AsyncTalker>(true);
  else typeOf(y).is<number>(true);
  if (is.AsyncIterator(y)) typeOf(y).is<AsyncTalker>(true);
  else typeOf(y).is<number>(true);
  if (is.AsyncIterableIterator(y)) typeOf(y).is<AsyncTalker>(true);
  else typeOf(y).is<number>(true);
}

export function whatTheIterationGuardsRefuse(
  x: string | number[],
  y: Talker | AsyncTalker,
) {
  if (is.IterableObject(x)) typeOf(x).is<number[]>(true);
  else typeOf(x).is<string>(true);
  if (is.Not(is.IterableObject)(x)) x.toUpperCase();
  if (is.AsyncIterator(y)) typeOf(y).is<AsyncTalker>(true);
  else typeOf(y).is<Talker>(true);
}

export function lookalikes(x: string | (Bag & Algebra), y: string | Cache) {
  if (is.SetLike(x)) typeOf(x).is<Bag & Algebra>(true);
  else typeOf(x).is<string>(true);
  if (is.ReadonlySetLike(x)) typeOf(x).is<Bag & Algebra>(true);
  else typeOf(x).is<string>(true);
  if (is.ExtendedSetLike(x)) typeOf(x).is<Bag & Algebra>(true);
  else typeOf(x).is<string>(true);
  if (is.MapLike(y)) typeOf(y).is<Cache>(true);
  else typeOf(y).is<string>(true);
}

export const dateOf = (x: Date | (new () => Date)) =>
  is.Function(x) ? new x() : x.getTime();

export function constructors(
  x: string | (new (n: number) => Date) | typeof Shape,
) {
  type Made = Exclude<typeof x, string>;
  if (is.Function(x)) typeOf(x).is<Made>(true);
  else typeOf(x).is<string>(true);
  if (is.Constructor(x)) typeOf(x).is<Made>(true);
  else typeOf(x).is<string>(true);
  if (is.Not(is.Function)(x)) typeOf(x).is<string>(true);
  typeOf(ensure(x, is.Constructor)).is<Made>(true);
}

export function classes(x: string | (new (n: number) => Date)) {
  // @ts-expect-error: its own parameters still hold
  if (is.Class(x)) new x("1");
  if (is.Class(x)) typeOf(new x(1)).is<Date>(true);
  // @ts-expect-error: a plain function can be a constructor
  else x.toUpperCase();
}

export function kindsOfFunction(
  x: string | ((n: number) => Promise<string>),
  y: string | ((n: number) => Talker),
) {
  if (is.AsyncFunction(x)) typeOf(x(1)).is<Promise<string>>(true);
  if (is.GeneratorFunction(y)) typeOf(y(1)).is<Talker>(true);
  // @ts-expect-error: its own parameters still hold
  if (is.AsyncFunction(x)) x("1");
  // @ts-expect-error: likewise
  if (is.SyncFunction(x)) x("1");
  // @ts-expect-error: likewise
  if (is.NonConstructor(x)) x("1");
  // @ts-expect-error: likewise
  if (is.BoundFunction(x)) x("1");
  // @ts-expect-error: likewise
  if (is.GeneratorFunction(y)) y("1");
  // @ts-expect-error: a plain function can return a promise
  if (!is.AsyncFunction(x)) x.toUpperCase();
}

export function asAField(x: string | { done: (n: number) => void }) {
  if (is.ObjectOf({ done: is.Function })(x)) x.done(1);
  else typeOf(x).is<string>(true);
}

export function ofUnknownSignature(x: unknown, y: string | CallableFunction) {
  if (is.Function(x)) typeOf(x(1, "a")).is<unknown>(true);
  if (is.Function(y)) y satisfies (...args: unknown[]) => unknown;
  typeOf(given<PredicateType<typeof is.ByteReader>>()).is<
    Record<"read", (...args: unknown[]) => unknown>
  >(true);
}

export function classOrFactory(
  x: (new (n: number) => Date) | ((n: number) => Date),
) {
  if (is.Class(x)) typeOf(new x(1)).is<Date>(true);
  typeOf(new (ensure(x, is.Class))(1)).is<Date>(true);
  // A factory that is declared with `function` passes too.
  if (is.Constructor(x)) typeOf(new x(1)).is<unknown>(true);
  else typeOf(x(1)).is<Date>(true);
}

// deno-lint-ignore no-explicit-any
export function recordsHaveNoKnownMethod(x: string | Record<string, any>) {
  type Whole = typeof x;
  if (!is.PromiseLike(x)) typeOf(x).is<Whole>(true);
  if (!is.Closable(x)) typeOf(x).is<Whole>(true);
  if (!is.ByteWriter(x)) typeOf(x).is<Whole>(true);
  if (!is.Iterator(x)) typeOf(x).is<Whole>(true);
}

export const setOf = <T>(x: Set<T> | Iterable<T>): Set<T> =>
  is.SetLike(x) ? x : new Set(x);
export const lookUp = <K, V>(
  x: Map<K, V> | Iterable<[K, V]>,
  key: K,
): V | undefined => is.MapLike(x) ? x.get(key) : undefined;

export function theirTypesTakeOtherGuards() {
  given<(guard: typeof is.Iterable) => void>()(is.Array);
  given<(guard: typeof is.PromiseLike) => void>()(is.Promise);
  given<(guard: typeof is.Constructor) => void>()(
    given<Predicate<PredicateType<typeof is.Class>>>(),
  );
  given<(guard: typeof is.Class) => void>()(
    given<Predicate<PredicateType<typeof is.Class>>>(),
  );
}
