import { checkOf } from "../_core/guard/build.ts";
import {
  type Description,
  descriptionOf,
  type Tuple,
} from "../_core/guard/description.ts";
import { literalText } from "../_core/guard/literal.ts";
import type { AnyGuard, Fields, Predicate } from "../_core/types/predicate.ts";
import { asUnoptional, hasOptional } from "../as/optional.ts";
import { hasReadonly } from "../as/readonly.ts";

/** Shared or endlessly generated guards would otherwise have no end. */
const MAX_PARTS = 5000;
const MAX_NESTING = 100;

/** A text, and whether it needs parentheses inside `[]` or `&`. */
type Text = [text: string, loose?: boolean];
type Show = (guard: unknown, tight?: boolean) => string;

function objectText(fields: Fields, show: Show): string {
  const lines = Reflect.ownKeys(fields).map((key) => {
    const field = fields[key]!;
    const name = typeof key === "symbol"
      ? `[${String(key)}]`
      : /^[a-z_$][\w$]*$/i.test(key)
      ? key
      : JSON.stringify(key);
    return `${hasReadonly(field) ? "readonly " : ""}${name}${
      hasOptional(field) ? "?" : ""
    }: ${show(asUnoptional(field))}`;
  });
  return lines.length ? `{ ${lines.join("; ")} }` : "{}";
}

const tupleText = ({ head, required, rest, tail }: Tuple, show: Show): string =>
  `[${
    [
      ...head.map((guard, i) =>
        i < required ? show(guard) : show(asUnoptional(guard), true) + "?"
      ),
      ...rest ? ["..." + show(rest, true)] : [],
      ...tail.map((guard) => show(guard)),
    ].join(", ")
  }]`;

function textOf(
  { kind, args, expected, values, tuple }: Description,
  show: Show,
): Text {
  const [first, second] = args ?? [];
  const list = (separator: string, tight: boolean): Text => [
    (first as AnyGuard[]).map((member) => show(member, tight)).join(
      separator,
    ) || (tight ? "unknown" : "never"),
    (first as AnyGuard[]).length > 1,
  ];
  if (values) {
    return [values.map(literalText).join(" | ") || "never", values.length > 1];
  }
  if (tuple) return [tupleText(tuple, show)];
  switch (kind) {
    case "ObjectOf":
      return [objectText(first as Fields, show)];
    case "ArrayOf":
      return [show(first, true) + "[]"];
    case "UniformTupleOf":
      return [
        (first as number) > 8
          ? `${show(second, true)}[${first}]`
          : `[${Array(first as number).fill(show(second)).join(", ")}]`,
      ];
    case "NonEmptyArrayOf":
      return [`[${show(first)}, ...${show(first, true)}[]]`];
    case "Array":
      return ["unknown[]"];
    case "UnionOf":
      return list(" | ", false);
    case "IntersectionOf":
      return list(" & ", true);
    case "Optional":
      return [show(first) + " | undefined", true];
    case "RecordOf":
    case "RecordObjectOf":
      return [
        `Record<${second ? show(second) : "PropertyKey"}, ${show(first)}>`,
      ];
    case "MapOf":
      return [`Map<${second ? show(second) : "unknown"}, ${show(first)}>`];
    case "SetOf":
    case "StrictOf":
    case "ReadonlyOf":
    case "Not":
    case "Refine":
      return [`${kind.replace("Of", "")}<${show(first)}>`];
    case "InstanceOf":
    case "DirectInstanceOf":
      return [(first as () => void).name || "object"];
  }
  return args ? [expected!, true] : [expected ? kind : kind.toLowerCase()];
}

/**
 * Returns a guard as TypeScript-like text, with `…` where it recurses.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { as, describeGuard, is } from "@proven/is";
 *
 * const isPost = is.ObjectOf({
 *   id: is.Number,
 *   tags: as.Optional(is.ArrayOf(is.String)),
 * });
 * assertEquals(describeGuard(isPost), "{ id: number; tags?: string[] }");
 * ```
 */
export function describeGuard(guard: Predicate<unknown>): string {
  checkOf(guard, "describeGuard");
  const open = new Set<unknown>();
  let parts = 0;
  const show: Show = (part, tight) => {
    const description = descriptionOf(part as AnyGuard);
    if (!description) return "custom";
    if (open.has(part) || open.size > MAX_NESTING || ++parts > MAX_PARTS) {
      return "…";
    }
    open.add(part);
    const other =
      /^(Readonly|UniformTuple|NonEmptyArray)Of$/.test(description.kind)
        ? undefined
        : description.same ?? description.target?.();
    const [text, loose] = other
      ? [show(other, tight)]
      : textOf(description, show);
    open.delete(part);
    return loose && tight ? `(${text})` : text;
  };
  return show(guard);
}
