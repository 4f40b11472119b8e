import type { Readable } from "node:stream";
import { ensure, is } from "@proven/is";
import { given, typeOf } from "../_expect.ts";

ensure(given<unknown>(), is.Url) satisfies URL;
ensure(given<unknown>(), is.Response) satisfies Response;
ensure(given<unknown>(), is.Headers) satisfies Headers;
ensure(given<unknown>(), is.Disposable) satisfies Disposable;
typeOf(ensure(given<unknown>(), is.Buffer).toString("hex")).is<string>(true);

export const destroy = (x: string | Readable) =>
  is.NodeStream(x) ? x.destroy() : x.toUpperCase();
