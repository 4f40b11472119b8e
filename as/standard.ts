import type { Step } from "../_core/explain/step.ts";
import type { Converted } from "../_core/guard/conversion.ts";
import type { Foreign } from "../_core/guard/form.ts";
import { buildNamed } from "../_core/guard/named.ts";
import { need } from "../_core/guard/need.ts";
import { peek } from "../_core/reflect/unreadable.ts";
import type { ParseOnly } from "../_core/types/parse_only.ts";
import type { AnyGuard } from "../_core/types/predicate.ts";
import { converting } from "./_convert.ts";
import { parseOnly } from "./_parse_only.ts";
import { lowerStandard } from "./nodes/_standard.ts";

/**
 * What `as.Standard` needs of a Standard Schema.
 *
 * ```ts
 * import { is, type StandardPart } from "@proven/is";
 * import { toValidator } from "@proven/is/schema";
 *
 * const schema: StandardPart<string, string> = toValidator(is.String);
 * ```
 * @ignore
 */
export interface StandardPart<T, Input> {
  /** What the specification defines. */
  readonly "~standard": {
    readonly version: 1;
    readonly validate: (value: unknown) => unknown;
    readonly types?: { readonly input: Input; readonly output: T } | undefined;
  };
}

interface ForeignIssue {
  message: string;
  path?: Iterable<unknown>;
}

type Side = "input" | "output";

/** The specification's properties, with those of Standard JSON Schema. */
interface Properties {
  validate(x: unknown): { value?: unknown; issues?: Iterable<ForeignIssue> };
  jsonSchema?: Record<Side, (options: object) => Record<string, unknown>>;
}

const EXPECTED = "a value that the schema accepts";

const NOT_ASYNC = "a schema that is not async";

/** The keys of a path, up to one that is no property key, such as that of an item of a set. */
function keysOf(segments: Iterable<unknown>): PropertyKey[] {
  const keys: PropertyKey[] = [];
  for (const segment of segments) {
    const key = typeof segment === "object" ? peek(segment, "key") : segment;
    if (!["string", "number", "symbol"].includes(typeof key)) break;
    keys.push(key as PropertyKey);
  }
  return keys;
}

function faultOf({ message, path }: ForeignIssue, x: unknown): Step {
  const keys = keysOf(path ?? []);
  return {
    code: "custom",
    path: keys,
    expected: EXPECTED,
    reason: `${message}`,
    value: keys.reduce(peek, x),
  };
}

function validate(standard: Properties, x: unknown): Converted {
  const result = standard.validate(x);
  if (typeof peek(result, "then") === "function") {
    // Nobody waits for it, so its rejection would go unhandled.
    Promise.resolve(result).catch(() => {});
    need(false, "Standard", `${NOT_ASYNC}, and whose functions do not throw`);
  }
  need(
    typeof result === "object" && result,
    "Standard",
    "a schema that gives { value } or { issues }",
  );
  if (!result.issues) return { value: result.value, fault: undefined };
  const [fault = { code: "custom", expected: EXPECTED } as Step, ...more] =
    Array.from(result.issues, (issue) => faultOf(issue, x));
  return { fault, more };
}

function schemaOf(
  standard: Properties,
  side: Side,
  options: object,
): Record<string, unknown> | undefined {
  try {
    return standard.jsonSchema?.[side](options);
  } catch {
    // That is how a library says that it has none.
    return undefined;
  }
}

/** Only its JSON Schema tells which keys a schema declares, and so how it spells a header. */
function namesIn(standard: Properties): string[] {
  const schema = schemaOf(standard, "input", {
    target: "draft-2020-12",
    libraryOptions: { unrepresentable: "any" },
  });
  return Object.keys(schema?.properties ?? {});
}

/**
 * Has `parse` hand the value to a synchronous Standard Schema, such as one of
 * Zod, Valibot or ArkType. It is for `parse` alone.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { as, is } from "@proven/is";
 * import { parse, parserOf } from "@proven/is/parse";
 *
 * const schema = parserOf(as.Trimmed(is.String)); // or z.string().trim()
 * assertEquals(parse({ name: " Ada " }, is.ObjectOf({ name: as.Standard(schema) })), { name: "Ada" });
 * ```
 */
export function asStandard<T, Input>(
  schema: StandardPart<T, Input>,
): ParseOnly<T, Input> {
  const kind = "Standard", standard = peek(schema, "~standard") as Properties;
  need(
    peek(standard, "version") === 1 && typeof standard.validate === "function",
    kind,
    "a Standard Schema of version 1",
  );
  // Valibot says so beforehand.
  need(peek(schema, "async") !== true, kind, NOT_ASYNC);
  const convert = (x: unknown): Converted => validate(standard, x);
  const foreignFor = (side: Side): Foreign => ({
    part: () => source,
    names: () => namesIn(standard),
    jsonSchema: (options) => schemaOf(standard, side, options),
  });
  const about = { kind, args: [schema], expected: EXPECTED };
  const source: AnyGuard = buildNamed({
    ...about,
    form: { is: "opaque", custom: true, foreign: foreignFor("input") },
    check: (x) => !convert(x).fault,
  });
  const finished = buildNamed<AnyGuard>({
    ...about,
    form: { is: "opaque", source, foreign: foreignFor("output") },
    ...parseOnly("as.Standard", "write this part as a guard"),
  });
  return converting(kind, finished, {
    is: "from",
    isFinal: true,
    source,
    convert,
    lower: lowerStandard,
  });
}
