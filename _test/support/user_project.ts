import { cpSync } from "node:fs";
import { join } from "node:path";
import { inRoot, type Outcome, run, tsc } from "../../scripts/_project.ts";
import { type Files, inScratch } from "./scratch.ts";

export const COMPILERS = ["typescript-5.4", "typescript"];

/** Runs `work` in a user's project, outside ours, that has the built package installed. */
export function inUserProject(files: Files, work: (folder: string) => unknown) {
  return inScratch(
    { "package.json": `{ "type": "module" }`, ...files },
    (folder) => {
      for (const part of ["package.json", "dist"]) {
        cpSync(inRoot(part), join(folder, "node_modules/@proven/is", part), {
          recursive: true,
        });
      }
      return work(folder);
    },
  );
}

/** Compiles strictly, with the given files and further flags. */
export const compileIn = (
  folder: string,
  compiler: string,
  ...args: string[]
): Outcome =>
  run([
    ...tsc(compiler),
    "--strict",
    "--skipDefaultLibCheck",
    "--module",
    "nodenext",
    "--target",
    "es2022",
    ...args,
  ], folder);
