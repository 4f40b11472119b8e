import { build, emptyDir } from "@deno/dnt";
import { config } from "./_project.ts";

/** Compiles the entry points to `esm/` and `script/` in `outDir`. Needs JSR. */
export async function buildWithDnt(outDir: string): Promise<void> {
  await emptyDir(outDir);
  await build({
    entryPoints: Object.entries(config.exports).map(([name, path]) => ({
      name,
      path,
    })),
    outDir,
    // The package must be the source alone: it runs on ES2022 as it is.
    shims: {},
    polyfills: false,
    // They would point at sources that are not published.
    declarationMap: false,
    test: false,
    package: { name: config.name, version: config.version },
    compilerOptions: { target: "ES2022", lib: ["ES2022"] },
  });
  // The manifest at the root is the one that is published.
  await Deno.remove(`${outDir}/package.json`);
}
