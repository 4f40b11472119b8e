import { describe, it } from "@std/testing/bdd";
import { join } from "node:path";
import { inRoot, mustRun, tsc } from "../../scripts/_project.ts";
import { inScratch } from "../support/scratch.ts";

const PLATFORMS = {
  neither: { lib: ["es2022"], types: [] },
  dom: { lib: ["es2022", "dom"], types: [] },
  node: { lib: ["es2022"], types: ["node"] },
};

describe("the type tests compile against the built declarations", () => {
  for (const compiler of ["typescript-5.4", "typescript"]) {
    for (const [platform, options] of Object.entries(PLATFORMS)) {
      for (const exactOptionalPropertyTypes of [false, true]) {
        const project = JSON.stringify({
          compilerOptions: {
            ...options,
            exactOptionalPropertyTypes,
            strict: true,
            noEmit: true,
            target: "es2022",
            module: "nodenext",
            allowImportingTsExtensions: true,
            typeRoots: [inRoot("node_modules/@types")],
            paths: { "@std/testing/types": [inRoot("_test/std/types.ts")] },
          },
          include: [
            inRoot("_test/types/*.ts"),
            inRoot(`_test/types/platform/${platform}.ts`),
          ],
        });
        it(`${compiler}, ${platform}, exactOptionalPropertyTypes ${exactOptionalPropertyTypes}`, () =>
          inScratch(
            { "tsconfig.json": project },
            (folder) =>
              mustRun([
                ...tsc(compiler),
                "--project",
                join(folder, "tsconfig.json"),
              ]),
          ));
      }
    }
  }
});
