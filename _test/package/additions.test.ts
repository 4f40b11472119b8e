import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { type Files, inScratch } from "../support/scratch.ts";
import { additionsIn } from "./additions.ts";

const mapOf = (source: string): string =>
  JSON.stringify({ version: 3, sources: [source], mappings: "" });

const PLANTED: [what: string, file: string, text: string][] = [
  ["shim", "_dnt.shims.d.ts", "export {};"],
  ["shim", "a.js", "const host = dntGlobalThis;"],
  ["shim", "a.js", 'require("@deno/shim-deno");'],
  ["polyfill", "_dnt.polyfills.d.ts", "export {};"],
  ["polyfill", "a.js", 'Object.defineProperty(Object, "hasOwn", { value });'],
  ["polyfill", "a.js", "Array.prototype.findLast = findLast;"],
  ["polyfill", "a.js", "Promise.withResolvers ??= withResolvers;"],
  ["global declaration", "a.d.ts", "declare global { interface Object {} }"],
  ["dangling map", "a.d.ts", "export {};\n//# sourceMappingURL=a.d.ts.map"],
  ["dangling map", "a.d.ts.map", mapOf("../src/a.ts")],
];

const assertFinds = (files: Files, due: string[]): Promise<void> =>
  inScratch(files, (folder) => assertEquals(additionsIn(folder), due));

describe("the check for a compiler's additions", () => {
  for (const [what, file, text] of PLANTED) {
    it(`finds a ${what} in ${file}: ${text.split("\n").at(-1)}`, () =>
      assertFinds({ [file]: text }, [`${what}: ${file}`]));
  }

  it("passes a whole map, and code that only reads a built-in", () =>
    assertFinds({
      "a.ts": "",
      "a.js":
        "Object.prototype === x;\nError.isError == null;\n//# sourceMappingURL=a.js.map",
      "a.js.map": mapOf("a.ts"),
    }, []));
});
