import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { inRoot, mustRun } from "../../scripts/_project.ts";

/** Each line has a process of its own, since the copies remember having met. */
const GUARDS = [
  "a.is.Not(b.is.ObjectOf(fields))",
  "a.is.Not(b.is.JsonValue)",
  "a.is.Not(a.is.IntersectionOf([b.is.ObjectOf(fields)]))",
  "a.is.Not(b.is.IntersectionOf([a.is.ObjectOf(fields)]))",
  "a.is.Not(a.is.Lazy(() => b.is.ObjectOf(fields)))",
  "a.is.Not(a.as.Readonly(b.is.RecordOf(b.is.Null)))",
  "a.is.Not(b.compile(a.is.ObjectOf(fields)))",
  "a.is.Not(a.compile(b.is.ObjectOf(fields)))",
  "b.compile(a.is.Not(a.is.ObjectOf(fields)))",
  "b.compile(a.is.Not(a.is.JsonValue))",
  "a.compile(a.is.Not(b.is.ObjectOf(fields)))",
];

function verdictsOf(guard: string): string {
  const program = `import { createRequire } from "node:module";
    const require = createRequire(import.meta.url);
    const a = { ...await import("@proven/is"), ...await import("@proven/is/compile") };
    const b = { ...require("@proven/is"), ...require("@proven/is/compile") };
    const fields = { key: a.is.Null }, guard = ${guard};
    console.log(a.is.Not === b.is.Not, guard({ get key() { throw 1; } }), guard({ key: 1n }), guard({ key: null }));`;
  return mustRun(["node", "--input-type=module", "-e", program], inRoot())
    .trim();
}

describe("Not, across the ESM and CommonJS copies, tells a failed read from a refusal", () => {
  for (const guard of GUARDS) {
    it(guard, () => assertEquals(verdictsOf(guard), "false false true false"));
  }
});
