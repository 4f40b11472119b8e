import { assert } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { readFileSync } from "node:fs";
import * as root from "@proven/is";
import { inRoot, mustRun, tsc } from "../../scripts/_project.ts";
import { writeFiles } from "../support/scratch.ts";

describe("the migration page", () => {
  it("has code on our side of each row that compiles", () => {
    const rows = readFileSync(inRoot("docs/migration.md"), "utf8").split("\n")
      .filter((line) => line.startsWith("|"));
    const ours = rows.flatMap((row) =>
      [...row.split("|")[2].matchAll(/`([^`]+)`/g)].map(([, code]) => code)
    );
    assert(ours.length > 150);
    writeFiles(inRoot(".scratch"), {
      "migration.ts": `import { ${
        Object.keys(root).join(", ")
      }, type PredicateType } from "@proven/is";
        
        import * as dotted from "@proven/is/dotted";
        const p = is.String, q = is.Number, o = is.ObjectOf({ a: is.Number });
        class C {}
        ${ours.map((code) => `(x: unknown) => { ${code}; };`).join("\n")}`,
      "tsconfig.json": JSON.stringify({
        compilerOptions: {
          strict: true,
          noEmit: true,
          module: "nodenext",
          target: "es2022",
          types: [],
        },
        files: ["migration.ts"],
      }),
    });
    mustRun([...tsc(), "--project", inRoot(".scratch")]);
  });
});
