// The pieces that patterns are made of. They have no lookaround, so that RE2
// takes them in a JSON Schema too.

/** The pattern for a whole string that is `pieces` in a row. */
export function whole(...pieces: string[]): RegExp {
  return new RegExp(`^${pieces.join("")}$`);
}

/** A real day, 29 February in leap years only. */
export const DAY =
  "(?:\\d\\d\\d\\d-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1\\d|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)|(?:\\d\\d(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)-02-29)";
export const HOUR_AND_MINUTE = "(?:[01]\\d|2[0-3]):[0-5]\\d";
export const SECOND = ":[0-5]\\d";
export const ANY_SECOND = ":(?:[0-5]\\d|60)";
export const FRACTION_AND_OFFSET =
  "(?:\\.\\d+)?(?:[Zz]|[+-](?:[01]\\d|2[0-3]):[0-5]\\d)";
export const LOCAL_SECOND = "(?::[0-5]\\d(?:\\.\\d{1,3})?)?";

export const DATE: RegExp = /* @__PURE__ */ whole(DAY);
/** It takes a 60th second at any time. */
export const DATE_TIME: RegExp = /* @__PURE__ */ whole(
  DAY,
  "[Tt]",
  HOUR_AND_MINUTE,
  ANY_SECOND,
  FRACTION_AND_OFFSET,
);
export const LOCAL_TIME: RegExp = /* @__PURE__ */ whole(
  HOUR_AND_MINUTE,
  LOCAL_SECOND,
);

export const OCTET = "(?:25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)";
export const LABEL = "[\\da-zA-Z](?:[\\da-zA-Z-]{0,61}[\\da-zA-Z])?";
export const FOUR_NUMBERS = "\\d+\\.\\d+\\.\\d+\\.\\d+";
export const HEX_DIGIT = "[\\da-fA-F]";
