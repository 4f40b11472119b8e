import { assert } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import {
  instantiations,
  PROGRAMS,
  unionProgram,
} from "../../_bench/instantiations.ts";

/** What the benchmark counts for Zod, which the tests do not install. */
const ZOD = { "typescript-5.4": 71_974, "typescript": 71_332 };

for (const [compiler, zod] of Object.entries(ZOD)) {
  describe(`the instantiations on ${compiler}`, () => {
    it("are fewer than Zod's for 300 object guards", () => {
      const count = instantiations(compiler, PROGRAMS["@proven/is"]);
      assert(count < zod, `${count}`);
    });

    it("grow linearly with the members of a union", () => {
      const few = instantiations(compiler, unionProgram(100));
      const many = instantiations(compiler, unionProgram(300));
      assert(few < 100_000 && many < 3.1 * few, `${few}, ${many}`);
    });
  });
}
