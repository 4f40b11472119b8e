import { descriptionOf, type Tuple } from "../_core/guard/description.ts";
import type { AnyGuard, Fields } from "../_core/types/predicate.ts";
import { fieldsOf } from "../is/object/_object_guard.ts";
import { itemOf, itemsOf } from "../is/list/_tuple.ts";
import { noUnknownKeysFor } from "../is/object/_unknown_keys.ts";

/** What one generated function is written with. */
export interface Writer {
  /** The name under which the code sees `value`. */
  constant(value: unknown): string;
  /** A name for a new variable. */
  variable(): string;
  /** Whether the test for `guard` is one short expression. */
  isSimple(guard: AnyGuard): boolean;
  /** Statements that return false unless `guard` accepts the variable `v`. */
  require(guard: AnyGuard, v: string): string;
}

/** Up to this many keys, comparing with each beats looking one up. */
const MAX_COMPARED = 12;

export const notObject = (v: string): string =>
  `(typeof ${v} !== "object" && typeof ${v} !== "function" || ${v} === null)`;

function read(w: Writer, guard: AnyGuard, place: string): string {
  const v = w.variable();
  return `{ const ${v} = ${place}; ${w.require(guard, v)} }\n`;
}

const objectSteps = (w: Writer, fields: Fields, x: string): string =>
  `if (${notObject(x)} || Array.isArray(${x})) return false;\n` +
  Reflect.ownKeys(fields).map((key) =>
    read(w, fields[key]!, `${x}[${w.constant(key)}]`)
  ).join("");

function noOtherKeys(w: Writer, fields: Fields, x: string): string {
  const exactly = `if (!${
    w.constant(noUnknownKeysFor(fields))
  }(${x})) return false;\n`;
  if (Object.getOwnPropertySymbols(fields).length) return exactly;
  const keys = Object.keys(fields);
  const declared = keys.length <= MAX_COMPARED
    ? keys.map((key) => `key === ${w.constant(key)}`).join(" || ") || "false"
    : `key === ${w.constant(keys)}[i++] || ${
      w.constant(new Set(keys))
    }.has(key)`;
  // `for...in` makes no list, but it sees inherited keys too, so it can only say yes.
  return `strict: { quick: try { let i = 0; for (const key in ${x}) if (!(${declared})) break quick; break strict; } catch {}\n${exactly} }`;
}

/** The steps for an array whose middle, if it has one, is any number of `item`. */
function arraySteps(
  w: Writer,
  { head, required, tail }: Omit<Tuple, "rest">,
  item: AnyGuard | undefined,
  min: number,
  max: number,
  x: string,
): string {
  const length = w.variable(), i = w.variable(), label = w.variable();
  const end = tail.length ? `${length} - ${tail.length}` : length;
  return [
    `if (!Array.isArray(${x})) return false; const ${length} = ${x}.length; `,
    min ? `if (${length} < ${w.constant(min)}) return false;` : "",
    max < Infinity ? `if (${length} > ${w.constant(max)}) return false;` : "",
    `${label}: {`,
    ...head.map((guard, at) =>
      (at < required ? "" : `if (!(${length} > ${at})) break ${label}; `) +
      read(w, guard, `${x}[${at}]`)
    ),
    // On short arrays, a loop that tests at its end is a little quicker.
    item
      ? `if (${end} > ${head.length}) { let ${i} = ${head.length}; do ${
        read(w, item, `${x}[${i}]`)
      } while (++${i} < ${end}); }`
      : "",
    "}",
    ...tail.map((guard, at) =>
      read(w, guard, `${x}[${length} - ${tail.length - at}]`)
    ),
  ].join("\n");
}

/** Statements that return false unless `guard` accepts `x`, for the kinds that are a row of demands. */
export function stepsOf(
  w: Writer,
  guard: AnyGuard,
  x: string,
): string | undefined {
  const { kind, args = [], tuple } = descriptionOf(guard) ?? {};
  const first = args[0] as AnyGuard & AnyGuard[] & Fields;
  if (tuple) {
    const { head, required, rest, tail } = tuple, item = rest && itemOf(rest);
    return rest && !item ? undefined : arraySteps(
      w,
      tuple,
      item,
      required + tail.length,
      item ? Infinity : head.length,
      x,
    );
  }
  switch (kind) {
    case "ObjectOf":
      return objectSteps(w, first, x);
    case "StrictOf":
      return w.require(first, x) + noOtherKeys(w, fieldsOf(guard)!, x);
    case "ArrayOf": {
      const [item, min = 0, max = 0] = itemsOf(guard) ?? [];
      if (!item) return;
      // Lists of primitives are often short, and then entering a loop costs more than the tests.
      const head = w.isSimple(item) ? [item, item] : [];
      return arraySteps(w, { head, required: 0, tail: [] }, item, min, max, x);
    }
    case "Optional":
      return `if (${x} !== undefined) { ${w.require(first, x)} }`;
    case "IntersectionOf":
      return first.map((member) => w.require(member, x)).join("\n");
  }
}
