import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { dirname, join } from "node:path";

const BUILT_IN = String
  .raw`(?:globalThis|Object|Array|String|Promise|Error|Symbol|Reflect)(?:\.prototype)?`;

/** Looked for in names and in text, since joining moves a file's code into another. */
const SIGNS: Record<string, RegExp> = {
  shim: /_dnt\.shims|dntShim|dntGlobalThis|@deno\/shim-/,
  polyfill: new RegExp(
    String
      .raw`_dnt\.polyfills|-ponyfill-|definePropert(?:y|ies)\(\s*${BUILT_IN}\s*,|\b${BUILT_IN}\.\w+\s*(?:\?\?|\|\|)?=(?!=)`,
  ),
  "global declaration": /^\s*declare\s+global\b/m,
};

/** Whether a file names a map, or is a map that names a source, which is not there. */
function dangles(file: string, text: string): boolean {
  const missing = (path: string): boolean =>
    !existsSync(join(dirname(file), path));
  if (file.endsWith(".map")) {
    const { sources, sourcesContent, sourceRoot = "" }: {
      sources: string[];
      sourcesContent?: (string | null)[];
      sourceRoot?: string;
    } = JSON.parse(text);
    return sources.some((source, i) =>
      !sourcesContent?.[i] && missing(join(sourceRoot, source))
    );
  }
  const map = /^\/\/# sourceMappingURL=(?!data:)(\S+)/m.exec(text)?.[1];
  return map !== undefined && missing(map);
}

/** What a compiler added to the files in `folder` that must not be published, as "what: file". */
export function additionsIn(folder: string): string[] {
  return readdirSync(folder, { recursive: true, encoding: "utf8" }).sort()
    .flatMap((name) => {
      const file = join(folder, name);
      if (statSync(file).isDirectory()) return [];
      const text = readFileSync(file, "utf8");
      const found = Object.keys(SIGNS).filter((what) =>
        SIGNS[what].test(`${name}\n${text}`)
      );
      if (dangles(file, text)) found.push("dangling map");
      return found.map((what) => `${what}: ${name}`);
    });
}
