import { assertEquals, assertMatch } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { Buffer } from "node:buffer";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import app from "../../examples/hono_api.ts";
import { inRoot, ROOT } from "../../scripts/_project.ts";
import { inScratch } from "../support/scratch.ts";
import { serving } from "../support/serve.ts";

/** The exit code and the output of a script. It does not block, so that a test's server can answer it. */
async function script(
  args: string[],
  env = {},
  cwd = ROOT,
): Promise<[number, string]> {
  const { code, stdout, stderr } = await new Deno.Command(Deno.execPath(), {
    args: ["run", "-A", "--quiet", ...args],
    cwd,
    env: { NO_COLOR: "1", ...env },
  }).output();
  return [code, Buffer.concat([stdout, stderr]).toString().trim()];
}

describe("the lockfile example", () => {
  const old = JSON.stringify({
    name: "old",
    lockfileVersion: 1,
    dependencies: {
      a: {
        version: "1.0.0",
        dependencies: { b: { version: "2.0.0", dev: true } },
      },
    },
  });
  const SUMMARY =
    "old: a valid lockfile of version 1\n2 packages, 1 of them for development";
  const check = (contents: string | Uint8Array, due: [number, string]) =>
    inScratch(
      { "a.json": contents },
      async (folder) =>
        assertEquals(
          await script(["examples/lockfile/main.ts", "a.json"], {
            INIT_CWD: folder,
          }),
          due,
        ),
    );

  it("sums up the project's own lockfile", async () => {
    const [code, output] = await script(["examples/lockfile/main.ts"]);
    assertEquals(code, 0);
    assertMatch(
      output,
      /^@proven\/is: a valid lockfile of version 3\n\d+ packages/,
    );
  });

  it("reads version 1, with or without a byte-order mark", async () => {
    const utf16 = () => Buffer.from("\ufeff" + old, "utf16le");
    for (
      const contents of [
        old,
        "\ufeff" + old,
        new Uint8Array(utf16()),
        new Uint8Array(utf16().swap16()),
      ]
    ) await check(contents, [0, SUMMARY]);
  });

  it("prints each fault with its path", () =>
    check(
      JSON.stringify({
        lockfileVersion: 4,
        packages: {
          "node_modules/a": { version: 1, dependencies: { b: null } },
        },
      }),
      [
        1,
        [
          "a.json: lockfileVersion: expected 1 | 2 | 3, got number",
          'a.json: packages["node_modules/a"].version: expected string, got number',
          'a.json: packages["node_modules/a"].dependencies.b: expected string, got null',
        ].join("\n"),
      ],
    ));

  it("gives one line for a file that is missing or is not JSON", async () => {
    assertEquals(await script(["examples/lockfile/main.ts", "nowhere.json"]), [
      1,
      "nowhere.json: no such file",
    ]);
    await check('{\n"a": 1,\n}', [1, "a.json: not JSON (line 3 column 1)"]);
    await check("", [1, "a.json: not JSON"]);
    await check(new Uint8Array([0x22, 0xe9, 0x22]), [
      1,
      "a.json: not JSON, as it is not valid UTF-8",
    ]);
  });
});

describe("the other examples", () => {
  it("hono_api", async () => {
    const post = (body: unknown) =>
      app.request("/signup", {
        method: "POST",
        body: JSON.stringify(body),
        headers: { "content-type": "application/json" },
      });
    assertEquals(await (await post({ email: "a@b.co" })).json(), {
      welcome: "a@b.co",
    });
    assertEquals((await post({ email: "a@b.co", age: 5 })).status, 400);
    assertEquals(
      (await (await app.request("/signup/schema")).json()).required,
      ["email"],
    );
  });

  it("env", async () => {
    const env = {
      DATABASE_URL: "postgres://localhost/app",
      MODE: "production",
      PORT: "80",
    };
    assertEquals(await script(["examples/env.ts"], env), [
      0,
      "production on port 80",
    ]);
    assertMatch(
      (await script(["examples/env.ts"], { ...env, DATABASE_URL: "x" }))[1],
      /env.DATABASE_URL: expected postgres URL, got string\(length 1\)/,
    );
  });

  it("fetch", () =>
    serving(
      (path) =>
        JSON.stringify([{
          id: path === "/good.json" ? 1 : "1",
          title: "Ship",
          completed: true,
        }]),
      async (origin) => {
        assertEquals(
          await script(["examples/fetch.ts", origin + "/good.json"]),
          [0, "[x] Ship"],
        );
        assertMatch(
          (await script(["examples/fetch.ts", origin + "/bad.json"]))[1],
          /todos\[0\].id: expected integer/,
        );
      },
    ));

  it("url_import, with no import map", () =>
    serving((path) => readFileSync(inRoot(path), "utf8"), (origin) => {
      const source = readFileSync(inRoot("examples/url_import.ts"), "utf8")
        .replaceAll("http://127.0.0.1:8000", origin);
      return inScratch(
        { "main.ts": source },
        async (folder) =>
          assertEquals(
            await script(["--check=all", "main.ts", '{ "name": "Ada" }'], {
              DENO_DIR: join(folder, "cache"),
            }, folder),
            [0, "Hello, Ada"],
          ),
      );
    }));
});
