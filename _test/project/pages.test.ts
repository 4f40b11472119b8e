import { assert, assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { as, is, normalize } from "@proven/is";
import { documented } from "../../scripts/_doc.ts";
import { config, mustRun } from "../../scripts/_project.ts";
import { inScratch } from "../support/scratch.ts";

const ENTRY_POINTS = Object.values(config.exports);

/** Runs `work` on the folder that has the root's pages, one for each symbol. */
const withPages = (work: (folder: string) => void) =>
  inScratch({}, (site) => {
    mustRun([
      Deno.execPath(),
      "doc",
      "--html",
      `--output=${site}`,
      ...ENTRY_POINTS,
    ]);
    work(join(site, "~"));
  });

describe("the pages that JSR makes with `deno doc`", () => {
  it("show each member under its name, with an example and no dead link", () =>
    withPages((folder) => {
      for (const [prefix, members] of Object.entries({ is, as, normalize })) {
        const pages = readdirSync(folder).filter((page) =>
          new RegExp(`^${prefix}\\.\\w+\\.html$`).test(page)
        );
        assertEquals(
          pages.sort(),
          Object.keys(members).map((name) => `${prefix}.${name}.html`).sort(),
        );
        for (const page of pages) {
          const html = readFileSync(join(folder, page), "utf8");
          assert(html.includes("<pre"), `${page} has no example`);
          for (const [, link] of html.matchAll(/href="(\.[^"#]*\.html)"/g)) {
            assert(existsSync(join(folder, link)), `${page} links to ${link}`);
          }
        }
      }
    }));

  it("list a builder's options, the inherited ones too", () =>
    withPages((folder) => {
      for (const page of ["is.NumberOf.html", "normalize.Time.html"]) {
        const html = readFileSync(join(folder, page), "utf8");
        assert(html.includes("<code>max</code>"), page);
      }
    }));

  it("show the types that users write, and not the helpers", () =>
    withPages((folder) => {
      const types = ["Inexact", "Issue", "PredicateType", "Flat", "UnlessUnit"];
      assertEquals(
        types.filter((name) => existsSync(join(folder, `${name}.html`))),
        ["Inexact", "Issue", "PredicateType"],
      );
    }));

  // JSR counts each top-level declaration of each entry point, and gives full marks from 80%.
  it("count over 80% of the symbols as documented", () => {
    const declarations = Object.values(documented(...ENTRY_POINTS))
      .flatMap(({ symbols }) => symbols)
      .flatMap(({ declarations }) => declarations)
      .filter(({ declarationKind }) => declarationKind !== "private");
    const share = declarations.filter(({ jsDoc }) => jsDoc?.doc).length /
      declarations.length;
    assert(share > 0.8, `only ${share}`);
  });
});
