import { assertEquals, assertMatch } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { spawnSync } from "node:child_process";
import { resolve } from "node:path";
import process from "node:process";
import { buildSync } from "esbuild";
import { inScratch } from "../support/scratch.ts";

const WORKER = `import { compile } from "@proven/is/compile";
import { failures, isTree } from "./_test/runtimes/smoke.js";
export default {
  test() {
    const guard = compile(isTree);
    console.log("REPORT " + JSON.stringify([failures(), guard({ id: 1, children: [] }), guard({})]));
  },
};`;

/** Reports on guards that were compiled as the module loaded, and in a handler. */
const COMPILING = `import { as, is, validate } from "@proven/is";
import { compile } from "@proven/is/compile";
import { parse, tryParse } from "@proven/is/parse";

let stack = "";
const isId = is.Refine(is.Port, () => (stack = new Error().stack, true));
const isTree = is.ObjectOf({ id: isId, children: is.ArrayOf(is.Lazy(() => isTree)) });
const isRow = is.ObjectOf({ id: isId, tag: as.Default(is.String, "none") });
const tree = compile(isTree), row = compile(isRow);
const lists = compile(is.ArrayOf(is.Lazy(() => lists)));

/** Whether the last id was reached through generated functions, and no plain ones. */
const wasGenerated = () => /at f\\d+ /.test(stack) && !/isLazy|isArrayOf/.test(stack);

export default {
  test() {
    const leaf = (id) => ({ id: 1, children: [{ id, children: [] }] });
    const late = [is.ArrayOf(is.Port), is.ArrayOf(isTree)];
    console.log("REPORT " + JSON.stringify({
      verdicts: [tree(leaf(2)), tree(leaf(-1)), lists([[]]), lists([[1]])],
      generated: [tree(leaf(2)) && wasGenerated(), row({ id: 1, tag: "" }) && wasGenerated()],
      path: validate(leaf(-1), tree).issues[0].path,
      parsed: [parse({ id: 1, more: 1 }, row), parse({ ...leaf(2), more: 1 }, tree), tryParse({}, row).ok],
      lateIsPlain: late.map((guard) => compile(guard) === guard),
    }));
  },
};`;

/** Reports whether a parser that was bound as the module loaded runs generated code in a handler. */
const BINDING = `import { as, is } from "@proven/is";
import { compile } from "@proven/is/compile";
import { parserOf } from "@proven/is/parse";

let stack = "";
const isId = is.Refine(is.Port, () => (stack = new Error().stack, true));
const parseRows = parserOf(compile(is.ArrayOf(is.ObjectOf({ id: isId, tag: as.Default(is.String, "none") }))));

export default {
  test() {
    const rows = parseRows([{ id: 1, more: 1 }]);
    console.log("REPORT " + JSON.stringify([rows, /at (\\w+\\.)?f\\d+ /.test(stack)]));
  },
};`;

const OLD_DATE = "2025-01-01", CURRENT_DATE = "2026-12-01";

const configAt = (date: string) =>
  `using Workerd = import "/workerd/workerd.capnp";
const config :Workerd.Config = (services = [(name = "main", worker = (
  modules = [(name = "worker.js", esModule = embed "worker.js")],
  compatibilityDate = "${date}",
))]);`;

/** What the worker with this source prints under a compatibility date. */
async function outputOf(contents: string, date: string): Promise<string> {
  const [worker] = buildSync({
    stdin: { contents, resolveDir: process.cwd() },
    bundle: true,
    format: "esm",
    write: false,
  }).outputFiles;
  let output = "";
  await inScratch(
    { "worker.js": worker.text, "config.capnp": configAt(date) },
    (cwd) => {
      const { status, stdout, stderr } = spawnSync(
        resolve("node_modules/.bin/workerd"),
        ["test", "config.capnp"],
        { cwd, encoding: "utf8" },
      );
      assertEquals(status, 0, stderr);
      output = stdout + stderr;
    },
  );
  return output;
}

for (const date of [OLD_DATE, CURRENT_DATE]) {
  describe(`in workerd as of ${date}`, () => {
    it("the package works, compile included", async () => {
      assertMatch(await outputOf(WORKER, date), /REPORT \[\[\],true,false\]/);
    });

    it("parserOf writes its code while that is allowed", async () => {
      const output = await outputOf(BINDING, date);
      assertEquals(JSON.parse(/REPORT (.*)/.exec(output)![1]), [
        [{ id: 1, tag: "none" }],
        date === CURRENT_DATE,
      ]);
    });

    it("a guard compiled at the top works in a handler, where compile gives the plain one", async () => {
      const output = await outputOf(COMPILING, date);
      const mayGenerate = date === CURRENT_DATE;
      assertEquals(JSON.parse(/REPORT (.*)/.exec(output)![1]), {
        verdicts: [true, false, true, false],
        generated: [mayGenerate, mayGenerate],
        path: ["children", 0, "id"],
        parsed: [
          { id: 1, tag: "none" },
          { id: 1, children: [{ id: 2, children: [] }] },
          false,
        ],
        lateIsPlain: [true, true],
      });
    });
  });
}
