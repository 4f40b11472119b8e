import { getMetadata, is } from "@proven/is";
import type { Guard } from "./schemas.ts";

/** Every ready-made guard, and one from each builder of a format, by name. */
export const READY_MADE: [string, Guard][] = [
  ...(Object.entries(is) as [string, Guard][]).filter(([, guard]) =>
    getMetadata(guard)
  ),
  ["plain email", is.EmailOf({})],
  ["quoted email", is.EmailOf({ quoted: true })],
  ["email at an IP", is.EmailOf({ ipLiteral: true })],
  ["international email", is.EmailOf({ international: true })],
  ["HexOf", is.HexOf(4)],
  ["HttpMethodOf", is.HttpMethodOf("GET")],
  ["UrlOf", is.UrlOf({ protocols: ["http"] })],
];
