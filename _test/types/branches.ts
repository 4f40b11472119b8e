import {
  as,
  type Checked,
  is,
  type Predicate,
  type PredicateType,
} from "@proven/is";
import { given, typeOf } from "./_expect.ts";

export function exactGuardsSubtract() {
  const a = given<string | number>();
  if (is.String(a)) typeOf(a).is<string>(true);
  else typeOf(a).is<number>(true);

  type Cat = { kind: "cat"; lives: number };
  type Dog = { kind: "dog" };
  const pet = given<Cat | Dog>();
  if (is.ObjectOf({ kind: is.LiteralOf("cat") })(pet)) {
    typeOf(pet).is<Cat>(true);
  } else typeOf(pet).is<Dog>(true);
}

export function stringsAndNumbersKeepTheElseBranch() {
  const s = given<string>();
  if (is.Email(s)) s satisfies Checked<string, "Email">;
  else typeOf(s).is<string>(true);
  if (!is.NonEmptyString(s)) typeOf(s).is<string>(true);
  if (!is.StringOf({ minLength: 1 })(s)) typeOf(s).is<string>(true);
  if (!is.Refine(is.String, (s) => s > "a")(s)) typeOf(s).is<string>(true);
  if (!is.LiteralOf(given<string>())(s)) typeOf(s).is<string>(true);
  if (!is.LiteralOneOf(given<string[]>())(s)) typeOf(s).is<string>(true);

  const n = given<number | string>();
  if (is.Integer(n)) n satisfies number;
  else typeOf(n).is<number | string>(true);
  if (!is.InRange(0, 1)(n)) typeOf(n).is<number | string>(true);
  if (!is.Even(n)) typeOf(n).is<number | string>(true);

  const literal = given<"a" | "b" | 1>();
  if (is.Email(literal)) literal satisfies "a" | "b";
  else typeOf(literal).is<"a" | "b" | 1>(true);
}

export function aSecondCheckKeepsItToo() {
  const s = given<string>();
  if (is.StringOf({ minLength: 1 })(s) && !is.StringOf({ maxLength: 5 })(s)) {
    typeOf(s.length).is<number>(true);
  }
  const generic = <S extends string>(value: S) =>
    is.StringOf({ minLength: 1 })(value) ? value.length : value.length;
  generic("a");
  const unconstrained = <X>(value: X) => is.Email(value) ? value.length : 0;
  unconstrained("a");
}

export function containersInheritInexactness() {
  const user = given<{ email: string }>();
  if (!is.ObjectOf({ email: is.Email })(user)) {
    typeOf(user).is<{ email: string }>(true);
  }
  if (!is.StrictOf(is.ObjectOf({ email: is.String }))(user)) {
    typeOf(user).is<{ email: string }>(true);
  }
  if (!is.PartialOf(is.ObjectOf({ email: is.StringOf({}) }))(user)) {
    typeOf(user).is<{ email: string }>(true);
  }
  if (!is.ObjectOf({ email: as.Optional(is.StringOf({})) })(user)) {
    typeOf(user).is<{ email: string }>(true);
  }

  const list = given<string[]>();
  if (is.ArrayOf(is.String, { minLength: 1 })(list)) list satisfies string[];
  else typeOf(list).is<string[]>(true);
  if (!is.ArrayOf(is.UnionOf([is.Uuid, is.StringOf({})]))(list)) {
    typeOf(list).is<string[]>(true);
  }
  if (!is.NonEmpty(list)) typeOf(list).is<string[]>(true);
  if (is.NonEmptyArray(list)) typeOf(list[0]).is<string>(true);
  else typeOf(list).is<string[]>(true);

  const date = given<Date | null>();
  if (is.ValidDate(date)) date.getTime();
  else typeOf(date).is<Date | null>(true);
  const map = given<Map<string, number>>();
  if (is.NonEmptyMap(map)) typeOf(map.get("a")).is<number | undefined>(true);
  else typeOf(map).is<Map<string, number>>(true);
  const fn = given<() => Promise<number>>();
  if (!is.AsyncFunction(fn)) typeOf(fn).is<() => Promise<number>>(true);

  const nullable = given<string | null>();
  if (is.NullableOf(is.Email)(nullable)) {
    // @ts-expect-error: it may still be null
    nullable.length;
  }
}

