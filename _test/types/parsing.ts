// What parsing takes, and what it gives.
import { as, guardFor, is, type Predicate } from "@proven/is";
import { compile } from "@proven/is/compile";
import { given, typeOf } from "./_expect.ts";
import {
  asDefault,
  asExactOptional,
  asMessage,
  isDeepStrictOf,
  isObjectOf,
  isRefine,
  isRequiredOf,
} from "@proven/is";
import { parse, parserOf, tryParse } from "@proven/is/parse";
import { toParser } from "@proven/is/schema";

const typesOf = <P extends Predicate<unknown>>(guard: P) =>
  toParser(guard)["~standard"].types!;
const inputOf = <P extends Predicate<unknown>>(guard: P) =>
  typesOf(guard).input;

const size = asDefault(is.Number, 10);
const page = is.ObjectOf({ query: is.String, size });
type Page = { query: string; size: number };
type In = { query: string; size?: number | undefined };

export function results() {
  typeOf(parse(given<{ query: "a"; extra: 1 }>(), page)).is<Page>(true);
  const result = tryParse(given<string>(), is.Number);
  if (result.ok) typeOf(result.value).is<number>(true);
  typeOf(typesOf(page).output).is<Page>(true);
  typeOf(typesOf(is.ArrayOf(is.ObjectOf({ page }))).output).is<
    { page: Page }[]
  >(true);
}

export function objects() {
  typeOf(inputOf(is.ObjectOf({ a: is.Null }))).is<{ a: null }>(true);
  typeOf(inputOf(page)).is<In>(true);
  typeOf(inputOf(is.ObjectOf({ page, a: as.Optional(page) }))).is<
    { page: In; a?: In | undefined }
  >(true);
  typeOf(inputOf(is.ObjectOf({ page: asDefault(page, given<Page>()) }))).is<
    { page?: In | undefined }
  >(true);
  typeOf(inputOf(is.StrictOf(page))).is<In>(true);
  typeOf(inputOf(isObjectOf(page.predObj, { strict: true }))).is<In>(true);
  typeOf(inputOf(isDeepStrictOf(page))).is<In>(true);
  typeOf(inputOf(is.ReadonlyOf(page))).is<In>(true);
  typeOf(inputOf(is.RequiredOf(is.PartialOf(page)))).is<In>(true);
  typeOf(inputOf(is.PickOf(page, ["size"]))).is<Pick<In, "size">>(true);
  typeOf(inputOf(is.OmitOf(page, ["size"]))).is<{ query: string }>(true);
  typeOf(inputOf(is.PartialOf(is.ObjectOf({ page })))).is<
    { page?: In | undefined }
  >(true);
  typeOf(inputOf(guardFor<Page>()(page.predObj))).is<In>(true);
}

export function containers() {
  typeOf(inputOf(is.ArrayOf(page))).is<In[]>(true);
  typeOf(inputOf(is.ArrayOf(page, { maxLength: 1 }))).is<In[]>(true);
  typeOf(inputOf(is.NonEmptyArrayOf(page))).is<[In, ...In[]]>(true);
  typeOf(inputOf(is.TupleOf([is.Null, page], is.ArrayOf(page)))).is<
    [null, In, ...In[]]
  >(true);
  typeOf(inputOf(is.UniformTupleOf(2, page))).is<[In, In]>(true);
  typeOf(inputOf(is.ParametersOf([page]))).is<[In]>(true);
  typeOf(inputOf(is.SetOf(page))).is<Set<In>>(true);
  typeOf(inputOf(is.MapOf(page, is.String))).is<Map<string, In>>(true);
  typeOf(inputOf(is.RecordOf(page, is.String))).is<Record<string, In>>(true);
  const key = is.LiteralOf("a");
  typeOf(inputOf(is.RecordOf(page, key))).is<{ a?: In }>(true);
  typeOf(inputOf(isRequiredOf(is.RecordOf(page, key)))).is<{ a: In }>(true);
  typeOf(inputOf(isRequiredOf(is.RecordOf(size, key)))).is<
    { a?: number | undefined }
  >(true);
}

export function logic() {
  typeOf(inputOf(is.UnionOf([page, is.String]))).is<In | string>(true);
  typeOf(inputOf(is.IntersectionOf([page, is.ObjectOf({ a: is.Null })]))).is<
    In & { a: null }
  >(true);
  typeOf(inputOf(is.NullableOf(page))).is<In | null>(true);
  typeOf(inputOf(isRefine(page, (p) => p.size > 0))).is<In>(true);
  typeOf(inputOf(is.Lazy(() => compile(page)))).is<In>(true);
}

export function underOtherMarks() {
  typeOf(inputOf(as.Brand<"Page">()(page))).is<In>(true);
  typeOf(inputOf(is.ObjectOf({
    a: as.Readonly(size),
    b: asDefault(as.Readonly(is.Number), 1),
    c: asMessage(size, "no size"),
    d: as.Unoptional(asDefault(as.Optional(is.Number), 1)),
    e: as.Unoptional(asExactOptional(size)),
    f: as.Brand<"Size">()(size),
    g: is.Refine(size, (n) => n > 0),
    h: as.Unreadonly(asDefault(as.Readonly(is.Number), 1)),
  }))).is<
    {
      [K in "a" | "b" | "c" | "d" | "e" | "f" | "g" | "h"]?: number | undefined;
    }
  >(true);
}

export function textInput() {
  const guard = is.ObjectOf({
    page: size,
    at: is.Date,
    ids: is.ArrayOf(is.Port),
    sort: is.LiteralOf("asc"),
  });
  const { input, output } = toParser(guard, { from: "text" })["~standard"]
    .types!;
  ({
    page: "2",
    at: "2031-04-03",
    ids: ["80", 443],
    sort: "asc",
  }) satisfies typeof input;
  // @ts-expect-error: a string is not converted
  ({ at: "", ids: [], sort: "up" }) satisfies typeof input;
  typeOf(output.page).is<number>(true);
  // @ts-expect-error: only text is converted
  ({ at: "", ids: [], sort: "asc" }) satisfies ReturnType<
    typeof inputOf<typeof guard>
  >;
}

// `parserOf` gives what `parse` does, and takes what `toParser` does.
{
  const isQuery = is.ObjectOf({ q: is.String, page: as.Default(is.Number, 1) });
  const parseQuery = parserOf(isQuery);
  typeOf(parseQuery(given<unknown>())).is<{ q: string; page: number }>(true);
  const sent = inputOf(isQuery),
    posted = toParser(isQuery, { from: "form" })["~standard"].types!.input;
  typeOf(parseQuery["~standard"].types!.input).is<typeof sent>(true);
  typeOf(parserOf(isQuery, { from: "form" })["~standard"].types!.input).is<
    typeof posted
  >(true);
  typeOf(given<unknown[]>().map(parserOf(is.String))).is<string[]>(true);
  // @ts-expect-error: there is no such source.
  parserOf(isQuery, { from: "json" });
}
