import { assert, assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { buildSync } from "esbuild";
import { readFileSync } from "node:fs";
import { config, inRoot, mustRun, ROOT } from "../../scripts/_project.ts";
import { memberFiles } from "../../scripts/members.ts";
import { referencePage } from "../../scripts/reference.ts";

const read = (path: string) => readFileSync(inRoot(path), "utf8");
const entryPoints = Object.values(config.exports);
const { inputs } = buildSync({
  entryPoints,
  absWorkingDir: ROOT,
  bundle: true,
  format: "esm",
  outdir: "unused",
  write: false,
  metafile: true,
}).metafile;

describe("the manifests", () => {
  it("agree on name, version and entry points", () => {
    const manifest = JSON.parse(read("package.json"));
    assertEquals([manifest.name, manifest.version, manifest.dependencies], [
      config.name,
      config.version,
      undefined,
    ]);
    const built = (folder: string, path: string) => ({
      types: `./dist/${folder}/${path.slice(2, -3)}.d.ts`,
      default: `./dist/${folder}/${path.slice(2, -3)}.js`,
    });
    const entries = Object.entries(config.exports);
    assertEquals(manifest.exports, {
      ...Object.fromEntries(
        entries.map((
          [name, path],
        ) => [name, {
          import: built("esm", path),
          require: built("script", path),
        }]),
      ),
      "./package.json": "./package.json",
    });
  });

  it("pass JSR's checks", () => {
    mustRun([Deno.execPath(), "publish", "--dry-run", "--allow-dirty"]);
    mustRun([Deno.execPath(), "doc", "--lint", ...entryPoints]);
  });
});

describe("the source", () => {
  it("imports one way, with no cycle", () => {
    const layerOf = (path: string) =>
      [
        /^_core\//,
        /^(is|as)\//,
        /^(assert|ensure|maybe|validate|define|describe)\//,
        /./,
      ].findIndex((layer) => layer.test(path));
    const done = new Set<string>();
    const visit = (path: string, trail: string[]) => {
      assert(!trail.includes(path), `cycle: ${[...trail, path].join(" > ")}`);
      if (done.has(path)) return;
      for (
        const next of inputs[path].imports.filter(({ path }) => path in inputs)
      ) {
        assert(
          layerOf(next.path) <= layerOf(path),
          `${path} imports ${next.path}`,
        );
        visit(next.path, [...trail, path]);
      }
      done.add(path);
    };
    for (const path in inputs) visit(path, []);
  });

  it("assumes no runtime, and generates code only in compile", () => {
    for (const path in inputs) {
      const code = read(path).replace(/\/\*[^]*?\*\//g, "");
      assertEquals(
        /\bDeno\.|\bprocess\b|from "[^.]/.exec(code)?.[0],
        undefined,
        path,
      );
      assert(
        path.startsWith("compile/") || !/\b(eval|Function)\(/.test(code),
        path,
      );
    }
  });

  it("has members for its flat names; `deno task generate` rewrites them", () => {
    for (const [path, contents] of memberFiles()) {
      assertEquals(readFileSync(path, "utf8"), contents);
    }
  });

  it("matches the reference page; `deno task generate` rewrites it", () => {
    assertEquals(read("docs/reference.md"), referencePage());
  });
});
