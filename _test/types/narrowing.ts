// The verbs narrow as `if` does. _test/project/sweep.test.ts tries every guard.
import { as, assert, ensure, is, maybe, validate } from "@proven/is";
import { compile } from "@proven/is/compile";
import * as dotted from "@proven/is/dotted";
import { given, typeOf } from "./_expect.ts";

type Any = ReturnType<typeof JSON.parse>;

export function containers() {
  const strings = is.ArrayOf(is.String);
  typeOf(ensure(given<unknown[]>(), strings)).is<string[]>(true);
  typeOf(ensure(given<Any[]>(), strings)).is<string[]>(true);
  typeOf(ensure(given<string[] | number[]>(), compile(strings))).is<string[]>(
    true,
  );
  typeOf(maybe(given<Map<Any, Any>>(), is.MapOf(is.Number, is.String))).is<
    Map<string, number> | undefined
  >(true);
  const result = validate(given<Set<unknown> | null>(), is.SetOf(is.Number));
  if (result.ok) typeOf(result.value).is<Set<number>>(true);
}

export function guardsWithARuleOfTheirOwn() {
  const list = given<readonly string[] | string>();
  typeOf(ensure(list, as.Readonly(is.Array))).is<readonly string[]>(true);
  typeOf(dotted.ensure.NonEmptyArray(list)).is<readonly [string, ...string[]]>(
    true,
  );
  typeOf(dotted.maybe.Map(given<ReadonlyMap<1, 2> | 3>())).is<
    ReadonlyMap<1, 2> | undefined
  >(true);
  typeOf(ensure(given<string | 0 | null>(), is.Truthy)).is<string>(true);
  typeOf(ensure(given<string | Date>(), is.Falsy)).is<"">(true);
  typeOf(ensure(given<Date | null>(), is.Not(is.Null))).is<Date>(true);
  dotted.assert.Array(list);
  typeOf(list).is<readonly string[]>(true);
}

export function objects() {
  interface Cat {
    kind: "cat";
    lives?: number;
  }
  const pet = given<Cat | { kind: "dog" }>();
  const isCat = is.ObjectOf({ kind: is.LiteralOf("cat") });
  typeOf(ensure(pet, isCat)).is<Cat>(true);
  const isNamed = is.ObjectOf({
    name: as.Optional(is.String),
    kind: is.String,
  });
  typeOf(ensure(given<Cat>(), isNamed).name).is<string | undefined>(true);
  typeOf(ensure(given<{ a: Any }>(), is.ObjectOf({ a: is.Null })).a).is<null>(
    true,
  );
  assert(pet, isCat);
  typeOf(pet).is<Cat>(true);
}

export const present = <X>(x: X | undefined): X => ensure(x, is.Defined);
export const nonNull = <X>(x: X | null): X => {
  assert(x, is.NonNullish);
  return x;
};
export const length = <X>(x: X): number => {
  assert(x, is.String);
  return x.length;
};
export const first = <X>(list: X[]): X => ensure(list, is.NonEmptyArray)[0];
export const head = <X>(list: X[]): X => {
  assert(list, is.NonEmptyArray);
  return list[0];
};
export const items = <X>(x: X[] | null): X[] => ensure(x, is.Array);

export function inALoop(start: unknown) {
  for (let node = start; node;) {
    assert(node, is.ObjectOf({ next: is.Unknown }));
    node = node.next;
  }
}
