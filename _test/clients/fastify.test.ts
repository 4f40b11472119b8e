import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import Fastify from "fastify";
import { as, is } from "@proven/is";
import { toJsonSchema, toParser } from "@proven/is/schema";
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

describe("Fastify's serializer", () => {
  it("writes a date by a parser's input schema", async () => {
    const schema = toParser(
      is.ObjectOf({ at: as.FromText(is.Date) }),
    )["~standard"]
      .jsonSchema.input({ target: "draft-07" });
    const app = Fastify();
    app.get("/", { schema: { response: { 200: schema } } }, () => ({
      at: new Date(0),
      secret: 1,
    }));
    const reply = await app.inject().get("/");
    assertEquals(reply.json(), { at: "1970-01-01T00:00:00.000Z" });
    await app.close();
  });
});
