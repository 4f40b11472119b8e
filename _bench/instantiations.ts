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

export const PROGRAMS = {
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

/** A tagged union of inexact members, called on a value typed as that union or `null`. */
export const unionProgram = (members: number): string =>
  [
    `import { is, type PredicateType } from "../../dist/esm/mod.js";`,
    "const guard = is.UnionOf([",
    ...Array.from({ length: members }, (_, i) =>
      `is.ObjectOf({ type: is.LiteralOf("t${i}"), id${i}: is.Uuid }),`),
    "]);",
    "export const tagOf = (x: PredicateType<typeof guard> | null) => guard(x) ? x.type : x?.type;",
  ].join("\n");

/** The instantiations that a compiler needs for a program. */
export function instantiations(compiler: string, source: string): number {
  const folder = inRoot("_bench", ".scratch");
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    module: "nodenext",
    target: "es2022",
    types: [],
  };
  mkdirSync(folder, { recursive: true });
  try {
    writeFileSync(
      `${folder}/tsconfig.json`,
      JSON.stringify({ compilerOptions }),
    );
    writeFileSync(`${folder}/main.ts`, source);
    const output = mustRun([
      ...tsc(compiler),
      "--project",
      folder,
      "--extendedDiagnostics",
    ]);
    return Number(/Instantiations:\s+(\d+)/.exec(output)![1]);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export function instantiationsTable(): string {
  const rows = {
    ...PROGRAMS,
    "@proven/is, one union of 100": unionProgram(100),
    "@proven/is, one union of 300": unionProgram(300),
  };
  return table(
    ["", "TypeScript 5.4", "TypeScript 7"],
    Object.entries(rows).map(([name, source]) => [
      name,
      ...["typescript-5.4", "typescript"].map((compiler) =>
        instantiations(compiler, source).toLocaleString("en-US")
      ),
    ]),
  );
}
