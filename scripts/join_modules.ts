import {
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { dirname, join, posix, relative, resolve, sep } from "node:path";
import { type Plugin, rolldown, type RolldownBuild } from "rolldown";
import { parseAst } from "rolldown/parseAst";
import { config } from "./_project.ts";

interface Import {
  file: string;
  /** Whether it is `export * as name from`. */
  namespace: boolean;
}

/** What each module imports. */
type Graph = Map<string, Import[]>;

const scriptsIn = (folder: string): string[] =>
  readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".js")).map((name) => join(folder, name));

function importsOf(file: string): Import[] {
  return parseAst(readFileSync(file, "utf8")).body.flatMap((node) =>
    "source" in node && node.source
      ? {
        file: resolve(dirname(file), node.source.value),
        namespace: node.type === "ExportAllDeclaration" && !!node.exported,
      }
      : []
  );
}

/** A module and all that it imports. */
function reachedFrom(start: string, graph: Graph): string[] {
  const reached = new Set([start]);
  for (const importer of reached) {
    for (const { file } of graph.get(importer) ?? []) reached.add(file);
  }
  return [...reached];
}

const pathIn = (folder: string, file: string): string =>
  relative(folder, file).replaceAll(sep, "/");

/** Leaves each import of `files` as an import, of the output file at the same path. */
function keepImportsOf(files: string[], folder: string): Plugin {
  return {
    name: "keep-imports",
    resolveId(id, importer) {
      const file = importer && resolve(dirname(importer), id);
      // Under another id, since one id cannot be both an input and external.
      return file && files.includes(file)
        ? { id: `kept:${pathIn(folder, file)}`, external: true }
        : null;
    },
    renderChunk: (code, { fileName }) =>
      code.replace(/"kept:([^"]+)"/g, (_, path: string) => {
        const to = posix.relative(posix.dirname(fileName), path);
        return JSON.stringify(to.startsWith("../") ? to : `./${to}`);
      }),
  };
}

/**
 * Replaces the JavaScript in `esm/` and `script/` by a few files, made from
 * `esm/`, since Node pays for each file that it loads. All that the root needs
 * goes into one file, which every entry point shares. Declarations stay.
 */
export async function joinModules(outDir: string): Promise<void> {
  const esm = join(outDir, "esm");
  const script = join(outDir, "script");
  const compiled = (path: string): string =>
    join(esm, path.replace(/\.ts$/, ".js"));
  const entries = Object.values(config.exports).map(compiled);
  const graph: Graph = new Map(
    scriptsIn(esm).map((file) => [file, importsOf(file)]),
  );
  const ofRoot = reachedFrom(compiled(config.exports["."]!), graph);
  const namespaces = [...graph.values()].flat()
    .filter(({ namespace }) => namespace).map(({ file }) => file);

  /** Joins all but `kept`, which stay files of their own beside the entry points. */
  async function joined(
    format: "esm" | "cjs",
    kept: string[],
  ): Promise<Record<string, string>> {
    const inputs = [...entries, ...kept];
    // What imports a kept file cannot be shared, as that file imports the shared one.
    const shared = new Set(
      ofRoot.filter((file) =>
        !reachedFrom(file, graph).some((other) => kept.includes(other))
      ),
    );
    await using build: RolldownBuild = await rolldown({
      cwd: esm,
      input: Object.fromEntries(
        inputs.map((file) => [pathIn(esm, file).replace(/\.js$/, ""), file]),
      ),
      platform: "neutral",
      plugins: [keepImportsOf(kept, esm)],
      preserveEntrySignatures: "strict",
    });
    const { output } = await build.generate({
      format,
      esModule: true,
      exports: "named",
      generatedCode: { symbols: false },
      minify: false,
      minifyInternalExports: false,
      // The declarations have the JSDoc. Users' bundlers need the PURE marks.
      comments: { annotation: true, jsdoc: false },
      chunkFileNames: "_joined/[name].js",
      codeSplitting: {
        groups: [{ name: "shared", test: (file) => shared.has(file) }],
      },
    });
    return Object.fromEntries(
      output.flatMap((file) =>
        file.type === "chunk" ? [[file.fileName, file.code]] : []
      ),
    );
  }

  // Joined, a namespace would be an object, whose unused members no bundler drops.
  const folders = [
    [esm, await joined("esm", namespaces)],
    [script, await joined("cjs", [])],
  ] as const;
  for (const [folder, files] of folders) {
    for (const file of scriptsIn(folder)) rmSync(file);
    for (const [name, code] of Object.entries(files)) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), code);
    }
  }
}
