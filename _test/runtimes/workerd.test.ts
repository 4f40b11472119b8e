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

const CONFIG = `using Workerd = import "/workerd/workerd.capnp";
const config :Workerd.Config = (services = [(name = "main", worker = (
  modules = [(name = "worker.js", esModule = embed "worker.js")],
  compatibilityDate = "2025-01-01",
))]);`;

describe("in workerd", () => {
  it("the package works, compile included", () => {
    const [worker] = buildSync({
      stdin: { contents: WORKER, resolveDir: process.cwd() },
      bundle: true,
      format: "esm",
      write: false,
    }).outputFiles;
    return inScratch(
      { "worker.js": worker.text, "config.capnp": CONFIG },
      (cwd) => {
        const { status, stdout, stderr } = spawnSync(
          resolve("node_modules/.bin/workerd"),
          ["test", "config.capnp"],
          { cwd, encoding: "utf8" },
        );
        assertEquals(status, 0, stderr);
        assertMatch(stdout + stderr, /REPORT \[\[\],true,false\]/);
      },
    );
  });
});
