// Builds dist/: esm/ and script/, each with declarations, and is.min.js.
// package.json publishes that folder. With --dnt, dnt does the compiling.
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { bin, inRoot, mustRun } from "./_project.ts";
import { buildWithTsc } from "./build_with_tsc.ts";
import { joinModules } from "./join_modules.ts";

const outDir = inRoot("dist");
rmSync(outDir, { recursive: true, force: true });
mkdirSync(outDir);

if (Deno.args.includes("--dnt")) {
  // Not a literal, which Deno would fetch from JSR on every run.
  const { buildWithDnt } = await import(
    new URL("build_with_dnt.ts", import.meta.url).href
  );
  await buildWithDnt(outDir);
} else {
  buildWithTsc(outDir);
}

await joinModules(outDir);

// These folders are the nearest package to their files, for bundlers too.
for (const [folder, type] of [["esm", "module"], ["script", "commonjs"]]) {
  writeFileSync(
    `${outDir}/${folder}/package.json`,
    JSON.stringify({ type, sideEffects: false }) + "\n",
  );
}

mustRun([
  bin("esbuild"),
  "mod.ts",
  "--bundle",
  "--minify",
  "--format=esm",
  "--target=es2022",
  `--outfile=${outDir}/is.min.js`,
]);
