import type { StringForm } from "../_core/guard/form.ts";
import { type Format, FORMATS } from "./_formats.ts";
import { defined, finite, type Schema } from "./_keywords.ts";
import type { Writing } from "./_writing.ts";

/** A pattern of ours as text. JSON Schema has no flags, so each letter becomes both cases. */
function sourceOfOwn({ source, ignoreCase }: RegExp): string {
  if (!ignoreCase) return source;
  return source.replace(
    /\\.|[a-z]/gi,
    (char) => char[1] ? char : `[${char.toUpperCase()}${char.toLowerCase()}]`,
  );
}

/** Whether the readers of the schema would take a user's pattern to mean the same. */
function isUnderstood(
  { source, flags }: RegExp,
  { target, isPortable }: Writing,
): boolean {
  const escapes: string[] = source.match(/\\./g) ?? [],
    rest = source.replace(/\\./g, "_");
  // Validators read a pattern with the `u` flag and no other; OpenAPI 3.0 knows not even that.
  if (!/^d?g?u?$/.test(flags)) return false;
  // These escapes mean something else without that flag.
  if (
    /\\[pPu]\{/.test(source.replaceAll("\\\\", "_")) &&
    (target === "openapi-3.0" || !flags.includes("u"))
  ) return false;
  if (
    isPortable &&
    (/\(\?<?[=!]/.test(rest) || escapes.some((escape) => /[1-9k]/.test(escape)))
  ) return false;
  try {
    return !!new RegExp(source, "u");
  } catch {
    return false;
  }
}

function escaped(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&");
}

function formatSchema(
  { format, pattern, test }: StringForm,
  base: Schema,
  w: Writing,
): Schema {
  const own = pattern && sourceOfOwn(pattern);
  const known: Format = FORMATS[format!]?.(own, test) ??
    { schema: own ? { pattern: own } : {}, isLoose: !own };
  if (known.isLoose) return w.inexact(() => ({ ...base, ...known.schema }));
  // Where formats go unchecked, `not` of one would refuse every string.
  const said = w.isNegated
    ? { ...known.certain ?? known.schema, format: undefined }
    : known.schema;
  return defined({ ...base, ...said });
}

export function stringSchema(form: StringForm, w: Writing): Schema {
  const { minLength, maxLength, pattern, startsWith, endsWith, includes } =
    form;
  const base = defined({
    type: "string",
    minLength,
    maxLength: finite(maxLength),
  });
  if (form.format) return formatSchema(form, base, w);
  const isExact = !pattern || isUnderstood(pattern, w);
  const [first, ...more] = [
    isExact && pattern?.source,
    startsWith && "^" + escaped(startsWith),
    endsWith && escaped(endsWith) + "$",
    includes && escaped(includes),
  ].filter(Boolean);
  const allOf = more.length
    ? more.map((pattern) => ({ type: "string", pattern }))
    : undefined;
  const schema = defined({ ...base, pattern: first, allOf });
  return isExact ? schema : w.inexact(() => schema);
}
