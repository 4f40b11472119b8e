// What the providers of the ai package send for a tool, and make of an answer. No request leaves the test.
import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { createAnthropic } from "@ai-sdk/anthropic";
import { createGoogleGenerativeAI } from "@ai-sdk/google";
import { transformJSONSchema } from "@anthropic-ai/sdk/lib/transform-json-schema";
import { generateText, type LanguageModel, tool } from "ai";
import { as, is } from "@proven/is";
import { toParser } from "@proven/is/schema";

const isCommand = is.UnionOf([
  is.StrictOf(
    is.ObjectOf({ do: is.LiteralOf("add"), due: as.FromText(is.Date) }),
  ),
  is.StrictOf(is.ObjectOf({ do: is.LiteralOf("drop"), id: is.Integer })),
]);
const WRITTEN = { do: "add", due: "1970-01-01T00:00:00Z", id: null };

/** The body that is sent to the model, and what the tool gets if that gives `answer`. */
async function exchange(
  modelOf: (options: { apiKey: string; fetch: typeof fetch }) => LanguageModel,
  answer: unknown,
) {
  let sent = "";
  const model = modelOf({
    apiKey: "none",
    fetch(_, request) {
      sent = (request as { body: string }).body;
      return Promise.resolve(Response.json(answer));
    },
  });
  const command = tool({
    inputSchema: toParser(isCommand, { profile: "llm" }),
    execute: (given) => given,
  });
  const { toolResults } = await generateText({
    model,
    tools: { command },
    prompt: "Add one",
  });
  assertEquals(toolResults.map(({ output }) => output), [{
    do: "add",
    due: new Date(0),
  }]);
  return JSON.parse(sent);
}

function assertOneObject(schema: Record<string, object>) {
  assertEquals(
    [schema.type, schema.anyOf, Object.keys(schema.properties)],
    ["object", undefined, ["do", "due", "id"]] as unknown,
  );
}

describe("a union at the root of a tool", () => {
  it("goes to Anthropic as one object", async () => {
    const { tools } = await exchange(
      (options) => createAnthropic(options)("claude-sonnet-4-5"),
      {
        type: "message",
        content: [{
          type: "tool_use",
          id: "1",
          name: "command",
          input: WRITTEN,
        }],
        stop_reason: "tool_use",
        usage: { input_tokens: 1, output_tokens: 1 },
      },
    );
    assertOneObject(tools[0].input_schema);
  });

  it("goes to Google with all its parameters", async () => {
    const { tools } = await exchange(
      (options) => createGoogleGenerativeAI(options)("gemini-2.5-flash"),
      {
        candidates: [{
          content: {
            role: "model",
            parts: [{ functionCall: { name: "command", args: WRITTEN } }],
          },
          finishReason: "STOP",
        }],
      },
    );
    const [declared] = tools[0].functionDeclarations;
    assertOneObject(declared.parameters ?? declared.parametersJsonSchema);
  });
});

describe("Anthropic's SDK", () => {
  it("takes the input schema of a date", () => {
    const { jsonSchema } =
      toParser(is.ObjectOf({ at: as.FromText(is.Date) }))["~standard"];
    const { properties } = transformJSONSchema(
      jsonSchema.input({ target: "draft-2020-12" }),
    );
    assertEquals(properties, { at: { type: "string", format: "date-time" } });
  });
});
