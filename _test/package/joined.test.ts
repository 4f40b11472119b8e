import { assert, assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { buildSync } from "esbuild";
import { cpSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { config, inRoot, mustRun, ROOT } from "../../scripts/_project.ts";
import { inScratch } from "../support/scratch.ts";

const FORMATS = [
  { folder: "esm", load: "await import" },
  { folder: "script", load: "require" },
];

/** What `body` returns on Node, where `entries` has every entry point, loaded by `load`. */
function onNode(load: string, body: string): unknown {
  const program = `import { createRequire } from "node:module";
    const require = createRequire(${JSON.stringify(inRoot("package.json"))});
    const entries = {};
    for (const path of ${JSON.stringify(Object.keys(config.exports))}) {
      entries[path] = ${load}("${config.name}" + path.slice(1));
    }
    console.log(JSON.stringify((() => { ${body} })()));`;
  return JSON.parse(
    mustRun(["node", "--input-type=module", "--eval", program]),
  );
}

/**
 * Each path to an export, two levels deep, with the value's name and the first
 * path to the same value. It is run as text too, so it stands alone.
 */
function surfaceOf(entries: Record<string, object>): string[] {
  const firstPaths = new Map<unknown, string>();
  const list = (holder: object, at: string, depth: number): string[] =>
    Object.keys(holder).sort().flatMap((key) => {
      const value = Reflect.get(holder, key);
      const path = `${at} ${key}`;
      const members = depth && Object(value) === value
        ? list(value, path, depth - 1)
        : [];
      if (typeof value !== "function") return [path, ...members];
      if (!firstPaths.has(value)) firstPaths.set(value, path);
      return [
        `${path}: ${value.name}, as ${firstPaths.get(value)}`,
        ...members,
      ];
    });
  return list(entries, "", 2);
}

const FAILURES = `
  const { is, AssertError, setAssertErrorFactory, setAssertMessageFactory } = entries["."];
  const verbs = [
    entries["./assert"].assert, entries["./ensure"].ensure, entries["./normalize"].Email,
    entries["./dotted"].assert, entries["./dotted"].ensure.String, entries["./parse"].parse,
  ];
  const errors = () => verbs.map((verb) => {
    try {
      (function caller() { verb(1, ...verb === verbs[4] ? [] : [is.String]); })();
    } catch (error) { return error; }
  });`;

const forEachVerb = <T>(value: T): T[] => Array(6).fill(value);

for (const { folder, load } of FORMATS) {
  describe(`the joined files in ${folder}/`, () => {
    it("export what the source does, with its names, and no function twice", async () => {
      const source: Record<string, object> = {};
      for (const [name, path] of Object.entries(config.exports)) {
        source[name] = await import(pathToFileURL(inRoot(path)).href);
      }
      assertEquals(
        onNode(load, `return (${surfaceOf})(entries);`),
        surfaceOf(source),
      );
    });

    it("share one AssertError and one set of factories", () =>
      assertEquals(
        onNode(
          load,
          `${FAILURES}
          const ours = errors().map((error) => error instanceof AssertError);
          setAssertMessageFactory(() => "reworded");
          entries["./assert"].setAssertErrorFactory((text) => new RangeError(text));
          const changed = errors().map(String);
          setAssertErrorFactory(undefined);
          return [ours, changed, errors().map(String)];`,
        ),
        [true, "RangeError: reworded", "AssertError: reworded"].map(
          forEachVerb,
        ),
      ));

    it("start a stack at the caller", () =>
      assertEquals(
        onNode(
          load,
          `${FAILURES} return errors().map(({ stack }) => /^ +at (\\S+)/m.exec(stack)[1]);`,
        ),
        forEachVerb("caller"),
      ));

    it("load few files for the root", () => {
      const files = Object.keys(
        buildSync({
          entryPoints: [`dist/${folder}/mod.js`],
          absWorkingDir: ROOT,
          bundle: true,
          write: false,
          metafile: true,
        }).metafile.inputs,
      );
      assert(files.length <= 6, files.join(", "));
    });
  });
}

describe("each joined entry point", () => {
  // A bundler can no longer drop a statement with its file, so each must be pure by itself.
  it("has no statement that every bundle would have to keep", () =>
    inScratch({}, (folder) => {
      cpSync(inRoot("dist/esm"), folder, { recursive: true });
      writeFileSync(join(folder, "package.json"), "{}");
      const [kept] = buildSync({
        stdin: {
          contents: Object.values(config.exports).map((path) =>
            `import "${path.replace(/ts$/, "js")}";`
          ).join(""),
          resolveDir: folder,
        },
        bundle: true,
        format: "esm",
        write: false,
      }).outputFiles;
      assertEquals(kept.text, "");
    }));
});
