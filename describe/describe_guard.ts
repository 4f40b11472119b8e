import { type Description, descriptionOf } from "../_core/guard/description.ts";
import { expectedOf } from "../_core/guard/expected.ts";
import type { ArrayForm, Tuple } from "../_core/guard/form.ts";
import { choicesOf, literalText } from "../_core/guard/literal.ts";
import { needPart } from "../_core/guard/part.ts";
import type { AnyGuard, Fields, Predicate } from "../_core/types/predicate.ts";
import { asUnoptional, hasOptional } from "../as/optional.ts";
import { hasReadonly } from "../as/readonly.ts";

/** Shared or endlessly generated guards would otherwise have no end. */
const MAX_PARTS = 5000;
const MAX_NESTING = 100;

/** A text, and whether it needs parentheses inside `[]` or `&`. */
type Text = [text: string, loose?: boolean];
type Show = (guard: AnyGuard, tight?: boolean) => string;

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

function listText(
  members: readonly AnyGuard[],
  isUnion: boolean,
  show: Show,
): Text {
  const text = members.map((member) => show(member, !isUnion)).join(
    isUnion ? " | " : " & ",
  );
  return [text || (isUnion ? "never" : "unknown"), members.length > 1];
}

function arrayText({ item, min, max }: ArrayForm, show: Show): string {
  const each = (tight?: boolean): string =>
    item ? show(item, tight) : "unknown";
  if (min === max) {
    return min > 8
      ? `${each(true)}[${min}]`
      : `[${Array.from({ length: min }, () => each()).join(", ")}]`;
  }
  return min === 1 && max === Infinity
    ? `[${each()}, ...${each(true)}[]]`
    : each(true) + "[]";
}

/** The text of a guard that has no structure to show. */
function leafText(part: Description): Text {
  const { kind, args } = part;
  if (kind === "InstanceOf" || kind === "DirectInstanceOf") {
    return [(args![0] as () => void).name || "object"];
  }
  return args ? [expectedOf(part), true] : [kind];
}

function textOf(part: Description, show: Show, tight?: boolean): Text {
  const { form } = part;
  switch (form.is) {
    case "any":
      return [expectedOf(part)];
    case "type":
      return [form.type];
    case "literal":
      return [choicesOf(form.values.map(literalText)), form.values.length > 1];
    case "string":
    case "number":
    case "opaque":
      return leafText(part);
    case "object": {
      const text = objectText(form.fields, show);
      return [form.strict ? `Strict<${text}>` : text];
    }
    case "array":
      return [arrayText(form, show)];
    case "tuple":
      return [tupleText(form, show)];
    case "record":
      return [
        `Record<${form.key ? show(form.key) : "PropertyKey"}, ${
          show(form.value)
        }>`,
      ];
    case "collection":
      if (form.Class === Set) return [`Set<${show(form.value)}>`];
      return [
        `Map<${form.key ? show(form.key) : "unknown"}, ${show(form.value)}>`,
      ];
    case "optional":
      return form.exact
        ? [show(form.inner, tight)]
        : [show(form.inner) + " | undefined", true];
    case "union":
      return listText(form.members, true, show);
    case "intersection":
      return listText(form.members, false, show);
    case "not":
      return [`Not<${show(form.inner)}>`];
    case "refine":
      return [`Refine<${show(form.inner)}>`];
    case "lazy":
      return [show(form.target(), tight)];
  }
}

/** The text of an alias that shows in a type, though not in the form. */
function spellingOf(
  { kind, args = [] }: Description,
  show: Show,
  tight?: boolean,
): Text | undefined {
  const [first] = args as AnyGuard[];
  if (kind === "ReadonlyOf") return [`Readonly<${show(first!)}>`];
  if (kind === "StrictOf") return [`Strict<${show(first!)}>`];
  if (kind === "Mapped") {
    const result = args[2] as AnyGuard | undefined;
    return [result ? show(result, tight) : `Mapped<${show(first!)}>`];
  }
  if (kind === "Standard") return [kind];
  if (kind === "Readonly") return [show(first!, tight)];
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
  needPart(guard, "describeGuard");
  const open = new Set<AnyGuard>();
  let parts = 0;
  const show: Show = (guard, tight) => {
    if (open.has(guard) || open.size > MAX_NESTING || ++parts > MAX_PARTS) {
      return "…";
    }
    const part = descriptionOf(guard);
    if (!part) return "custom";
    open.add(guard);
    const [text, loose] = spellingOf(part, show, tight) ??
      textOf(part, show, tight);
    open.delete(guard);
    return loose && tight ? `(${text})` : text;
  };
  return show(guard);
}
