import { type Description, descriptionOf } from "../_core/guard/description.ts";
import type { AnyGuard } from "../_core/types/predicate.ts";
import { isHostname } from "../is/format/host.ts";
import { TIME, TIMESTAMP } from "../is/format/time.ts";
import { isUuid } from "../is/format/uuid.ts";
import type { StringOptions } from "../is/value/string_of.ts";
import { defined, finite, type Schema } from "./_keywords.ts";

/** The standard `format` of a guard. Its `pattern` adds what validators often let through. */
const FORMATS: Record<string, string> = {
  Email: "email",
  Hostname: "hostname",
  Ipv4: "ipv4",
  Ipv6: "ipv6",
  IsoDate: "date",
  IsoDateTime: "date-time",
  IsoDuration: "duration",
  IsoTime: "time",
  IsoTimestamp: "date-time",
  Uri: "uri",
  Uuid: "uuid",
};

/** A pattern of ours as text. JSON Schema has no flags, so each letter becomes both cases. */
const textOf = ({ source, ignoreCase }: RegExp): string =>
  ignoreCase
    ? source.replace(
      /\\.|[a-z]/gi,
      (char) => char[1] ? char : `[${char.toUpperCase()}${char.toLowerCase()}]`,
    )
    : source;

const unanchored = (guard: AnyGuard): string =>
  descriptionOf(guard)!.pattern!.source.slice(1);

function patternOf({ kind, pattern }: Description): string | undefined {
  if (pattern) return textOf(pattern);
  if (/^UuidV\d$/.test(kind)) {
    return `^(?=.{14}${kind.at(-1)}.{4}[89abAB])${unanchored(isUuid)}`;
  }
  switch (kind) {
    case "Base64":
      return "^([\\da-zA-Z+/]{4})*([\\da-zA-Z+/]{2}[\\da-zA-Z+/=]=)?$";
    case "Email":
      return `^(?=.{1,254}$).{1,64}@(\\[[^@]*\\]$|(?=.*\\.)${
        unanchored(isHostname)
      })`;
    case "IsoTime":
      return TIME.source;
    case "IsoDateTime":
      return "^.{10}[Tt]" + TIME.source.slice(1);
    case "IsoTimestamp":
      return TIMESTAMP.source;
  }
}

/** Validators read a pattern with the `u` flag and no other. */
function isPortable({ source, flags }: RegExp): boolean {
  try {
    return /^u?$/.test(flags) && !!new RegExp(source, "u");
  } catch {
    return false;
  }
}

function stringOf(
  { minLength, maxLength, pattern, startsWith, endsWith, includes }:
    StringOptions,
): Schema | undefined {
  if (pattern && !isPortable(pattern)) return;
  const escape = (text: string): string =>
    text.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&");
  const [first, ...more] = [
    pattern?.source,
    startsWith && "^" + escape(startsWith),
    endsWith && escape(endsWith) + "$",
    includes && escape(includes),
  ].filter(Boolean);
  const allOf = more.length
    ? more.map((pattern) => ({ type: "string", pattern }))
    : undefined;
  return defined({
    type: "string",
    minLength,
    maxLength: finite(maxLength),
    pattern: first,
    allOf,
  });
}

/** The schema of a string guard, if it is one that has an exact form. */
export function stringSchema(description: Description): Schema | undefined {
  const { kind, args } = description;
  if (kind === "StringOf") return stringOf(args![0] as StringOptions);
  const format = FORMATS[kind.replace(/V\d$/, "")],
    pattern = patternOf(description);
  return format || pattern
    ? defined({ type: "string", format, pattern })
    : undefined;
}
