// The workloads' types, written once. Each library builds its own schemas from
// these with its own calls, so that all check the same things.

/** @param b a library's builders: string, number, object(fields), and so on. */
export function shapesOf(b) {
  const small = (object) =>
    object({
      id: b.number,
      score: b.number,
      name: b.string,
      active: b.boolean,
      bio: b.string,
      address: object({ city: b.string, zip: b.number, verified: b.boolean }),
    });
  const primitive = (i) => [b.string, b.number, b.boolean][i % 3];
  const fields = (count, entry) =>
    Object.fromEntries(Array.from({ length: count }, (_, i) => entry(i)));
  return {
    object: () => small(b.object),
    strict: () => small(b.strict),
    rows: () =>
      b.array(b.object({
        id: b.number,
        name: b.string,
        role: b.oneOf(["admin", "editor", "viewer"]),
        manager: b.nullable(b.number),
        note: b.optional(b.string),
        tags: b.array(b.string),
      })),
    union: () =>
      b.tagged(
        "type",
        Array.from({ length: 32 }, (_, i) =>
          b.object({
            type: b.literal("event" + i),
            at: b.number,
            ["field" + i]: primitive(i),
          })),
      ),
    large: () =>
      b.object(
        fields(
          24,
          (
            i,
          ) => [
            "section" + i,
            b.object(fields(16, (j) => [`s${i}field${j}`, primitive(j)])),
          ],
        ),
      ),
    tree: () =>
      b.recursive((self) =>
        b.object({ value: b.number, children: b.array(self) })
      ),
    formats: () =>
      b.email &&
      b.object({ id: b.uuid, email: b.email, at: b.dateTime, ip: b.ipv4 }),
  };
}
