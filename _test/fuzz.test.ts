import { assert, assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { isIP } from "node:net";
import fc from "fast-check";
import semver from "semver";
import { is } from "@proven/is";

/** The seeds with up to three small edits. */
const edited = (seeds: fc.Arbitrary<string>, alphabet: string) =>
  fc.tuple(
    seeds,
    fc.array(fc.tuple(fc.nat(), fc.nat(1), fc.constantFrom("", ...alphabet)), {
      maxLength: 3,
    }),
  ).map(([seed, edits]) =>
    edits.reduce((text, [n, drop, insert]) => {
      const at = n % (text.length + 1);
      return text.slice(0, at) + insert + text.slice(at + drop);
    }, seed)
  );

/** `reference` gives the verdict due, with each known difference accounted for, or `undefined` where it cannot say. */
function agrees(
  guard: (x: unknown) => boolean,
  strings: fc.Arbitrary<string>,
  reference: (x: string) => boolean | undefined,
) {
  const seen = { true: 0, false: 0, undefined: 0 };
  fc.assert(
    fc.property(strings, (x) => {
      const due = reference(x);
      seen[`${due}`]++;
      if (due !== undefined) assertEquals(guard(x), due);
    }),
    { seed: 3, numRuns: 5000 },
  );
  assert(Math.min(seen.true, seen.false) > 250, JSON.stringify(seen));
}

function parses(url: string) {
  try {
    return !!new URL(url);
  } catch {
    return false;
  }
}

const timestamps = fc.date({
  min: new Date("0000-01-01T00:00:00Z"),
  max: new Date("9999-12-31T00:00:00Z"),
  noInvalidDate: true,
}).map((date) => date.toISOString());
const printsAs = (x: string) => /^\d/.test(x) && new Date(x).toJSON() === x;

describe("fuzzed formats", () => {
  it("Ip agrees with isIP, except that it takes no zone", () => {
    agrees(
      is.Ip,
      edited(fc.oneof(fc.ipV4(), fc.ipV6()), "0259af:.%"),
      (x) => isIP(x) > 0 && !x.includes("%"),
    );
  });

  it("Ipv6 agrees with the URL parser, except that Bun's refuses some dotted tails and takes a trailing colon", () => {
    agrees(
      is.Ipv6,
      edited(fc.ipV6(), "0259af:."),
      (x) =>
        "Bun" in globalThis && /\.|:$/.test(x)
          ? undefined
          : parses(`http://[${x}]`),
    );
  });

  it("Uri agrees with the URL parser on what that leaves unchanged, except where RFC 3986 is stricter", () => {
    const urls = edited(
      fc.webUrl({
        withQueryParameters: true,
        withFragments: true,
        authoritySettings: { withPort: true, withUserInfo: true },
      }),
      ":/?#[]@%|^ a0",
    );
    agrees(is.Uri, urls, (x) => {
      // The parser mends some faults, and refuses hosts and ports that the grammar allows.
      if (!parses(x) || new URL(x).href !== x) return;
      return !/[[\]|^ ]|#.*#|%(?![\da-f]{2})/i.test(x);
    });
  });

  it("UrlString is the URL parser's verdict", () => {
    agrees(is.UrlString, edited(fc.webUrl(), ":/[]% é"), parses);
  });

  it("IsoTimestamp and IsoDate agree with what Date prints", () => {
    agrees(is.IsoTimestamp, edited(timestamps, "0123469:-Z"), printsAs);
    agrees(
      is.IsoDate,
      edited(timestamps.map((x) => x.slice(0, 10)), "01239-"),
      (x) => printsAs(x + "T00:00:00.000Z"),
    );
  });

  it("IsoDateTime agrees with Date, except that Date rolls days over, takes 24:00 and knows no leap second", () => {
    const strings = edited(
      fc.tuple(timestamps, fc.constantFrom("Z", "+23:59", "-01:30")).map((
        [x, zone],
      ) => x.slice(0, 19) + zone),
      "0234569",
    );
    agrees(is.IsoDateTime, strings, (x) => {
      if (!/^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(Z|[+-]\d\d:\d\d)$/.test(x)) {
        return false;
      }
      if (x.slice(17, 19) === "60") return;
      return !Number.isNaN(Date.parse(x)) && printsAs(x.slice(0, 19) + ".000Z");
    });
  });

  it("Semver agrees with semver, except that the package takes a v and padding", () => {
    const versions = edited(
      fc.constantFrom("1.2.3", "0.10.0-0.a", "1.0.0-rc.10+0.b-c", "2.0.0+x"),
      "01.-+av ",
    );
    agrees(
      is.Semver,
      versions,
      (x) => semver.valid(x) !== null && !/^v| /.test(x),
    );
  });
});
