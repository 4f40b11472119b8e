import { assertEquals, assertMatch } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { Client } from "@modelcontextprotocol/client";
import {
  InMemoryTransport,
  type McpServer,
} from "@modelcontextprotocol/server";
import { asSchema, generateText } from "ai";
import { MockLanguageModelV3 } from "ai/test";
import { is } from "@proven/is";
import { toParser, toStandardSchema } from "@proven/is/schema";
import { createServer, save, saved } from "../../examples/tools.ts";
import { closed, NULL, STRING, withoutDialect } from "../support/schemas.ts";

const url = "https://example.com/a";
const PRIORITY = { ...STRING, enum: ["low", "high"] };

async function connectedTo(
  server: McpServer,
  work: (client: Client) => Promise<void>,
) {
  const [near, far] = InMemoryTransport.createLinkedPair();
  const client = new Client({ name: "test", version: "1.0.0" });
  await server.connect(far);
  await client.connect(near);
  try {
    await work(client);
  } finally {
    await client.close();
  }
}

describe("an MCP server", () => {
  it("lists a tool with its descriptions, its default and a URL", () =>
    connectedTo(createServer(), async (client) => {
      const { tools: [{ inputSchema }] } = await client.listTools();
      assertEquals(withoutDialect(inputSchema), {
        type: "object",
        properties: {
          url: { ...STRING, format: "uri", description: "The page to save" },
          note: { ...STRING, description: "Why it is worth reading" },
          priority: { ...PRIORITY, default: "low" },
        },
        required: ["url"],
      });
    }));

  it("hands the tool what was parsed, and tells the caller of a fault", () =>
    connectedTo(createServer(), async (client) => {
      await client.callTool({ name: "save", arguments: { url, admin: true } });
      const refusal = await client.callTool({
        name: "save",
        arguments: { url: "ftp://example.com" },
      });
      assertEquals(saved.splice(0), [{ url, priority: "low" }]);
      assertEquals(refusal.isError, true);
      assertMatch(
        JSON.stringify(refusal.content),
        /url: expected http or https URL/,
      );
    }));

  it("takes a union as input and an intersection as output", () => {
    const server = createServer(),
      isId = is.ObjectOf({ id: is.Integer }),
      isPage = is.ObjectOf({ url: is.HttpUrl });
    server.registerTool(
      "find",
      {
        inputSchema: toParser(is.UnionOf([isId, isPage])),
        outputSchema: toStandardSchema(is.IntersectionOf([isId, isPage])),
      },
      (given) => ({ content: [], structuredContent: { id: 0, url, ...given } }),
    );
    return connectedTo(server, async (client) => {
      const { tools: [, find] } = await client.listTools();
      assertEquals([find.inputSchema.type, find.outputSchema?.required], [
        "object",
        ["id", "url"],
      ]);
      const { structuredContent } = await client.callTool({
        name: "find",
        arguments: { id: 7 },
      });
      assertEquals(structuredContent, { id: 7, url });
    });
  });
});

describe("the ai package", () => {
  async function callWith(input: unknown) {
    const model = new MockLanguageModelV3({
      doGenerate: {
        content: [{
          type: "tool-call",
          toolCallId: "1",
          toolName: "save",
          input: JSON.stringify(input),
        }],
        finishReason: { unified: "tool-calls", raw: undefined },
        usage: {
          inputTokens: { total: 1, noCache: 1, cacheRead: 0, cacheWrite: 0 },
          outputTokens: { total: 1, text: 1, reasoning: 0 },
        },
        warnings: [],
      },
    });
    const { content } = await generateText({
      model,
      tools: { save },
      prompt: "Save it",
    });
    return {
      last: content.at(-1)!,
      offered: model.doGenerateCalls[0].tools![0],
    };
  }

  it("offers the model a strict schema, and reads its null as absent", async () => {
    const { last, offered } = await callWith({
      url,
      note: null,
      priority: null,
    });
    assertEquals(
      withoutDialect(Reflect.get(offered, "inputSchema")),
      closed({
        url: { ...STRING, description: "The page to save" },
        note: { description: "Why it is worth reading", anyOf: [STRING, NULL] },
        priority: { anyOf: [PRIORITY, NULL] },
      }),
    );
    assertEquals([last.type, saved.splice(0)], ["tool-result", [{
      url,
      priority: "low",
    }]]);
  });

  it("closes a union at the root to every key, so it belongs under one", async () => {
    const isEither = is.UnionOf([
      is.ObjectOf({ a: is.Null }),
      is.ObjectOf({ b: is.Null }),
    ]);
    const { properties, additionalProperties } = await asSchema(
      toParser(isEither),
    ).jsonSchema;
    assertEquals([properties, additionalProperties], [undefined, false]);
  });

  it("does not run the tool on what only the guard can refuse", async () => {
    const { last } = await callWith({
      url: "example",
      note: null,
      priority: null,
    });
    assertEquals([last.type, saved], ["tool-error", []]);
    assertMatch(`${Reflect.get(last, "error")}`, /expected http or https URL/);
  });
});
