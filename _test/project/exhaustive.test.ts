import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { spawnSync } from "node:child_process";
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { config, inRoot } from "../../scripts/_project.ts";
import { inScratch } from "../support/scratch.ts";

const entryPoints = Object.values(config.exports);
const SOURCE = new Set([
  ...["_core", "_doc", "define", "describe", "type.ts"],
  ...entryPoints.map((path) => path.split("/")[1]),
]);

/** The files that the type checker faults once the union `name` in the file `path` has one more `member`. */
async function faultedWith(path: string, name: string, member: string) {
  let output = "";
  await inScratch({}, (cwd) => {
    for (const each of SOURCE) {
      cpSync(inRoot(each), join(cwd, each), { recursive: true });
    }
    const start = `export type ${name} =`, file = join(cwd, path);
    writeFileSync(
      file,
      readFileSync(file, "utf8").replace(start, `${start} | ${member}`),
    );
    const { stderr } = spawnSync(Deno.execPath(), ["check", ...entryPoints], {
      cwd,
      encoding: "utf8",
      env: { ...Deno.env.toObject(), NO_COLOR: "1" },
    });
    output = stderr;
  });
  const places = output.matchAll(/^ {4}at file:.*?proven-is-\w+\/(.+\.ts):/gm);
  return [...new Set(Array.from(places, ([, file]) => file))].sort();
}

describe("the type checker lists the files that must handle", () => {
  it("a new form", async () => {
    assertEquals(
      await faultedWith("_core/guard/form.ts", "Form", '{ is: "new" }'),
      [
        "_core/explain/steps_of.ts",
        "_core/guard/delegates.ts",
        "as/_unfilled.ts",
        "compile/_generate.ts",
        "compile/_listings.ts",
        "describe/describe_guard.ts",
        "is/logic/_alternatives.ts",
        "is/logic/_closest.ts",
        "is/object/_tighten.ts",
        "parse/lower/_form.ts",
        "parse/text/_wants.ts",
        "schema/_schema_of.ts",
      ],
    );
  });

  it("a new node of a plan", async () => {
    assertEquals(
      await faultedWith("_core/plan/plan.ts", "Node", '{ kind: "new" }'),
      [
        "compile/parser/_readers.ts",
        "compile/parser/_straight.ts",
        "compile/parser/_survey.ts",
        "parse/read/_readers.ts",
      ],
    );
  });
});
