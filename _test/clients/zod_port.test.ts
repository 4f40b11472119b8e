// Schemas in the style of real applications, each in Zod and as the migration page ports it.
import { assert, assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { z } from "zod";
import { as, is, type Predicate } from "@proven/is";
import { compile } from "@proven/is/compile";
import { tryParse } from "@proven/is/parse";

type Guard = Predicate<unknown>;

const O = is.ObjectOf, A = is.ArrayOf;
const ODD = [undefined, null, "", " Odd ", "4.5", 0, -3, 4.5, true, [], [
  "a",
  1,
], {}];

/** `x`, and `x` with each of its parts replaced by each odd value. */
function variantsOf(x: unknown): unknown[] {
  const within = typeof x !== "object" || !x
    ? []
    : Object.entries(x).flatMap(([key, part]) =>
      variantsOf(part).map((other) =>
        Object.assign(structuredClone(x), { [key]: other })
      )
    );
  return [x, ...ODD, ...within];
}

/** Both give the same value, or issues at the same places, for each variant of `sample` as JSON. */
function assertPorted(theirs: z.ZodType, ours: Guard, sample: unknown) {
  assert(theirs.safeParse(sample).success);
  const placesOf = (
    issues: { path: PropertyKey[] }[],
  ) => [...new Set(issues.map(({ path }) => path.join(".")))];
  for (const variant of variantsOf(sample)) {
    const json = JSON.stringify(variant ?? null),
      expected = theirs.safeParse(JSON.parse(json));
    for (const guard of [ours, compile(ours)]) {
      const result = tryParse(JSON.parse(json), guard);
      assertEquals(
        result.ok ? result.value : placesOf(result.issues),
        expected.success ? expected.data : placesOf(expected.error.issues),
        json,
      );
    }
  }
}

describe("a port from Zod gives the same values for", () => {
  it("a lenient reader of a registry's JSON", () => {
    const tidy = (url: string) => url.replace(/^git\+/, "");
    const toDate = (seconds: number) => new Date(seconds * 1000);
    const theirRelease = z.object({
      version: z.string().transform((text) => text.replace(/^v/, "")),
      time: z.number().transform(toDate).nullable().catch(null),
      yanked: z.union([z.boolean(), z.string().transform(() => true)]).default(
        false,
      ),
    }).transform(({ time, ...others }) => ({ ...others, releasedAt: time }));
    const theirs = z.object({
      source: z.union([
        z.string(),
        z.object({ url: z.string() }).transform(({ url }) => url),
      ]).transform(tidy).optional().catch(undefined),
      releases: z.array(theirRelease.optional().catch(undefined)).transform((
        list,
      ) => list.filter(is.Defined)).catch([]),
      tags: z.record(z.string(), z.string().catch("unknown")).catch({}),
    });

    const release = as.Mapped(
      O({
        version: as.Mapped(is.String, (text) => text.replace(/^v/, "")),
        time: as.Catch(is.NullableOf(as.Mapped(is.FiniteNumber, toDate)), null),
        yanked: as.Default(
          is.FirstOf([is.Boolean, as.Mapped(is.String, () => true)]),
          false,
        ),
      }),
      ({ time, ...others }) => ({ ...others, releasedAt: time }),
    );
    const ours = O({
      source: as.Catch(
        as.Optional(
          as.Mapped(
            is.FirstOf([
              is.String,
              as.Mapped(O({ url: is.String }), ({ url }) => url),
            ]),
            tidy,
          ),
        ),
        undefined,
      ),
      releases: as.Catch(
        as.Mapped(
          A(as.Catch(as.Optional(release), undefined)),
          (list) => list.filter(is.Defined),
        ),
        [],
      ),
      tags: as.Catch(
        is.RecordObjectOf(as.Catch(is.String, "unknown"), is.String),
        {},
      ),
    });
    assertPorted(theirs, ours, {
      source: { url: "git+https://a.de/b" },
      releases: [{ version: "v1.0", time: 60 }, {
        version: "2",
        time: null,
        yanked: "broken",
      }],
      tags: { latest: "2" },
    });
  });

  it("chains of transforms and fallbacks", () => {
    const toCents = (dollars: number) => Math.round(dollars * 100);
    const words = (text: string) => text.split(" ");
    const theirCents = z.number().transform(toCents);
    const theirs = z.object({
      price: theirCents.catch(0).transform((cents) => ({ cents })),
      fee: z.string().transform(Number).pipe(theirCents).catch(-1),
      limit: z.int().min(1).catch(20).default(50).transform((n) => n + 1),
      labels: z.string().trim().toLowerCase().transform(words).nullish()
        .transform((list) => list ?? []),
    });
    const cents = as.Mapped(is.FiniteNumber, toCents);
    const ours = O({
      price: as.Mapped(as.Catch(cents, 0), (cents) => ({ cents })),
      fee: as.Catch(as.From(cents, is.String, Number), -1),
      limit: as.Mapped(
        as.Default(as.Catch(is.PositiveInteger, 20), 50),
        (n) => n + 1,
      ),
      labels: as.Mapped(
        as.Optional(
          is.NullableOf(as.Mapped(as.Trimmed(as.LowerCased(is.String)), words)),
        ),
        (list) => list ?? [],
      ),
    });
    assertPorted(theirs, ours, {
      price: 4.5,
      fee: "0.3",
      limit: 10,
      labels: " A b",
    });
  });

  it("extended schemas of an API", () => {
    const slug = (title: string) => title.toLowerCase().replaceAll(" ", "-");
    const theirBase = z.looseObject({ id: z.int(), title: z.string().min(1) });
    const theirs = z.discriminatedUnion("type", [
      theirBase.extend({
        type: z.literal("post"),
        id: z.string(),
        draft: z.boolean().default(true),
      })
        .transform((post) => ({ ...post, slug: slug(post.title) })),
      theirBase.omit({ title: true }).extend({ type: z.literal("link") })
        .strict(),
    ]);
    const base = is.LooseOf(O({ id: is.Integer, title: is.NonEmptyString }));
    const ours = is.UnionOf([
      as.Mapped(
        is.ExtendOf(base, {
          type: is.LiteralOf("post"),
          id: is.String,
          draft: as.Default(is.Boolean, true),
        }),
        (post) => ({ ...post, slug: slug(post.title) }),
      ),
      is.StrictOf(
        is.ExtendOf(is.OmitOf(base, ["title"]), { type: is.LiteralOf("link") }),
      ),
    ]);
    assertPorted(theirs, ours, {
      type: "post",
      id: "a",
      title: "A b",
      other: 1,
    });
    assertPorted(theirs, ours, { type: "link", id: 1 });
  });

  it("a form with rules across fields", () => {
    const passed =
      (...keys: string[]) => ({ value, issues }: z.core.ParsePayload) =>
        is.PlainObject(value) &&
        !issues.some(({ code, path }) =>
          code !== "custom" && keys.includes(path?.[0] as string)
        );
    const theirs = z.object({
      name: z.string().trim().min(1),
      password: z.string().min(4),
      confirm: z.string(),
      from: z.number().transform(Math.round),
      to: z.number().transform(Math.round),
    })
      .refine((form) => form.password === form.confirm, {
        path: ["confirm"],
        when: passed("password", "confirm"),
      })
      .refine((form) => form.from <= form.to, {
        path: ["to"],
        when: passed("from", "to"),
      });
    const day = as.Mapped(is.FiniteNumber, Math.round);
    const fields = O({
      name: as.Trimmed(is.NonEmptyString),
      password: is.StringOf({ minLength: 4 }),
      confirm: is.String,
      from: day,
      to: day,
    });
    const confirmed = is.Refine(
      fields,
      (form) => form.password === form.confirm,
      { path: ["confirm"], needs: ["password", "confirm"] },
    );
    const ours = is.Refine(confirmed, (form) => form.from <= form.to, {
      path: ["to"],
      needs: ["from", "to"],
    });
    const sample = {
      name: "Ada",
      password: "1234",
      confirm: "1234",
      from: 1.4,
      to: 1.2,
    };
    assertPorted(theirs, ours, sample);
    const faulty = { ...sample, name: 1, confirm: "", from: 9 },
      result = tryParse(faulty, ours);
    assertEquals(
      result.ok || result.issues.map(({ path }) => path),
      theirs.safeParse(faulty).error!.issues.map(({ path }) => path),
    );
  });
});
