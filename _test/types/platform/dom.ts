import { ensure, is } from "@proven/is";
import { parserOf } from "@proven/is/parse";
import { toParser } from "@proven/is/schema";
import { given, typeOf } from "../_expect.ts";

typeOf(ensure(given<unknown>(), is.Url)).is<URL>(true);
typeOf(ensure(given<unknown>(), is.Response)).is<Response>(true);

const node = given<HTMLElement | Text>();
if (is.HtmlElement(node)) typeOf(node).is<HTMLElement>(true);
else typeOf(node).is<Text>(true);
if (!is.ContentEditable(node)) typeOf(node).is<HTMLElement | Text>(true);

// A form's parser takes a whole form, while a form library still infers its fields.
interface Schema<Input> {
  readonly "~standard": {
    readonly version: 1;
    readonly types?: { readonly input: Input } | undefined;
  };
}
declare function valuesOf<Input>(schema: Schema<Input>): Input;

const isNamed = is.ObjectOf({ name: is.String });
const bound = parserOf(isNamed, { from: "form" });
const parser = toParser(isNamed, { from: "form" });
type Sent = NonNullable<typeof parser["~standard"]["types"]>["input"];
[new FormData(), new URLSearchParams(), { name: "" }] satisfies Sent[];
typeOf(given<Sent>().name).is<string | undefined>(true);
typeOf([valuesOf(bound).name, valuesOf(parser).name]).is<string[]>(true);
parser satisfies Schema<{ name: string }>;
