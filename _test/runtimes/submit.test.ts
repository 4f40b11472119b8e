// What Chromium sends for a form, read by parse.
import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { as, is } from "@proven/is";
import { parse } from "@proven/is/parse";
import { launchChromium } from "../support/chromium.ts";
import { serving } from "../support/serve.ts";

const PAGE = `<!doctype html><meta charset="utf-8">
<form action="/sent.html">
  <input name="name" value=" Zoë "> <input name="email" type="email">
  <input name="age" type="number"> <input name="born" type="date" value="1990-02-03">
  <textarea name="bio" maxlength="3"></textarea>
  <input name="home.zip" value="01234"> <input name="home[floor]" value="2">
  <input name="news" type="checkbox">
  <input name="terms" type="hidden" value="0"><input name="terms" type="checkbox" value="1" checked>
  <select name="none" multiple><option>a</select>
  <select name="tags[]" multiple><option selected>a<option>b<option selected>c</select>
  <input name="rows[7].n" value="2"><input name="rows[7].gift" type="checkbox" checked>
  <input name="rows[3].n" value="1"><input name="rows[3].gift" type="checkbox">
  <input name="scores" value="1"><input name="scores"><input name="scores" value="3">
  <input name="photo" type="file"> <input name="files" type="file" multiple>
  <button id="query">Send</button>
  <button id="form" formmethod="post">Send</button>
  <button id="multipart" formmethod="post" formenctype="multipart/form-data">Send</button>
</form>`;

const isSent = is.StrictOf(is.ObjectOf({
  name: as.Trimmed(is.NonEmptyString),
  email: as.Optional(is.Email),
  age: is.NullableOf(is.Integer),
  born: is.Date,
  bio: is.StringOf({ maxLength: 3 }),
  home: is.ObjectOf({ zip: is.String, floor: is.Integer }),
  news: is.Boolean,
  terms: is.True,
  none: is.ArrayOf(is.String),
  tags: is.ArrayOf(is.String),
  rows: is.ArrayOf(is.ObjectOf({ n: is.Integer, gift: is.Boolean })),
  scores: is.ArrayOf(is.NullableOf(is.Integer)),
  photo: as.Optional(is.File),
  files: is.ArrayOf(is.File),
}));

/** Keeps the entries of the request that the form makes. */
function recordInto(sent: unknown[]) {
  return async (path: string, request: Request) => {
    if (path === "/sent.html") {
      sent.push(
        request.method === "GET"
          ? new URL(request.url).searchParams
          : await request.formData(),
      );
    }
    return PAGE;
  };
}

describe("a form that Chromium submits", () => {
  for (const button of ["query", "form", "multipart"]) {
    it(`is read whole, as a ${button}`, async () => {
      const sent: unknown[] = [];
      await serving(recordInto(sent), async (origin) => {
        const browser = await launchChromium();
        try {
          const page = await browser.newPage();
          await page.goto(origin + "/form.html");
          await page.fill("textarea", "a\nb");
          await page.click("#" + button);
          await page.waitForURL(/sent/);
        } finally {
          await browser.close();
        }
      });
      assertEquals(parse(sent[0], isSent, { from: "form" }) as unknown, {
        name: "Zoë",
        age: null,
        born: new Date("1990-02-03"),
        bio: "a\nb",
        home: { zip: "01234", floor: 2 },
        news: false,
        terms: true,
        none: [],
        tags: ["a", "c"],
        rows: [{ n: 1, gift: false }, { n: 2, gift: true }],
        scores: [1, null, 3],
        files: [],
      });
    });
  }
});
