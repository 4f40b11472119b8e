import { assert, assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import {
  cpSync,
  existsSync,
  readdirSync,
  readFileSync,
  statSync,
} from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { bin, config, inRoot, mustRun, tsc } from "../../scripts/_project.ts";
import { packDist } from "../../scripts/pack_dist.ts";
import { TABLE } from "../catalogue/table.ts";
import { type Files, inScratch } from "../support/scratch.ts";
import { additionsIn } from "./additions.ts";

const ENTRIES = JSON.stringify(
  Object.keys(config.exports).map((name) => config.name + name.slice(1)),
);

const USE =
  `try { ensure({ id: "1" }, is.ObjectOf({ id: is.Port })); } catch (error) { console.log(error.message); }`;
const MESSAGE = "id: expected integer from 0 to 65535, got string(length 1)\n";

const LIBRARY = `import { as, defineGuard, guardFor, is } from "@proven/is";
export const isUser = is.StrictOf(is.ObjectOf({
  id: as.Brand<"Id">()(is.Uuid), tags: as.Optional(is.Array), n: as.Readonly(is.Not(is.Null)), at: is.Truthy, all: is.NonEmptyArray, json: is.JsonValue,
}));
export const isPartial = is.PartialOf(isUser), isLists = is.UnionOf([is.ArrayOf(is.Even), is.Falsy, is.TypedArray, is.Defined]);
export const isName = defineGuard<string>()((x, ok) => typeof x === "string" ? ok(x) : undefined);
export const isNamed = guardFor<{ name: string }>()({ name: isName });
export const narrow = (s: string) => is.Email(s) ? s : undefined;
export const built = [is.HasKey("a"), is.Like({ a: [0] }), is.KeyOf({ a: 1 }), is.TupleOf([is.Null], is.Array), is.UniformTupleOf(2), is.RequiredOf(isPartial),
  is.RecordOf(is.Null, is.Uuid), is.ParametersOf([as.Optional(is.Null)]), is.IntersectionOf([isUser, isNamed]), is.ReadonlyOf(isUser)] as const;
${
  Object.keys(TABLE).map((name) =>
    `export const has${name} = is.ObjectOf({ a: is.${name}, b: is.ArrayOf(is.${name}) });`
  ).join("\n")
}`;

const PROGRAMS: Files = {
  "package.json": "{}",
  "import.mjs":
    `import { ensure, is } from "@proven/is"; for (const name of ${ENTRIES}) await import(name); ${USE}`,
  "require.cjs":
    `const { ensure, is } = require("@proven/is"); for (const name of ${ENTRIES}) require(name); ${USE}`,
  "cdn.mjs":
    `import { ensure, is } from "./node_modules/@proven/is/dist/is.min.js"; ${USE}`,
  "library.mts": LIBRARY,
  "library.cts": LIBRARY,
  "refused.mjs":
    `import { is } from "@proven/is"; import { compile } from "@proven/is/compile";
    const guard = is.ArrayOf(is.String); console.log(compile(guard) === guard);`,
  "both.mjs":
    `import assert from "node:assert/strict"; import { createRequire } from "node:module";
    import * as esm from "@proven/is"; import { compile } from "@proven/is/compile";
    const cjs = createRequire(import.meta.url)("@proven/is");
    const list = cjs.is.ArrayOf(cjs.is.Lazy(() => node)), node = esm.is.ObjectOf({ list, n: cjs.as.Optional(cjs.is.Port) });
    assert.deepEqual(cjs.validate({ list: [{ list: [], n: -1 }] }, compile(node)).issues[0].path, ["list", 0, "n"]);
    assert.equal(cjs.describeGuard(cjs.is.PickOf(node, ["n"])), "{ n?: Port }");
    assert.equal(cjs.is.Not(node)({ get list() { throw 1; } }), false);
    let deep = { list: [] };
    for (let i = 0; i < 5000; i++) deep = { list: [deep] };
    assert.equal(esm.validate(deep, esm.is.Not(node)).issues[0].code, "too_deep");
    console.log("understood");`,
};

const install = (source: string, folder: string, ...flags: string[]) =>
  mustRun([
    "npm",
    "install",
    "--no-audit",
    "--no-fund",
    "--prefer-offline",
    ...flags,
    source,
  ], folder);

/** Packs dist/ as it stands, so that these tests serve either build. */
function withTarball(work: (folder: string, tarball: string) => void) {
  return inScratch(PROGRAMS, (folder) => {
    const tarball = packDist(folder);
    install(tarball, folder);
    work(folder, tarball);
  });
}

describe("the tarball", () => {
  it("works by import, by require and as one file, on Node, Bun and Deno", () =>
    withTarball((folder) => {
      for (
        const runtime of [["node"], [bin("bun")], [
          Deno.execPath(),
          "run",
          "-A",
        ]]
      ) {
        for (const program of ["import.mjs", "require.cjs", "cdn.mjs"]) {
          assertEquals(mustRun([...runtime, program], folder), MESSAGE);
        }
      }
      assertEquals(mustRun(["node", "both.mjs"], folder), "understood\n");
      assertEquals(
        mustRun([
          "node",
          "--disallow-code-generation-from-strings",
          "refused.mjs",
        ], folder),
        "true\n",
      );
    }));

  it("holds the package alone, with its JSDoc", () =>
    withTarball((folder) => {
      const installed = join(folder, "node_modules/@proven/is");
      assertEquals(
        readdirSync(join(folder, "node_modules")).filter((name) =>
          name[0] !== "."
        ),
        ["@proven"],
      );
      assertEquals(readdirSync(installed).sort(), [
        "LICENSE",
        "README.md",
        "dist",
        "package.json",
      ]);
      for (const format of ["esm", "script"]) {
        assert(
          readFileSync(
            join(installed, "dist", format, "is/value/numbers.d.ts"),
            "utf8",
          ).includes("Accepts a port number"),
        );
      }
    }));

  it("has no shim, polyfill, global declaration or dangling map", () =>
    withTarball((folder) =>
      assertEquals(
        additionsIn(join(folder, "node_modules/@proven/is/dist")),
        [],
      )
    ));

  it("is dist/ as it stands, not a new build", () => {
    const builtAt = () => statSync(inRoot("dist/esm/mod.js")).mtimeMs;
    const before = builtAt();
    return withTarball(() => assertEquals(builtAt(), before));
  });

  it("lets a user's library export its guards with declarations", () =>
    withTarball((folder) => {
      for (const compiler of ["typescript-5.4", "typescript"]) {
        mustRun([
          ...tsc(compiler),
          "--strict",
          "--declaration",
          "--module",
          "nodenext",
          "--target",
          "es2022",
          "--outDir",
          "out",
          "library.mts",
          "library.cts",
        ], folder);
      }
    }));

  it("passes publint and arethetypeswrong", () =>
    withTarball((_, tarball) => {
      mustRun([bin("publint"), "run", "--strict", tarball]);
      mustRun([bin("attw"), tarball]);
    }));
});

describe("an install from git", () => {
  it("builds the same package", () =>
    inScratch(PROGRAMS, (folder) => {
      // A commit of the working tree, so that what is not yet committed is tested too.
      const checkout = join(folder, "checkout");
      const files = mustRun([
        "git",
        "ls-files",
        "--cached",
        "--others",
        "--exclude-standard",
      ]).trim().split("\n");
      for (const file of files) {
        if (existsSync(inRoot(file))) {
          cpSync(inRoot(file), join(checkout, file));
        }
      }
      for (
        const args of [["init"], ["add", "."], [
          "-c",
          "user.name=test",
          "-c",
          "user.email=test@example.com",
          "-c",
          "commit.gpgsign=false",
          "commit",
          "-m",
          "test",
        ]]
      ) {
        mustRun(["git", ...args], checkout);
      }
      // npm 12 needs the flag, and npm 10 ignores it.
      install(
        "git+" + pathToFileURL(checkout).href,
        folder,
        "--allow-git=root",
      );
      for (
        const program of ["import.mjs", "require.cjs", "cdn.mjs"]
      ) {
        assertEquals(mustRun(["node", program], folder), MESSAGE);
      }
    }));
});
