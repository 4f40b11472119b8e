import { build } from "@deno/dnt";
import { readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { config } from "./_project.ts";

const COMPILED = ["esm", "script"];

/** Compiles the entry points to `esm/` and `script/` in `outDir`. Needs JSR. */
export async function buildWithDnt(outDir: string): Promise<void> {
  await build({
    entryPoints: Object.entries(config.exports).map(([name, path]) => ({
      name,
      path,
    })),
    outDir,
    // The package must be the source alone: it runs on ES2022 as it is.
    shims: {},
    // By name, as dnt refuses to turn off `importMeta` while it emits CommonJS.
    // That one is added only to a source that uses `import.meta`.
    polyfills: {
      arrayFindLast: false,
      arrayFromAsync: false,
      errorCause: false,
      objectHasOwn: false,
      promiseWithResolvers: false,
      stringReplaceAll: false,
    },
    // They would point at sources that are not published.
    declarationMap: false,
    test: false,
    package: { name: config.name, version: config.version },
    compilerOptions: { target: "ES2022", lib: ["ES2022"] },
  });

  // dnt writes a whole package, but the manifest at the root is the one that is published.
  for (const name of readdirSync(outDir)) {
    if (!COMPILED.includes(name)) {
      rmSync(join(outDir, name), { recursive: true });
    }
  }
  // Only Deno reads these declarations.
  for (const folder of COMPILED) {
    rmSync(join(outDir, folder, "_doc"), { recursive: true, force: true });
  }
  const added = readdirSync(join(outDir, "esm"))
    .filter((name) => name.startsWith("_dnt."));
  if (added.length) {
    throw new Error(
      `dnt added ${added.join(", ")}: turn the polyfill off, ` +
        "or put `// dnt-shim-ignore` above the use of a global",
    );
  }
}
