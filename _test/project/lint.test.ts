import { assert, assertEquals, assertMatch } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { inRoot, mustRun, run } from "../../scripts/_project.ts";
import { packDist } from "../../scripts/pack_dist.ts";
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
  "export const k = (x: unknown): x is string => !!x; // eslint-disable-line proven-is/no-unchecked-predicate",
];
const SOURCE = [...FLAGGED, ...ALLOWED].join("\n");

/** The line and column of each predicate to flag, from 1. */
const PLACES = FLAGGED.map((code, i) => [i + 1, code.indexOf("x is") + 1]);

const read = (path: string): string => readFileSync(inRoot(path), "utf8");

/** The setup that the manual gives for a file. */
function documented(file: string): string {
  const page = read("docs/own_guards.md");
  const block = page.split(`\`${file}\`:\n\n`)[1]?.match(/^```.*\n([^]*?)```/);
  assert(block, `the manual has no ${file}`);
  return block[1];
}

/** Runs a linter from npm, with the built package installed beside it, and gives its report to `check`. */
function lintWith<Report>(
  linter: string,
  setup: string,
  check: (report: Report) => void,
): Promise<void> {
  return inScratch({
    "package.json": read("_test/project/linters/package.json"),
    "package-lock.json": read("_test/project/linters/package-lock.json"),
    [setup]: documented(setup),
    "main.ts": SOURCE,
  }, (folder) => {
    mustRun(
      [
        "npm",
        "install",
        "--include=dev",
        "--no-audit",
        "--no-fund",
        "--prefer-offline",
        packDist(folder),
      ],
      folder,
    );
    const { status, stdout, output } = run(
      [
        join(folder, "node_modules", ".bin", linter),
        "--format=json",
        "main.ts",
      ],
      folder,
    );
    assertEquals(status, 1, output);
    check(JSON.parse(stdout));
  });
}

describe("the lint plugin", () => {
  it("flags a hand-written predicate, and nothing else, in Deno lint", () =>
    inScratch({
      "deno.json": documented("deno.json").replace(
        '"jsr:@proven/is/lint"',
        JSON.stringify(inRoot("lint/mod.ts")),
      ),
      "main.ts": SOURCE,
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

  it("does so in ESLint", () =>
    lintWith<
      {
        messages: {
          ruleId: string;
          message: string;
          line: number;
          column: number;
        }[];
      }[]
    >("eslint", "eslint.config.mjs", ([{ messages }]) => {
      assertEquals(
        messages.map(({ ruleId, line, column }) => [ruleId, line, column]),
        PLACES.map((place) => ["proven-is/no-unchecked-predicate", ...place]),
      );
      assertMatch(messages[0].message, /defineGuard.*guardFor/);
    }));

  it("does so in oxlint", () =>
    lintWith<
      {
        diagnostics: {
          code: string;
          message: string;
          labels: { span: { line: number; column: number } }[];
        }[];
      }
    >("oxlint", ".oxlintrc.json", ({ diagnostics }) => {
      assertEquals(
        diagnostics.map((
          { code, labels: [{ span }] },
        ) => [code, span.line, span.column]),
        PLACES.map((place) => ["proven-is(no-unchecked-predicate)", ...place]),
      );
      assertMatch(diagnostics[0].message, /defineGuard.*guardFor/);
    }));
});
