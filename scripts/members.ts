// Writes is/members.ts and as/members.ts from the flat names, which are the one
// list kept by hand. A test fails while they are stale.
import { readFileSync, writeFileSync } from "node:fs";
import { inRoot } from "./_project.ts";

const SUMMARIES = {
  is: "Every guard and combinator",
  as: "The annotations",
};

/** Each generated file's path, and what it should hold. */
export function memberFiles(): [path: string, contents: string][] {
  return Object.entries(SUMMARIES).map(([prefix, summary]) => {
    const flat = readFileSync(inRoot(prefix, "flat.ts"), "utf8");
    const lines = [...flat.matchAll(/export {([^}]*)} from (".*");/g)].flatMap(
      ([, list, source]) =>
        list!.split(",").map((entry) => entry.trim()).filter(Boolean).map(
          (entry) => {
            const [local, name = local] = entry.split(" as ");
            return `export { ${local} as ${
              name!.slice(prefix.length)
            } } from ${source};\n`;
          },
        ),
    );
    const head = `// Generated from flat.ts by \`deno task generate\`.
// deno-fmt-ignore-file

/**
 * ${summary}, by the names used after \`${prefix}.\`.
 *
 * @module
 */

`;
    return [inRoot(prefix, "members.ts"), head + lines.join("")];
  });
}

if (import.meta.main) {
  for (const [path, contents] of memberFiles()) writeFileSync(path, contents);
}
