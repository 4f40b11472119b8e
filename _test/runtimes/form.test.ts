// Set SCREENSHOTS to a folder to keep a picture of the form in each language.
import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { buildSync } from "esbuild";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import process from "node:process";
import type { Page } from "playwright-core";
import { launchChromium } from "../support/chromium.ts";
import { serving } from "../support/serve.ts";

const FOLDER = "examples/signup_form";
const [script] = buildSync({
  entryPoints: [FOLDER + "/main.tsx"],
  bundle: true,
  minify: true,
  write: false,
}).outputFiles;

function onForm(language: string, work: (page: Page) => Promise<void>) {
  return serving(
    (path) => path === "/main.js" ? script.text : readFileSync(FOLDER + path),
    async (origin) => {
      const browser = await launchChromium();
      try {
        const page = await browser.newPage({
          viewport: { width: 440, height: 400 },
        });
        await page.goto(`${origin}/index.html?lang=${language}`);
        await work(page);
      } finally {
        await browser.close();
      }
    },
    { "content-security-policy": "script-src 'self'" },
  );
}

async function fill(page: Page, values: Record<string, string>) {
  for (const [name, value] of Object.entries(values)) {
    await page.fill(`[name=${name}]`, value);
  }
}

/** Waits until the fields, in their order, have these messages. */
async function assertMessages(page: Page, expected: string[]) {
  const shown = () => page.getByRole("alert").allTextContents();
  for (
    let tries = 100;
    tries && `${await shown()}` !== `${expected}`;
    tries--
  ) await page.waitForTimeout(50);
  assertEquals(await shown(), expected);
}

const MESSAGES = {
  en: [
    "Must be a valid email address",
    "Must be at least 8 characters",
    "Must match the password",
    "Must be checked",
  ],
  de: [
    "Keine gültige E-Mail-Adresse",
    "Mindestens 8 Zeichen",
    "Die Passwörter sind verschieden",
    "Bitte zustimmen",
  ],
};

describe("the sign-up form in Chromium", () => {
  for (const [language, messages] of Object.entries(MESSAGES)) {
    it(`has a message at each field until it is mended, in "${language}"`, () =>
      onForm(language, async (page) => {
        const [email, , mismatch, terms] = messages;
        await fill(page, { email: "ada", password: "short", confirm: "other" });
        await page.click("button");
        await assertMessages(page, messages);
        const folder = process.env.SCREENSHOTS;
        if (folder) {
          await page.screenshot({ path: join(folder, `form_${language}.png`) });
        }

        await fill(page, { password: "long enough" });
        await assertMessages(page, [email, "", mismatch, terms]);
        await fill(page, { confirm: "long enough" });
        await assertMessages(page, [email, "", "", terms]);
        await fill(page, { password: "changed again" });
        await assertMessages(page, [email, "", mismatch, terms]);

        await fill(page, {
          email: "ada@example.com",
          confirm: "changed again",
        });
        await page.check("[name=terms]");
        await page.click("button");
        assertEquals(
          (await page.textContent("h1"))?.split(", ")[1],
          "ada@example.com",
        );
      }));
  }
});
