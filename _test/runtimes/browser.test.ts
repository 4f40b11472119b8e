import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { readFileSync } from "node:fs";
import { launchChromium } from "../support/chromium.ts";
import { serving } from "../support/serve.ts";

const PAGE = `<!doctype html><title>test</title>
<div contenteditable><b>text</b></div><svg></svg><iframe></iframe>
<script type="module" src="/_test/runtimes/page.js"></script>`;

let report: Record<string, unknown> = {};
await serving(
  (path) => path === "/index.html" ? PAGE : readFileSync("." + path, "utf8"),
  async (origin) => {
    const browser = await launchChromium();
    try {
      const page = await browser.newPage();
      const crashed = new Promise((_, reject) => page.on("pageerror", reject));
      const done = new Promise<string>((resolve) =>
        page.on(
          "console",
          (message) => message.type() === "info" && resolve(message.text()),
        )
      );
      await page.goto(origin + "/index.html");
      report = JSON.parse(
        await Promise.race([
          done,
          crashed,
          page.waitForTimeout(60_000),
        ]) as string,
      );
    } finally {
      await browser.close();
    }
  },
  { "content-security-policy": "script-src 'self'" },
);

describe("in Chromium, under a policy that forbids eval", () => {
  it("the package works", () => assertEquals(report.failures, []));

  it("DOM guards know real nodes, from an iframe too", () => {
    assertEquals(report.HtmlElement, [
      "body",
      "editor",
      "insideEditor",
      "custom",
      "frameBody",
      "frameEditor",
    ]);
    assertEquals(report.TextNode, ["text", "frameText"]);
    assertEquals(report.ContentEditable, [
      "editor",
      "insideEditor",
      "frameEditor",
    ]);
    assertEquals(report.fromFrame, [true, true, true, true]);
  });

  it("only compile is reported, once, and it falls back", () => {
    assertEquals([
      report.beforeCompile,
      report.afterCompile,
      report.compileFallsBack,
    ], [[], ["eval"], true]);
  });
});
