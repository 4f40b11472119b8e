import type { StringRule } from "../_core/guard/form.ts";
import {
  ANY_SECOND,
  DAY,
  FOUR_NUMBERS,
  FRACTION_AND_OFFSET,
  HEX_DIGIT,
  HOUR_AND_MINUTE,
  LABEL,
  OCTET,
  SECOND,
} from "../is/format/_patterns.ts";
import type { Schema } from "./_keywords.ts";

/** How a format is said in JSON Schema. No pattern here has lookaround, which RE2 refuses. */
export interface Format {
  /** With its `format` checked, this accepts the same strings. Unchecked, it accepts more. */
  schema?: Schema;
  /** Whether even then it accepts other strings. */
  isLoose?: boolean;
  /** Accepts no other string, with no `format` to rely on. By default it is `schema`. */
  certain?: Schema;
}

const anchored = (source: string): string => `^${source}$`;

function ipv6(): string {
  const group = HEX_DIGIT + "{1,4}", ipv4 = `(?:${OCTET}\\.){3}${OCTET}`;
  const last = `(?:${group}:${group}|${ipv4})`;
  const upTo = (count: number): string =>
    count ? `(?:(?:${group}:){0,${count - 1}}${group})?` : "";
  const shortened = [0, 1, 2, 3, 4, 5].map((before) =>
    `${upTo(before)}::(?:${group}:){${5 - before}}${last}`
  );
  return `(?:${
    [
      `(?:${group}:){6}${last}`,
      ...shortened,
      `${upTo(6)}::${group}`,
      `${upTo(7)}::`,
    ].join("|")
  })`;
}

function uri(): string {
  const any = (more: string): string =>
    `(?:[\\w!$&-.;=~${more}]|%${HEX_DIGIT}{2})`;
  const authority = `(?:${any(":")}*@)?(?:\\[${ipv6()}\\]|${
    any("")
  }*)(?::\\d*)?`;
  const path = `(?://${authority}(?:/${any(":@/")}*)?|/?(?:${any(":@")}${
    any(":@/")
  }*)?)`;
  return `[a-zA-Z][a-zA-Z\\d+.-]*:${path}(?:\\?${any(":@/?")}*)?(?:#${
    any(":@/?")
  }*)?`;
}

function email(quoted: boolean, ipLiteral: boolean): Format {
  const atom = "[\\w!#-'*+/=?^`{-~-]+", atoms = `${atom}(?:\\.${atom})*`;
  const host = `${LABEL}(?:\\.${LABEL})+`;
  const address = (name: string, domain: string): Schema => ({
    maxLength: 254,
    pattern: anchored(`${name}@${domain}`),
    not: { pattern: `@${FOUR_NUMBERS}$|^.{65,}@` },
  });
  return {
    schema: {
      format: "email",
      ...address(
        quoted ? `(?:${atoms}|"(?:[ !#-\\[\\]-~]|\\\\[ -~])*")` : atoms,
        ipLiteral ? `(?:${host}|\\[[\\w.:]+\\])` : host,
      ),
    },
    certain: address(atoms, host),
  };
}

function semver(): Schema {
  const number = "(?:0|[1-9]\\d*)", parts = "[\\da-zA-Z.-]+";
  // A repeated group would overflow a validator's stack on a long string.
  return {
    pattern: anchored(
      `${number}\\.${number}\\.${number}(?:-${parts})?(?:\\+${parts})?`,
    ),
    not: {
      pattern:
        "\\.(?:\\.|\\+|$)|\\+\\.|^[^+-]*-(?:\\.|(?:[^+]*\\.)?0\\d+(?:\\.|\\+|$))",
    },
  };
}

/** A repeat of fixed length, written out, takes no backtracking stack. */
function base64(): Schema {
  const digit = "[\\da-zA-Z+/]";
  return {
    pattern: anchored(
      `(?:${digit.repeat(4)})*(?:${digit}${digit}[\\da-zA-Z+/=]=)?`,
    ),
  };
}

function time(format: string, day: string, anyDay: string): Format {
  return {
    schema: {
      format,
      pattern: anchored(
        anyDay + HOUR_AND_MINUTE + ANY_SECOND + FRACTION_AND_OFFSET,
      ),
    },
    certain: {
      pattern: anchored(day + HOUR_AND_MINUTE + SECOND + FRACTION_AND_OFFSET),
    },
  };
}

const url = (): Format => ({ schema: { format: "uri" }, isLoose: true });

/**
 * What is known of formats, by name, given the pattern of the guard if that is
 * its whole rule, or else its test. A format that is not here is said by that pattern alone.
 */
export const FORMATS: Record<
  string,
  (pattern: string | undefined, test: StringRule["test"]) => Format
> = {
  Base64: () => ({ schema: base64() }),
  // `EmailOf` may allow just one of the two rare forms.
  Email: (_, test) => email(!!test!('"a"@b.co'), !!test!("a@[1.2.3.4]")),
  PlainEmail: () => email(false, false),
  InternationalEmail: () => ({
    schema: { pattern: "@", maxLength: 254 },
    isLoose: true,
  }),
  HexOf: () => ({ schema: { pattern: anchored(HEX_DIGIT + "+") } }),
  Hostname: () => ({
    schema: {
      format: "hostname",
      maxLength: 253,
      pattern: anchored(`${LABEL}(?:\\.${LABEL})*`),
      not: { pattern: anchored(FOUR_NUMBERS) },
    },
  }),
  HttpUrl: url,
  UrlOf: url,
  UrlString: url,
  Uri: () => ({
    schema: { format: "uri" },
    certain: { pattern: anchored(uri()) },
  }),
  Ip: () => ({
    schema: {
      anyOf: [{ type: "string", format: "ipv4" }, {
        type: "string",
        format: "ipv6",
      }],
    },
    certain: { pattern: anchored(`(?:(?:${OCTET}\\.){3}${OCTET}|${ipv6()})`) },
  }),
  Ipv4: (pattern) => ({ schema: { format: "ipv4", pattern } }),
  Ipv6: () => ({
    schema: { format: "ipv6" },
    certain: { pattern: anchored(ipv6()) },
  }),
  IsoDate: (pattern) => ({ schema: { format: "date" }, certain: { pattern } }),
  IsoDateTime: () => time("date-time", DAY + "[Tt]", ".{10}[Tt]"),
  IsoDuration: (pattern) => ({ schema: { format: "duration", pattern } }),
  IsoTime: () => time("time", "", ""),
  IsoTimestamp: (pattern) => ({
    schema: { format: "date-time", pattern: "^.{10}T.{6}[0-5]\\d\\.\\d{3}Z$" },
    certain: { pattern },
  }),
  Ean13: () => ({ schema: { pattern: "^\\d{13}$" }, isLoose: true }),
  SafeIntegerString: () => ({ schema: { pattern: "^-?\\d+$" }, isLoose: true }),
  Semver: () => ({ schema: semver() }),
  // The guard's own pattern is written out at length, for speed.
  Uuid: (pattern) => ({
    schema: {
      format: "uuid",
      pattern: pattern!.replace(
        /(\[\\da-fA-F])+/g,
        (run) => `${HEX_DIGIT}{${run.length / HEX_DIGIT.length}}`,
      ),
    },
  }),
};
