import { assert, assertEquals, assertMatch } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { Buffer } from "node:buffer";
import { cpSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { json } from "node:stream/consumers";
import { gunzipSync } from "node:zlib";
import { config, inRoot, mustRun, ROOT, run } from "../../scripts/_project.ts";
import { inScratch, writeFiles } from "../support/scratch.ts";

interface Packument {
  versions: Record<string, unknown>;
  "dist-tags": Record<string, string>;
  _attachments: Record<string, { data: string }>;
}

type Publish = (
  project?: string,
  ...args: string[]
) => Promise<{ code: number; output: string }>;

/** Runs `work` with the publish script aimed at a registry on loopback, which refuses the method `refused`. */
async function withRegistry(
  refused: string | undefined,
  work: (publish: Publish, uploads: Packument[]) => Promise<void>,
): Promise<void> {
  const uploads: Packument[] = [];
  const server = createServer(async (request, response) => {
    if (request.method === refused) return response.writeHead(403).end("{}");
    if (request.method === "PUT") {
      uploads.push(await json(request) as Packument);
    }
    response.writeHead(uploads.length ? 200 : 404).end(
      JSON.stringify(uploads[0] ?? {}),
    );
  });
  await new Promise<void>((listening) =>
    server.listen(0, "127.0.0.1", listening)
  );
  const host = `//127.0.0.1:${(server.address() as AddressInfo).port}/`;
  try {
    await inScratch({}, (home) => {
      writeFiles(home, { ".npmrc": `${host}:_authToken=test` });
      return work(async (project = ROOT, ...args) => {
        // A bare environment, so that npm finds no real registry or identity.
        const { code, stdout, stderr } = await new Deno.Command(
          Deno.execPath(),
          {
            args: ["run", "-A", "scripts/publish_npm.ts", ...args],
            cwd: project,
            clearEnv: true,
            env: {
              PATH: Deno.env.get("PATH")!,
              HOME: home,
              npm_config_globalconfig: join(home, "none"),
              npm_config_registry: `http:${host}`,
              npm_config_update_notifier: "false",
            },
          },
        ).output();
        const decoder = new TextDecoder();
        return {
          code,
          output: decoder.decode(stdout) + decoder.decode(stderr),
        };
      }, uploads);
    });
  } finally {
    server.closeAllConnections();
    await new Promise((closed) => server.close(closed));
  }
}

const script = (name: string, ...args: string[]) => [
  Deno.execPath(),
  "run",
  "-A",
  `scripts/${name}.ts`,
  ...args,
];

const MANIFESTS = ["deno.json", "package.json", "package-lock.json"];

/** Runs `work` on a copy of what a release reads and writes. */
const inCopy = (work: (project: string) => void | Promise<void>) =>
  inScratch({}, (project) => {
    for (
      const name of [...MANIFESTS, "LICENSE", "README.md", "dist", "scripts"]
    ) {
      cpSync(inRoot(name), join(project, name), { recursive: true });
    }
    return work(project);
  });

function assertPublished(readme: string) {
  assertMatch(readme, /`npm install @proven\/is`/);
  assertMatch(readme, /`deno add jsr:@proven\/is`/);
  assert(!/not yet on|Once published|\/path\/to\//.test(readme));
}

describe("readying a release", () => {
  it("sets each version, rewrites the README, and passes the tag's check", () =>
    inCopy((project) => {
      const read = (name: string) => readFileSync(join(project, name), "utf8");
      mustRun(script("set_version", "1.2.0"), project);
      assertEquals(
        MANIFESTS.map((name) => JSON.parse(read(name)).version),
        ["1.2.0", "1.2.0", "1.2.0"],
      );
      assertPublished(read("README.md"));
      mustRun(
        [Deno.execPath(), "fmt", "--check", "README.md", ...MANIFESTS],
        project,
      );
      mustRun(script("check_tag", "v1.2.0"), project);
      assertEquals(run(script("check_tag", "v1.2.1"), project).status, 1);
    }));

  it("refuses a tag while the README says that nothing is published", () =>
    inCopy((project) => {
      writeFiles(project, {
        "README.md": "<!-- unpublished -->\nSoon.\n<!-- /unpublished -->\n",
      });
      const { status, output } = run(
        script("check_tag", `v${config.version}`),
        project,
      );
      assertEquals(status, 1);
      assertMatch(output, /the README says/);
    }));

  it("changes nothing for what is no version", () =>
    inCopy((project) => {
      assertEquals(run(script("set_version", "1.2"), project).status, 1);
      for (const name of [...MANIFESTS, "README.md"]) {
        assertEquals(
          readFileSync(join(project, name)),
          readFileSync(inRoot(name)),
        );
      }
    }));
});

describe("publishing to npm", () => {
  it("uploads once, however often it is run", () =>
    withRegistry(undefined, async (publish, uploads) => {
      for (const due of [/\+ @proven\/is@/, /is already on npm/]) {
        const { code, output } = await publish();
        assertEquals(code, 0, output);
        assertMatch(output, due);
      }
      assertEquals(uploads.map(({ versions }) => Object.keys(versions)), [[
        config.version,
      ]]);
    }));

  for (
    const [version, tag] of [
      ["1.2.0", "latest"],
      ["1.2.0-rc.1", "next"],
    ]
  ) {
    it(`gives ${version} the tag ${tag}`, () =>
      withRegistry(undefined, (publish, uploads) =>
        inCopy(async (project) => {
          mustRun(script("set_version", version), project);
          const { code, output } = await publish(project);
          assertEquals(code, 0, output);
          assertEquals(uploads[0]["dist-tags"], { [tag]: version });
        })));
  }

  it("uploads nothing in a dry run", () =>
    withRegistry(undefined, async (publish, uploads) => {
      const { code, output } = await publish(ROOT, "--dry-run");
      assertEquals([code, uploads], [0, []], output);
    }));

  it("uploads no README that says it is not published", () =>
    withRegistry(undefined, async (publish, uploads) => {
      await publish();
      const [{ data }] = Object.values(uploads[0]._attachments);
      assertPublished(gunzipSync(Buffer.from(data, "base64")).toString());
    }));

  for (const method of ["GET", "PUT"]) {
    it(`fails if the registry refuses a ${method}`, () =>
      withRegistry(method, async (publish, uploads) => {
        const { code, output } = await publish();
        assertEquals([code, uploads], [1, []]);
        assertMatch(output, /E403/);
      }));
  }
});
