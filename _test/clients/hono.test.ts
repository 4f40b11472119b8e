import { assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import type { Issue } from "@proven/is";
import { createApp } from "../../examples/hono_users.ts";

const ADA = { email: "ada@example.com", name: "Ada", tags: ["a", "b"] };

function start(users: Parameters<typeof createApp>[1] & object, env = {}) {
  const app = createApp(env, users);
  const send = (method: string, path: string, body: unknown) =>
    app.request(path, {
      method,
      body: JSON.stringify(body),
      headers: { "content-type": "application/json" },
    });
  function upload(fields: Record<string, string | File>) {
    const body = new FormData();
    for (const [name, value] of Object.entries(fields)) {
      body.append(name, value);
    }
    return app.request("/users/0/avatar", { method: "PUT", body });
  }
  return { app, users, send, upload };
}

async function faultsIn(response: Response): Promise<string[]> {
  assertEquals(response.status, 400);
  const { error } = await response.json() as { error: Issue[] };
  return error.map(({ path, code }) => `${path.join(".")} ${code}`);
}

describe("the Hono example", () => {
  it("stores a JSON body without unknown keys, and with defaults", async () => {
    const { users, send } = start([]);
    const response = await send("POST", "/users", {
      email: ADA.email,
      name: "Ada",
      admin: true,
    });
    assertEquals([response.status, await response.json()], [201, { id: 0 }]);
    assertEquals(
      await faultsIn(await send("POST", "/users", { email: "ada", tags: [1] })),
      [
        "email invalid_format",
        "name missing_key",
        "tags.0 invalid_type",
      ],
    );
    assertEquals(users, [{ ...ADA, tags: [] }]);
  });

  it("lets a change touch only the keys that were picked", async () => {
    const { users, send } = start([{ ...ADA }]);
    assertEquals(
      (await send("PATCH", "/users/0", { name: "Ida", email: 42 })).status,
      204,
    );
    assertEquals((await send("PATCH", "/users/0", {})).status, 204);
    assertEquals((await send("PATCH", "/users/1", {})).status, 404);
    assertEquals(users, [{ ...ADA, name: "Ida" }]);
  });

  it("reads a query and env as text", async () => {
    const { app } = start([{ ...ADA, name: "Bo", tags: ["a"] }, ADA], {
      PAGE_SIZE: "1",
    });
    const found = async (query: string) =>
      (await app.request("/users?" + query)).json();
    assertEquals(
      await Promise.all(
        ["", "page=", "page=2", "tag=b", "tag=a&tag=b"].map(found),
      ),
      [["Bo"], ["Bo"], ["Ada"], ["Ada"], ["Ada"]],
    );
    for (const query of ["page=0x2", "page=1&page=2", "page=0"]) {
      const [fault] = await faultsIn(await app.request("/users?" + query));
      assertEquals(fault.split(" ")[0], "page");
    }
    assertThrows(
      () => createApp({ PAGE_SIZE: "1,000" }),
      TypeError,
      "env.PAGE_SIZE",
    );
  });

  it("stores a multipart form's file and checkbox", async () => {
    const { users, upload } = start([{ ...ADA }]),
      image = new File(["pixels"], "ada.png");
    await upload({ image, public: "on", admin: "on" });
    const { image: stored, ...rest } = users[0].avatar!;
    assertEquals([stored.name, await stored.text(), rest], [
      "ada.png",
      "pixels",
      { public: true },
    ]);
    await upload({ image });
    assertEquals(users[0].avatar!.public, false);
    assertEquals(await faultsIn(await upload({ image: "" })), [
      "image missing_key",
    ]);
  });
});
