import { ensure, is } from "@proven/is";
import { given, typeOf } from "../_expect.ts";

typeOf(ensure(given<unknown>(), is.Url)).is<URL>(true);
typeOf(ensure(given<unknown>(), is.Response)).is<Response>(true);

const node = given<HTMLElement | Text>();
if (is.HtmlElement(node)) typeOf(node).is<HTMLElement>(true);
else typeOf(node).is<Text>(true);
if (!is.ContentEditable(node)) typeOf(node).is<HTMLElement | Text>(true);
