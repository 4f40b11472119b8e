import { assert, assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import * as root from "@proven/is";
import { bin, inRoot, mustRun } from "../../scripts/_project.ts";
import { bundled, gzipped, PROGRAMS } from "../../scripts/sizes.ts";
import { writeFiles } from "../support/scratch.ts";

const BUDGETS = {
  isString: 200,
  object: 1450,
  ensure: 3300,
  parse: 23_500,
  form: 5300,
  signUp: 28_100,
  root: 47_500,
};

const assertWithin = (code: string, budget: number) =>
  assert(gzipped(code) <= budget, `${gzipped(code)} bytes, over ${budget}`);

describe("bundles", () => {
  for (const [name, budget] of Object.entries(BUDGETS)) {
    it(`${name} stays within ${budget} bytes`, () =>
      assertWithin(bundled(PROGRAMS[name as keyof typeof PROGRAMS]), budget));
  }

  it("hold one guard and what it is made of, not its neighbours", () => {
    const guards = Object.entries(root).filter(([, value]) =>
      root.getMetadata(value as never)
    );
    const kinds = guards.map(([, guard]) =>
      `"${root.getMetadata(guard as never)!.kind}"`
    );
    for (const [name] of guards) {
      const code = bundled(`export { ${name} } from "@proven/is";`);
      const named = [...new Set(kinds)].filter((kind) => code.includes(kind));
      // The most is BoxedPrimitive: itself, five parts, and their classes' names.
      assert(
        named.length <= 11 && gzipped(code) < 2350,
        `${name} has ${gzipped(code)} bytes and ${named}`,
      );
    }
    assertEquals(
      /Email|Uint8|Float|Positive/.exec(
        bundled(`export { isPort, isUuid, isDate } from "@proven/is";`),
      ),
      null,
    );
  });

  it("hold a conversion's code only where its mark is imported", () => {
    const signs = {
      asFrom: "a conversion that is not async",
      asSplit: "a separator of one character",
      asMapped: "is for parse alone",
      asCatch: "a function that is not async",
      asJson: "SyntaxError",
      asStandard: "a Standard Schema of version 1",
    };
    for (const [name, sign] of Object.entries(signs)) {
      assert(bundled(`export { ${name} } from "@proven/is";`).includes(sign));
      assert(!bundled(PROGRAMS.toParser).includes(sign));
    }
  });

  it("shake a namespace import as well", () => {
    const guard =
      "export const guard = is.ObjectOf({ id: is.Number, name: is.String, tags: is.ArrayOf(is.String), admin: as.Optional(is.Boolean) });";
    assertWithin(
      bundled(
        `import * as is from "@proven/is/is"; import * as as from "@proven/is/as"; ${guard}`,
      ),
      BUDGETS.object,
    );
    writeFiles(inRoot(".scratch"), {
      "namespace.js": `import { as, is } from "@proven/is"; ${guard}`,
    });
    assertWithin(
      mustRun([
        bin("rolldown"),
        "./.scratch/namespace.js",
        "--minify",
        "--logLevel",
        "silent",
      ]),
      BUDGETS.object,
    );
  });
});
