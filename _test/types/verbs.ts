import {
  assert,
  type Asserter,
  assertNever,
  ensure,
  invariant,
  is,
  maybe,
  normalize,
  validate,
} from "@proven/is";
import { compile } from "@proven/is/compile";
import * as dotted from "@proven/is/dotted";
import * as members from "@proven/is/is";
import { given, typeOf } from "./_expect.ts";

export function verbs() {
  const x = given<unknown>();
  typeOf(maybe(x, members.String)).is<string | undefined>(true);
  typeOf(ensure(JSON.parse("1"), is.Number)).is<number>(true);
  const result = validate(x, is.Number);
  if (result.ok) typeOf(result.value).is<number>(true);
  else typeOf(result.issues[0].path).is<PropertyKey[]>(true);
  assert(x, is.String);
  typeOf(x).is<string>(true);

  const env = given<string | undefined>();
  typeOf(ensure(env, is.Defined)).is<string>(true);
  typeOf(ensure(env, is.NonNullish)).is<string>(true);
  ensure(env, is.Truthy) satisfies string;
  typeOf(ensure(given<readonly string[] | null>(), is.Array)[0]!).is<string>(
    true,
  );
  typeOf(ensure(given<((n: number) => string) | null>(), is.Function)(1)).is<
    string
  >(true);
  invariant(env);
  typeOf(env).is<string>(true);

  const assertName: Asserter<string> = (value) => assert(value, is.String);
  const y = given<unknown>();
  assertName(y);
  typeOf(y).is<string>(true);

  // @ts-expect-error: a case is left
  assertNever(given<"a">());
  typeOf(normalize.Duration("01:00")).is<number>(true);
  // @ts-expect-error: no such template
  normalize.Date("", ["DD.MM.YYYY"]);
}

export function dottedVerbs() {
  const x = given<unknown>();
  dotted.ensure.Port(x, { name: "port" }) satisfies number;
  dotted.maybe.Email(x) satisfies string | undefined;
  typeOf(dotted.ensure(x, is.Null)).is<null>(true);
  typeOf(dotted.ensure.Defined(given<string | undefined>())).is<string>(true);
  dotted.assert.String(x);
  typeOf(x).is<string>(true);
  const y = given<unknown>();
  dotted.assert(y, is.Number);
  typeOf(y).is<number>(true);
  // @ts-expect-error: a builder is no guard
  dotted.assert.ArrayOf;
}

export function compiled() {
  const isPoint = is.ObjectOf({ x: is.Integer });
  typeOf(compile(isPoint)).is<typeof isPoint>(true);
}

export function overloadsLetNoClaimThrough() {
  const x = given<unknown>();
  // @ts-expect-error: any string may pass
  ensure<"a">(x, is.Email);
  // @ts-expect-error: the items are not checked
  ensure<string[]>(x, is.Array);
  // @ts-expect-error: the items are not checked
  ensure<[string]>(x, is.NonEmptyArray);
  // @ts-expect-error: more than strings pass
  ensure<string>(x, is.Defined);
  // @ts-expect-error: more than strings pass
  ensure<string>(x, is.Truthy);
  // @ts-expect-error: more than strings pass
  ensure<string>(x, is.Not(is.Null));
}
