import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { inRoot, mustRun, tsc } from "../scripts/_project.ts";
import { table } from "./report.ts";

/** 300 guards of four fields, each with its inferred type put to use. */
const program = (
  head: string,
  guard: (i: number) => string,
  infer: string,
): string =>
  [
    head,
    ...Array.from({ length: 300 }, (_, i) =>
      `const guard${i} = ${
        guard(i)
      };\nexport const value${i}: ${infer}<typeof guard${i}> = { id${i}: 1, name: "", tags: [""] };`),
  ].join("\n");

const PROGRAMS = {
  "@proven/is": program(
    `import { as, is, type PredicateType } from "../../dist/esm/mod.js";`,
    (i) =>
      `is.ObjectOf({ id${i}: is.Number, name: is.String, tags: is.ArrayOf(is.String), admin: as.Optional(is.Boolean) })`,
    "PredicateType",
  ),
  "Zod": program(
    `import * as z from "zod";`,
    (i) =>
      `z.object({ id${i}: z.number(), name: z.string(), tags: z.array(z.string()), admin: z.boolean().optional() })`,
    "z.infer",
  ),
};

export function instantiationsTable(): string {
  const folder = inRoot("_bench", ".scratch");
  const count = (compiler: string, source: string): string => {
    writeFileSync(`${folder}/main.ts`, source);
    const output = mustRun([
      ...tsc(compiler),
      "--project",
      folder,
      "--extendedDiagnostics",
    ]);
    return Number(/Instantiations:\s+(\d+)/.exec(output)![1]).toLocaleString(
      "en-US",
    );
  };
  mkdirSync(folder, { recursive: true });
  try {
    const compilerOptions = {
      strict: true,
      noEmit: true,
      skipLibCheck: true,
      module: "nodenext",
      target: "es2022",
      types: [],
    };
    writeFileSync(
      `${folder}/tsconfig.json`,
      JSON.stringify({ compilerOptions }),
    );
    return table(
      ["", "TypeScript 5.4", "TypeScript 7"],
      Object.entries(PROGRAMS).map((
        [name, source],
      ) => [
        name,
        count("typescript-5.4", source),
        count("typescript", source),
      ]),
    );
  } finally {
    rmSync(folder, { recursive: true });
  }
}
