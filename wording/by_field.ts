import { placeOf } from "../_core/explain/place.ts";
import { need } from "../_core/guard/need.ts";
import { obtain } from "../_core/guard/obtain.ts";

function nameOf(path: readonly PropertyKey[]): string {
  return path.map((key, i) =>
    typeof key === "number" ? `[${key}]` : (i ? "." : "") + String(key)
  ).join("");
}

/** A verb starts its message with the path, after any `name`. An adapter does not. */
function withoutPlace(message: string, path: readonly PropertyKey[]): string {
  if (!path.length) return message;
  const place = placeOf(path) + ": ";
  if (message.startsWith(place)) return message.slice(place.length);
  const afterName = placeOf(path, "$").slice(1) + ": ";
  const start = message.indexOf(afterName);
  return start > 0 && !message.slice(0, start).includes(": ")
    ? message.slice(start + afterName.length)
    : message;
}

/**
 * Groups the messages of any verb's or adapter's issues, without their paths,
 * under the name that a form gives each field; `""` is the whole value.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { is, validate } from "@proven/is";
 * import { byField, plainEnglish } from "@proven/is/wording";
 *
 * const isUser = is.ObjectOf({ home: is.ObjectOf({ zip: is.String }) });
 * const result = validate({ home: {} }, isUser, { wording: plainEnglish });
 * assertEquals(byField(result.ok ? [] : result.issues), { "home.zip": ["Is required"] });
 * ```
 */
export function byField(
  issues: readonly {
    readonly message: string;
    readonly path?:
      | readonly (PropertyKey | { readonly key: PropertyKey })[]
      | undefined;
  }[],
): Record<string, string[]> {
  need(Array.isArray(issues as unknown), "byField", "a list of issues");
  const fields = new Map<string, Set<string>>();
  for (const { message, path = [] } of issues) {
    const keys = path.map((step) => typeof step === "object" ? step.key : step);
    obtain(fields, nameOf(keys), () => new Set()).add(
      withoutPlace(message, keys),
    );
  }
  // Unlike an assignment, this makes `__proto__` a key like any other.
  return Object.fromEntries(
    Array.from(fields, ([name, messages]) => [name, [...messages]]),
  );
}
