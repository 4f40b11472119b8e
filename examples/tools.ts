// One guard as a tool for a language model: in an MCP server, and for the `ai` package.
// _test/clients/tools.test.ts calls both, with no model.
import { McpServer } from "@modelcontextprotocol/server";
import { as, is, type PredicateType } from "@proven/is";
import { toParser } from "@proven/is/schema";
import { tool } from "ai";

const description = "Saves a page to read later";
const isBookmark = is.ObjectOf({
  url: as.Described(is.HttpUrl, "The page to save"),
  note: as.Optional(as.Described(is.String, "Why it is worth reading")),
  priority: as.Default(is.LiteralOneOf(["low", "high"]), "low"),
});

export const saved: PredicateType<typeof isBookmark>[] = [];

export function createServer(): McpServer {
  const server = new McpServer({ name: "bookmarks", version: "1.0.0" });
  server.registerTool("save", {
    description,
    inputSchema: toParser(isBookmark),
  }, (bookmark) => {
    saved.push(bookmark);
    return { content: [{ type: "text", text: "Saved " + bookmark.url }] };
  });
  return server;
}

// In strict mode a model writes every key, with `null` for those it would leave out.
export const save = tool({
  description,
  inputSchema: toParser(isBookmark, { profile: "llm" }),
  strict: true,
  execute(bookmark) {
    saved.push(bookmark);
    return "Saved " + bookmark.url;
  },
});
