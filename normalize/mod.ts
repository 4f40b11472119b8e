/**
 * Checks that take a string and return its canonical value, or throw an
 * `AssertError`. They never coerce from another type.
 *
 * @module
 */

export {
  normalizeEmail as Email,
  normalizeHex as Hex,
  normalizeIpv4 as Ipv4,
  normalizeUrl as Url,
  normalizeUuid as Uuid,
} from "./text.ts";
export {
  normalizeDate as Date,
  normalizeDuration as Duration,
  normalizeTime as Time,
} from "./time.ts";

// Lets a user who imports only this entry point emit declarations.
export type {} from "../type.ts";
