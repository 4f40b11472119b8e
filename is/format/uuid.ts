import type { Checked } from "../../_core/types/checked.ts";
import type { Inexact } from "../../_core/types/inexact.ts";
import { format } from "../value/_format.ts";
import { HEX_DIGIT, whole } from "./_patterns.ts";

/** The pattern of a UUID with these in its places for the version and the variant. */
function uuidPattern(version: string, variant: string): RegExp {
  // Written out, as engines match a counted repeat more slowly.
  const digits = (count: number): string => HEX_DIGIT.repeat(count);
  return whole(
    [digits(8), digits(4), version + digits(3), variant + digits(3), digits(12)]
      .join("-"),
  );
}

/**
 * Accepts 8-4-4-4-12 hexadecimal digits, of any version.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Uuid("00000000-0000-0000-0000-000000000000"));
 * invariant(!is.Uuid("0000"));
 * ```
 */
export const isUuid: Inexact<Checked<string, "Uuid">> = /* @__PURE__ */ format(
  "Uuid",
  /* @__PURE__ */ uuidPattern(HEX_DIGIT, HEX_DIGIT),
  "UUID",
  { rule: "uuid" },
);

/**
 * Returns the version, 1 to 8, of a UUID of RFC 9562's variant, and `null` for
 * anything else.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { getUuidVersion } from "@proven/is";
 *
 * assertEquals(getUuidVersion(crypto.randomUUID()), 4);
 * ```
 */
export function getUuidVersion(x: unknown): number | null {
  return isUuid(x) && /^.{14}[1-8].{4}[89ab]/i.test(x) ? +x[14]! : null;
}

/** Makes a guard for the UUIDs of one version. */
export function uuidOf<G>(version: number): G {
  return format(
    "UuidV" + version,
    uuidPattern(`${version}`, "[89abAB]"),
    "UUID v" + version,
    {
      rule: "uuid",
      name: "Uuid",
    },
  );
}

/**
 * Accepts a UUID of version 1 (RFC 9562).
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.UuidV1("c232ab00-9414-11ec-b3c8-9f6bdeced846"));
 * invariant(!is.UuidV1(crypto.randomUUID()));
 * ```
 */
export const isUuidV1: Inexact<Checked<string, "Uuid" | "UuidV1">> =
  /* @__PURE__ */ uuidOf(
    1,
  );

/**
 * Accepts a UUID of version 3 (RFC 9562).
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.UuidV3("5df41881-3aed-3515-88a7-2f4a814cf09e"));
 * invariant(!is.UuidV3(crypto.randomUUID()));
 * ```
 */
export const isUuidV3: Inexact<Checked<string, "Uuid" | "UuidV3">> =
  /* @__PURE__ */ uuidOf(
    3,
  );

/**
 * Accepts a UUID of version 4 (RFC 9562).
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.UuidV4(crypto.randomUUID()));
 * invariant(!is.UuidV4("00000000-0000-0000-0000-000000000000"));
 * ```
 */
export const isUuidV4: Inexact<Checked<string, "Uuid" | "UuidV4">> =
  /* @__PURE__ */ uuidOf(
    4,
  );

/**
 * Accepts a UUID of version 5 (RFC 9562).
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.UuidV5("2ed6657d-e927-568b-95e1-2665a8aea6a2"));
 * invariant(!is.UuidV5(crypto.randomUUID()));
 * ```
 */
export const isUuidV5: Inexact<Checked<string, "Uuid" | "UuidV5">> =
  /* @__PURE__ */ uuidOf(
    5,
  );

/**
 * Accepts a UUID of version 6 (RFC 9562).
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.UuidV6("1ec9414c-232a-6b00-b3c8-9f6bdeced846"));
 * invariant(!is.UuidV6(crypto.randomUUID()));
 * ```
 */
export const isUuidV6: Inexact<Checked<string, "Uuid" | "UuidV6">> =
  /* @__PURE__ */ uuidOf(
    6,
  );

/**
 * Accepts a UUID of version 7 (RFC 9562).
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.UuidV7("017f22e2-79b0-7cc3-98c4-dc0c0c07398f"));
 * invariant(!is.UuidV7(crypto.randomUUID()));
 * ```
 */
export const isUuidV7: Inexact<Checked<string, "Uuid" | "UuidV7">> =
  /* @__PURE__ */ uuidOf(
    7,
  );
