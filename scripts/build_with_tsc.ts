import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { config, inRoot, mustRun, tsc } from "./_project.ts";

/** Compiles the entry points to `esm/` and `script/` in `outDir`. */
export function buildWithTsc(outDir: string): void {
  const project = join(outDir, "tsconfig.json");
  for (
    const [folder, module] of [["esm", "es2022"], [
      "script",
      "commonjs",
    ]] as const
  ) {
    const compilerOptions = {
      module,
      moduleResolution: "bundler",
      target: "es2022",
      // No DOM and no Node: the library may assume neither.
      lib: ["es2022"],
      types: [],
      strict: true,
      declaration: true,
      rewriteRelativeImportExtensions: true,
      rootDir: inRoot(),
      outDir: join(outDir, folder),
    };
    writeFileSync(
      project,
      JSON.stringify({
        compilerOptions,
        files: Object.values(config.exports).map((path) => inRoot(path)),
      }),
    );
    mustRun([...tsc(), "--project", project]);
  }
  rmSync(project);

  // tsc rewrites the extensions in JavaScript only.
  for (
    const name of readdirSync(outDir, { recursive: true, encoding: "utf8" })
  ) {
    if (!name.endsWith(".d.ts")) continue;
    const file = join(outDir, name);
    writeFileSync(
      file,
      readFileSync(file, "utf8").replace(/("\.\.?\/[\w./]+)\.ts"/g, '$1.js"'),
    );
  }
}
