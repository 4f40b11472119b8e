import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
// @ts-types="@modelcontextprotocol/sdk/client/index"
import { Client } from "@modelcontextprotocol/sdk/client/index.js";
// @ts-types="@modelcontextprotocol/sdk/inMemory"
import { InMemoryTransport } from "@modelcontextprotocol/sdk/inMemory.js";
// @ts-types="@modelcontextprotocol/sdk/server/mcp"
import { McpServer } from "@modelcontextprotocol/sdk/server/mcp.js";
import { z } from "zod";
import { as, is } from "@proven/is";
import { parse } from "@proven/is/parse";
import { toParser } from "@proven/is/schema";

const cents = as.Mapped(
  is.FiniteNumber,
  (dollars) => Math.round(dollars * 100),
);
const payment = is.Refine(
  is.ObjectOf({
    amount: as.Described(cents, "In dollars"),
    tip: as.Default(cents, 50),
    to: as.Trimmed(is.String),
  }),
  ({ amount, tip }) => tip <= amount,
);

describe("the McpServer of the MCP SDK 1.x", () => {
  it("shows the input schema, and its handler converts each value once", async () => {
    const { input } = toParser(payment)["~standard"].jsonSchema;
    const inputSchema = z.fromJSONSchema(input({ target: "draft-2020-12" }));
    const server = new McpServer({ name: "shop", version: "1.0.0" });
    server.registerTool("pay", { inputSchema }, (sent: unknown) => ({
      content: [{ type: "text", text: JSON.stringify(parse(sent, payment)) }],
    }));
    const [near, far] = InMemoryTransport.createLinkedPair();
    const client = new Client({ name: "test", version: "1.0.0" });
    await server.connect(far);
    await client.connect(near);
    const pay = (sent: Record<string, unknown>) =>
      client.callTool({ name: "pay", arguments: sent });
    try {
      const { tools: [tool] } = await client.listTools();
      assertEquals(tool.inputSchema.properties!.amount, {
        type: "number",
        description: "In dollars",
      });
      assertEquals(tool.inputSchema.required, ["amount", "to"]);
      assertEquals(
        (await pay({ amount: 4.5, to: " Ada", admin: true })).content,
        [{ type: "text", text: '{"amount":450,"tip":50,"to":"Ada"}' }],
      );
      assertEquals((await pay({ amount: "4.5", to: "" })).isError, true);
      assertEquals((await pay({ amount: 1, tip: 2, to: "" })).isError, true);
    } finally {
      await client.close();
    }
  });
});
