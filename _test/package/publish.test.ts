import { assertEquals, assertMatch } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { json } from "node:stream/consumers";
import { config, ROOT } from "../../scripts/_project.ts";
import { inScratch, writeFiles } from "../support/scratch.ts";

interface Packument {
  versions: Record<string, unknown>;
}

type Publish = () => Promise<{ code: number; output: string }>;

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
      return work(async () => {
        // A bare environment, so that npm finds no real registry or identity.
        const { code, stdout, stderr } = await new Deno.Command(
          Deno.execPath(),
          {
            args: ["run", "-A", "scripts/publish_npm.ts"],
            cwd: ROOT,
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

  for (const method of ["GET", "PUT"]) {
    it(`fails if the registry refuses a ${method}`, () =>
      withRegistry(method, async (publish, uploads) => {
        const { code, output } = await publish();
        assertEquals([code, uploads], [1, []]);
        assertMatch(output, /E403/);
      }));
  }
});