export function unknownInput() {
  const x = given<unknown>();
  if (is.StrictOf(is.ObjectOf({ a: is.String }))(x)) {
    typeOf(x).is<{ a: string }>(true);
  } else typeOf(x).is<unknown>(true);
  const y = given<unknown>();
  if (!is.Refine(is.Unknown, Boolean)(y)) typeOf(y).is<unknown>(true);
  const z = given<unknown>();
  if (!is.Not(is.String)(z)) {
    // @ts-expect-error: it is not never
    z satisfies number;
  }
  const parsed = JSON.parse("1");
  if (is.Port(parsed)) parsed satisfies number;
  if (is.Port(parsed)) {
    // @ts-expect-error: no longer any
    parsed.length;
  }
}

export function not() {
  const a = given<string | number | null>();
  if (is.Not(is.Null)(a)) typeOf(a).is<string | number>(true);
  else typeOf(a).is<null>(true);
  const b = given<string | number>();
  if (is.Not(is.Email)(b)) {
    // @ts-expect-error: it may still be a string
    b satisfies number;
  } else typeOf(b).is<string | number>(true);
  const c = given<string>();
  if (!is.Not(is.LiteralOf("a"))(c)) typeOf(c).is<string>(true);
  typeOf(given<(string | null)[]>().filter(is.Not(is.Null))).is<string[]>(true);
}

export function presence() {
  const a = given<string | null | undefined>();
  if (is.Defined(a)) typeOf(a).is<string | null>(true);
  else typeOf(a).is<undefined>(true);
  if (is.NotNull(a)) typeOf(a).is<string | undefined>(true);
  typeOf(given<(number | null)[]>().filter(is.NonNullish)).is<number[]>(true);

  const b = given<string | Date | false | null>();
  if (is.Truthy(b)) b satisfies string | Date;
  else typeOf(b).is<string | false | null>(true);
  const c = given<"a" | "" | 1 | null>();
  if (is.Falsy(c)) typeOf(c).is<"" | null>(true);
  else typeOf(c).is<"a" | 1>(true);
  const n = given<number>();
  if (is.Falsy(n)) {
    // @ts-expect-error: it may be NaN
    n satisfies 0;
  } else typeOf(n).is<number>(true);

  const list = given<readonly string[] | string>();
  if (is.Array(list)) typeOf(list).is<readonly string[]>(true);
  else typeOf(list).is<string>(true);
  const x = given<unknown>();
  if (is.Array(x)) typeOf(x).is<unknown[]>(true);
  const parsed = JSON.parse("1");
  if (is.Array(parsed)) typeOf(parsed).is<unknown[]>(true);
  const fn = given<((n: number) => string) | string>();
  if (is.Function(fn)) typeOf(fn).is<(n: number) => string>(true);
  else typeOf(fn).is<string>(true);
}

export function brands() {
  const isUser = is.ObjectOf({ email: is.Email, age: is.Integer });
  const user: PredicateType<typeof isUser> = { email: "a@b.co", age: 3 };
  // @ts-expect-error: an email address is no UUID
  const _id: PredicateType<typeof is.Uuid> = user.email;
  given<PredicateType<typeof is.UuidV4>>() satisfies PredicateType<
    typeof is.Uuid
  >;
  is.Email satisfies Predicate<string>;

  const n = given<number>();
  if (is.Integer(n) && is.Positive(n)) {
    n satisfies PredicateType<typeof is.Integer>;
    n satisfies PredicateType<typeof is.Positive>;
    // @ts-expect-error: that was not checked
    n satisfies PredicateType<typeof is.Port>;
  }
  if (is.Integer(n) && !is.Positive(n)) typeOf(n.toFixed()).is<string>(true);

  const isUserId = as.Brand<"UserId">()(is.String);
  // @ts-expect-error: a strict brand
  const _plain: PredicateType<typeof isUserId> = "u1";
  const s = given<string>();
  if (isUserId(s)) s satisfies PredicateType<typeof isUserId>;
  const isPostId = as.Brand<"PostId">()(is.String);
  // @ts-expect-error: another brand
  given<PredicateType<typeof isPostId>>() satisfies PredicateType<
    typeof isUserId
  >;
  const isRow = is.ObjectOf({ id: as.Brand<"Id">()(as.Optional(is.String)) });
  ({}) satisfies PredicateType<typeof isRow>;
}
