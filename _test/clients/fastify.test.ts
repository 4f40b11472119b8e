import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import Fastify from "fastify";
import { is } from "@proven/is";
import { toJsonSchema } from "@proven/is/schema";
import { createApp } from "../../examples/fastify_api.ts";

describe("Fastify", () => {
  async function post(url: string, payload: object, app = createApp()) {
    const reply = await app.inject({ method: "POST", url, payload });
    await app.close();
    return [reply.statusCode, reply.json().message ?? reply.json()];
  }

  it("hands the route what was parsed, and writes the declared keys", async () => {
    assertEquals(
      await post("/events?days=1", {
        title: " Party ",
        at: "2030-12-31T20:00:00Z",
      }),
      [200, { title: "Party", year: 2031 }],
    );
  });

  it("answers a fault in the body or the query with 400", async () => {
    const at = "2030-12-31";
    for (
      const [url, payload, field] of [
        ["/events", { title: " ", at }, "title"],
        ["/events?days=x", { title: "a", at }, "days"],
      ] as const
    ) {
      const [status, message] = await post(url, payload);
      assertEquals([status, Object.keys(JSON.parse(message))], [400, [field]]);
    }
  });

  it("takes a schema of draft 7 for its own validator", async () => {
    const body = toJsonSchema(is.ObjectOf({ n: is.Port }), {
      target: "draft-07",
    });
    const app = Fastify().post("/", { schema: { body } }, () => ({}));
    assertEquals(await post("/", { n: -1 }, app), [400, "body/n must be >= 0"]);
  });
});
