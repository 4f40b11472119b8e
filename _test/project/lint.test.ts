import { assertEquals, assertMatch } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { inRoot, run } from "../../scripts/_project.ts";
import { inScratch } from "../support/scratch.ts";

const FLAGGED = [
  "export function a(x: unknown): x is string { return !!x; }",
  "export const b = (x: unknown): x is string => !!x;",
  "export const c = function (x: unknown): x is string { return !!x; };",
  "export const d = { test(x: unknown): x is string { return !!x; } };",
  "export class E { static test(x: unknown): x is E { return !!x; } }",
  "export function f(x: unknown): x is string;",
];
const ALLOWED = [
  "export function f(x: unknown): boolean { return !!x; }",
  "export type G = (x: unknown) => x is string;",
  "export declare function h(x: unknown): x is string;",
  "export function i(x: unknown): asserts x is string { if (!x) throw x; }",
  "export class J { test(): this is J { return true; } }",
  "// deno-lint-ignore proven-is/no-unchecked-predicate",
  "export const k = (x: unknown): x is string => !!x;",
];

describe("the lint plugin", () => {
  it("flags a hand-written predicate, and nothing else", () =>
    inScratch({
      "deno.json": JSON.stringify({
        lint: { plugins: [inRoot("lint/mod.ts")] },
      }),
      "main.ts": [...FLAGGED, ...ALLOWED].join("\n"),
    }, (folder) => {
      const { status, stdout } = run(
        [Deno.execPath(), "lint", "--json"],
        folder,
      );
      const diagnostics: {
        code: string;
        hint: string;
        range: { start: { line: number } };
      }[] = JSON.parse(stdout).diagnostics;
      assertEquals(status, 1);
      assertEquals(
        diagnostics.map(({ code, range }) => [code, range.start.line]),
        FLAGGED.map((_, i) => ["proven-is/no-unchecked-predicate", i + 1]),
      );
      assertMatch(diagnostics[0].hint, /defineGuard.*guardFor/);
    }));
});
