import { converting, fromForm } from "../migration/peers/zod_settings.ts";
import { assert, assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { readFileSync } from "node:fs";
import { inRoot, mustRun, ROOT, tsc } from "../../scripts/_project.ts";
import { faultsOfPage, surprisesOf } from "../migration/compare.ts";
import { BARE, PAGES, rowsIn, textOf } from "../migration/pages.ts";
import { AUGMENT_VIR } from "../migration/peers/augment_vir.ts";
import { FISHKA } from "../migration/peers/fishka.ts";
import { HTTPX } from "../migration/peers/httpx.ts";
import { SINDRE } from "../migration/peers/sindre.ts";
import { UNKNOWNUTIL } from "../migration/peers/unknownutil.ts";
import { ZAYNE } from "../migration/peers/zayne.ts";
import { VALIBOT, ZOD } from "../migration/peers/zod_valibot.ts";
import { inScratch, writeFiles } from "../support/scratch.ts";

const PEERS = [
  ...SINDRE,
  HTTPX,
  ZAYNE,
  AUGMENT_VIR,
  FISHKA,
  ...UNKNOWNUTIL,
  ZOD,
  VALIBOT,
];

const oursIn = (page: string) =>
  rowsIn(textOf(page)).flatMap(({ ours }) => ours);

const IMPORTS = [...BARE].map(([name, { from }]) =>
  `import { ${name} } from "${from}";`
).join("\n");

describe("the migration pages", () => {
  it("are all in the index", () => {
    const index = readFileSync(inRoot("docs/migration.md"), "utf8");
    assertEquals(
      [...index.matchAll(/\]\(migration\/(.+?)\)/g)].map(([, page]) => page)
        .sort(),
      PAGES,
    );
  });

  it("have code on our side of each row that compiles", () => {
    for (const page of PAGES) assert(oursIn(page).length, `no rows in ${page}`);
    const ours = PAGES.flatMap(oursIn);
    assert(ours.length > 150);
    writeFiles(inRoot(".scratch"), {
      "migration.ts": `${IMPORTS}
        import type { InputOf, PredicateType } from "@proven/is";
        import * as dotted from "@proven/is/dotted";
        const p = is.String, q = is.Number, o = is.ObjectOf({ a: is.Number });
        const o2 = is.ObjectOf({ b: is.String });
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

  it("have an import map under which code for unknownutil runs as it is", () => {
    const [, map] = /```json\n([^]*?)```/.exec(textOf("unknownutil.md"))!;
    return inScratch(
      {
        "deno.json": JSON.stringify({ ...JSON.parse(map), links: [ROOT] }),
        "main.ts": `import { is } from "@core/unknownutil";
        import { asOptional } from "@core/unknownutil/as/optional";
        import { ensure } from "@core/unknownutil/ensure";
        import { isObjectOf } from "@core/unknownutil/is/object-of";
        import { isString } from "@core/unknownutil/is/string";
        import type { PredicateType } from "@core/unknownutil/type";
        const isUser = isObjectOf({ id: is.Number, nick: asOptional(isString) });
        const user: PredicateType<typeof isUser> = { id: 1 };
        console.log(ensure(user, isUser).id);`,
      },
      (folder) =>
        assertEquals(
          mustRun([Deno.execPath(), "run", "--check", "main.ts"], folder),
          "1\n",
        ),
    );
  });
});

describe("both columns agree on awkward values, but for what the row states", () => {
  for (const peer of PEERS) {
    it(peer.name, () => assertEquals(faultsOfPage(peer), []));
  }
});

describe("the rows for Zod and Valibot give no other value", () => {
  for (const peer of [ZOD, VALIBOT]) {
    it(`than ${peer.name} where each guard converts`, () =>
      assertEquals(surprisesOf(converting(peer), true), []));
    it(`than ${peer.name} from a form`, () =>
      assertEquals(surprisesOf(fromForm(peer), false), []));
  }
});
