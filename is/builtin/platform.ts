import { subset } from "../../_core/guard/leaf.ts";
import { builtin } from "../../_core/reflect/builtin.ts";
import type { Picking } from "../../_core/types/keeping.ts";
import type { Ambient } from "../../_core/types/ambient.ts";
import type { Methods } from "../../_core/types/methods.ts";
import type { Inexact } from "../../_core/types/inexact.ts";
import type { Predicate } from "../../_core/types/predicate.ts";
import { withMethods } from "./_methods.ts";

/**
 * Accepts a `URL` object.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Url(new URL("https://example.com")));
 * invariant(!is.Url("https://example.com"));
 * ```
 */
export const isUrl: Predicate<Ambient<"URL", { href: string }>> =
  /* @__PURE__ */ builtin("URL", (scope) => scope.URL, "href", "Url");

/**
 * Accepts a `URLSearchParams`.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.UrlSearchParams(new URLSearchParams()));
 * invariant(!is.UrlSearchParams("a=1"));
 * ```
 */
export const isUrlSearchParams: Predicate<
  Ambient<"URLSearchParams", Methods<"get" | "has">>
> = /* @__PURE__ */ builtin(
  "URLSearchParams",
  (scope) => scope.URLSearchParams,
  "has",
  "UrlSearchParams",
);

/**
 * Accepts a `Blob`, which a `File` is too.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Blob(new Blob()));
 * invariant(!is.Blob({ size: 0 }));
 * ```
 */
export const isBlob: Predicate<Ambient<"Blob", { readonly size: number }>> =
  /* @__PURE__ */ builtin("Blob", (scope) => scope.Blob, "size");

/**
 * Accepts a `File`.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.File(new File([], "a")));
 * invariant(!is.File(new Blob()));
 * ```
 */
export const isFile: Predicate<
  Ambient<"File", { readonly name: string; readonly size: number }>
> = /* @__PURE__ */ builtin("File", (scope) => scope.File, "name");

/**
 * Accepts a `FormData`.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.FormData(new FormData()));
 * invariant(!is.FormData(new Map()));
 * ```
 */
export const isFormData: Predicate<
  Ambient<"FormData", Methods<"get" | "has">>
> = /* @__PURE__ */ builtin("FormData", (scope) => scope.FormData, "has");

/**
 * Accepts a `Headers`.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Headers(new Headers()));
 * invariant(!is.Headers({}));
 * ```
 */
export const isHeaders: Predicate<Ambient<"Headers", Methods<"get" | "has">>> =
  /* @__PURE__ */ builtin("Headers", (scope) => scope.Headers, "has");

/**
 * Accepts a `Request`.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Request(new Request("https://example.com")));
 * invariant(!is.Request(new Response()));
 * ```
 */
export const isRequest: Predicate<
  Ambient<"Request", { readonly url: string }>
> = /* @__PURE__ */ builtin("Request", (scope) => scope.Request, "url");

/**
 * Accepts a `Response`.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Response(new Response()));
 * invariant(!is.Response({ status: 200 }));
 * ```
 */
export const isResponse: Predicate<
  Ambient<"Response", { readonly status: number }>
> = /* @__PURE__ */ builtin("Response", (scope) => scope.Response, "status");

/**
 * Accepts a web `ReadableStream`.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.ReadableStream(new ReadableStream()));
 * invariant(!is.ReadableStream(new WritableStream()));
 * ```
 */
export const isReadableStream: Predicate<
  Ambient<"ReadableStream", Methods<"getReader">>
> = /* @__PURE__ */ builtin(
  "ReadableStream",
  (scope) => scope.ReadableStream,
  "locked",
);

/**
 * Accepts a web `WritableStream`.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.WritableStream(new WritableStream()));
 * invariant(!is.WritableStream(new ReadableStream()));
 * ```
 */
export const isWritableStream: Predicate<
  Ambient<"WritableStream", Methods<"getWriter">>
> = /* @__PURE__ */ builtin(
  "WritableStream",
  (scope) => scope.WritableStream,
  "locked",
);

/**
 * Accepts an object with `pipe` and `on` methods, as Node's streams have.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.NodeStream({ pipe() {}, on() {} }));
 * invariant(!is.NodeStream(new ReadableStream()));
 * ```
 */
export const isNodeStream: Predicate<Methods<"pipe" | "on">> =
  /* @__PURE__ */ withMethods("NodeStream", "pipe", "on");

/**
 * Accepts an HTML element of any document.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(!is.HtmlElement({ nodeType: 1 }));
 * ```
 */
export const isHtmlElement: Predicate<
  Ambient<
    "HTMLElement",
    { readonly tagName: string; readonly isContentEditable: boolean }
  >
> = /* @__PURE__ */ builtin(
  "HTMLElement",
  (scope) => scope.HTMLElement,
  "title",
  "HtmlElement",
);

/**
 * Accepts a text node of any document.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(!is.TextNode("text"));
 * ```
 */
export const isTextNode: Predicate<Ambient<"Text", { data: string }>> =
  /* @__PURE__ */ builtin(
    "Text",
    (scope) => scope.Text,
    "wholeText",
    "TextNode",
  );

/**
 * Accepts an HTML element that the user can edit.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(!is.ContentEditable({ isContentEditable: true }));
 * ```
 */
export const isContentEditable: Inexact<
  Ambient<"HTMLElement", { readonly tagName: string }>
> = /* @__PURE__ */ subset(
  "ContentEditable",
  [isHtmlElement],
  (x) => x.isContentEditable,
  { expected: "editable HTMLElement" },
);

/**
 * Accepts an object with a `read` method.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.ByteReader({ read() {} }));
 * invariant(!is.ByteReader({}));
 * ```
 */
export const isByteReader: Predicate<Methods<"read">> =
  /* @__PURE__ */ withMethods("ByteReader", "read");

/**
 * Accepts an object with a `readSync` method.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.ByteReaderSync({ readSync() {} }));
 * invariant(!is.ByteReaderSync({}));
 * ```
 */
export const isByteReaderSync: Predicate<Methods<"readSync">> =
  /* @__PURE__ */ withMethods("ByteReaderSync", "readSync");

/**
 * Accepts an object with a `write` method.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.ByteWriter({ write() {} }));
 * invariant(!is.ByteWriter({}));
 * ```
 */
export const isByteWriter: Predicate<Methods<"write">> =
  /* @__PURE__ */ withMethods("ByteWriter", "write");

/**
 * Accepts an object with a `writeSync` method.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.ByteWriterSync({ writeSync() {} }));
 * invariant(!is.ByteWriterSync({}));
 * ```
 */
export const isByteWriterSync: Predicate<Methods<"writeSync">> =
  /* @__PURE__ */ withMethods("ByteWriterSync", "writeSync");

/**
 * Accepts an object with a `close` method.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Closable({ close() {} }));
 * invariant(!is.Closable({}));
 * ```
 */
export const isClosable: Picking<Methods<"close">, { close(): unknown }> =
  /* @__PURE__ */ withMethods("Closable", "close");
