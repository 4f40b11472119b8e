import { assert, assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { RE2JS } from "re2js";
import { is } from "@proven/is";
import { SAMPLES } from "../catalogue/samples.ts";
import { READY_MADE } from "../support/formats.ts";
import { body, TARGETS, valuesOf } from "../support/schemas.ts";

describe("RE2", () => {
  it("refuses lookaround, so it would tell", () => {
    assertThrows(() => RE2JS.compile("(?!a)"));
  });

  it("compiles every pattern of ours, negated too, and matches as JavaScript does", () => {
    const isAffixed = is.StringOf({
      startsWith: "^[a]/",
      endsWith: "{1}$",
      includes: "\\-",
    });
    const guards = [...READY_MADE.map(([, guard]) => guard), isAffixed].flatMap(
      (guard) => [guard, is.Not(guard)],
    );
    const patterns = new Set(
      guards.flatMap((guard) =>
        TARGETS.flatMap((target) =>
          valuesOf(
            "pattern",
            body(guard, { target, unrepresentable: "nearest" }),
          )
        )
      ),
    );
    assert(patterns.size > 35, `${patterns.size}`);
    const strings = [
      ...Object.values(SAMPLES).filter(is.String),
      "^[a]/\\-{1}$",
      '"a\\"]"@b.co',
    ].filter((x) => /^[ -~]*$/.test(x));
    for (const pattern of patterns) {
      const compiled = RE2JS.compile(pattern),
        native = new RegExp(pattern, "u");
      assertEquals(
        strings.filter((x) => compiled.matcher(x).find()),
        strings.filter((x) => native.test(x)),
        pattern,
      );
    }
  });
});
