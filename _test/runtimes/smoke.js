// What every runtime must get right. It uses all but `compile`, and so generates no code.
import { getMetadata, is, normalize, validate } from "../../dist/esm/mod.js";
import { ensure } from "../../dist/esm/dotted/mod.js";
import { toJsonSchema } from "../../dist/esm/schema/mod.js";

export const isTree = is.StrictOf(
  is.ObjectOf({ id: is.Port, children: is.ArrayOf(is.Lazy(() => isTree)) }),
);

/** The names of the checks that do not hold. */
export function failures() {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  const deep = (levels) =>
    Array.from({ length: levels }).reduce(
      (tree) => ({ id: 1, children: [tree] }),
      { id: 1, children: [] },
    );
  const instances = {
    Url: new URL("https://example.com"),
    UrlSearchParams: new URLSearchParams(),
    Blob: new Blob([]),
    File: new File([], "a"),
    FormData: new FormData(),
    Headers: new Headers(),
    Request: new Request("https://example.com"),
    Response: new Response(),
    ReadableStream: new ReadableStream(),
    WritableStream: new WritableStream(),
    Map: new Map(),
    Uint8Array: new Uint8Array(),
  };
  const checks = {
    message: validate({ id: -1, children: [] }, isTree).issues[0].message ===
      "id: expected integer from 0 to 65535, got number",
    deep: isTree(deep(1000)) &&
      validate(deep(100_000), isTree).issues[0].code === "too_deep",
    revoked: Object.values(is).filter(getMetadata).every((guard) =>
      typeof guard(proxy) === "boolean"
    ),
    dotted: ensure.Email("a@b.co") === "a@b.co",
    normalize: normalize.Url("HTTP://A.co") === "http://a.co/",
    schema: toJsonSchema(isTree).properties.children.items.$ref === "#",
  };
  for (const [name, instance] of Object.entries(instances)) {
    checks[name] = is[name](instance) && !is[name]({}) &&
      !is[name](Object.create(Object.getPrototypeOf(instance)));
  }
  return Object.keys(checks).filter((name) => !checks[name]);
}
