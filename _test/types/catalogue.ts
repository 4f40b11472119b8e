import { ensure, is } from "@proven/is";
import { given, typeOf } from "./_expect.ts";

const x = given<unknown>();

enum Level {
  Low,
  High,
}

export function objects() {
  ensure(x, is.EnumOf(Level)) satisfies Level;
  typeOf(ensure(x, is.KeyOf({ a: 1, 2: 1 }))).is<"a" | 2 | "2">(true);
  typeOf(ensure(x, is.ValueOf(["a", "b"]))).is<"a" | "b">(true);
  typeOf(ensure(x, is.HasKey("a", "b")).b).is<unknown>(true);
  // @ts-expect-error: only one of the two was checked
  ensure(x, is.HasKey(given<"a" | "b">())).b;
  typeOf(ensure(x, is.Like({ pair: ["", 0], list: [] }))).is<
    { pair: [string, number]; list: unknown[] }
  >(true);
  typeOf(ensure(x, is.EqualTo({ a: 1 }))).is<{ a: number }>(true);
  typeOf(ensure(x, is.NonEmptyArrayOf(is.String))).is<[string, ...string[]]>(
    true,
  );

  const pending = given<Promise<number> | number>();
  if (is.Promise(pending)) typeOf(pending).is<Promise<number>>(true);
  else typeOf(pending).is<number>(true);
  const object = given<{ a: number }>();
  if (!is.EqualTo({ a: 1 })(object)) typeOf(object).is<{ a: number }>(true);
  if (!is.HasOwn("a")(object)) typeOf(object).is<{ a: number }>(true);
  if (!is.JsonValue(object)) typeOf(object).is<{ a: number }>(true);
  const text = given<string>();
  if (!is.StringObject(text)) typeOf(text).is<string>(true);
}

export function iterationAndBinary() {
  const items = given<Set<string> | number>();
  if (is.Iterable(items)) typeOf(items).is<Set<string>>(true);
  else typeOf(items).is<number>(true);
  const bytes = given<Uint8Array | string>();
  if (is.Uint8Array(bytes)) typeOf(bytes).is<Uint8Array>(true);
  else typeOf(bytes).is<string>(true);
  if (!is.Buffer(bytes)) typeOf(bytes).is<Uint8Array | string>(true);
  typeOf(ensure(x, is.Float16Array).length).is<number>(true);
}

// These hold whichever platform's types are present.
export function platform() {
  typeOf(ensure(x, is.Url).href).is<string>(true);
  typeOf(ensure(x, is.Response).status).is<number>(true);
  typeOf(ensure(x, is.File).name).is<string>(true);
  typeOf(ensure(x, is.HtmlElement).tagName).is<string>(true);
  ensure(x, is.Buffer) satisfies Uint8Array;
  const body = given<string | number>();
  if (!is.Blob(body)) typeOf(body).is<string | number>(true);
}
