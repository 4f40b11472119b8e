import { assert, assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { readdirSync, readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { config, inRoot, mustRun, tsc } from "../../scripts/_project.ts";
import { writeFiles } from "../support/scratch.ts";

const PAGES = readdirSync(inRoot("docs/migration")).sort();

/** Entry points whose names the pages use only behind a namespace, or not at all. */
const QUALIFIED = ["./is", "./as", "./normalize", "./dotted", "./lint"];

/** The code in the second column of a page's tables. */
function oursIn(page: string): string[] {
  const rows = readFileSync(inRoot("docs/migration", page), "utf8").split("\n")
    .filter((line) => line.startsWith("|"));
  return rows.flatMap((row) =>
    [...row.split("|")[2].matchAll(/`([^`]+)`/g)].map(([, code]) => code)
  );
}

/** An import of each name that the pages may use bare. */
async function imports(): Promise<string> {
  const sources = new Map<string, string>();
  for (const [entry, path] of Object.entries(config.exports)) {
    if (QUALIFIED.includes(entry)) continue;
    for (const name in await import(pathToFileURL(inRoot(path)).href)) {
      sources.set(name, config.name + entry.slice(1));
    }
  }
  return [...sources].map(([name, from]) =>
    `import { ${name} } from "${from}";`
  ).join("\n");
}

describe("the migration pages", () => {
  it("are all in the index", () => {
    const index = readFileSync(inRoot("docs/migration.md"), "utf8");
    assertEquals(
      [...index.matchAll(/\]\(migration\/(.+?)\)/g)].map(([, page]) => page)
        .sort(),
      PAGES,
    );
  });

  it("have code on our side of each row that compiles", async () => {
    for (const page of PAGES) assert(oursIn(page).length, `no rows in ${page}`);
    const ours = PAGES.flatMap(oursIn);
    assert(ours.length > 150);
    writeFiles(inRoot(".scratch"), {
      "migration.ts": `${await imports()}
        import type { InputOf, PredicateType } from "@proven/is";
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
