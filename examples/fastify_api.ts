// Fastify runs its own JSON Schema validator, unless it is given another.
import Fastify, { type FastifyInstance } from "fastify";
import { as, is, type PredicateType } from "@proven/is";
import { type StandardSchema, toJsonSchema, toParser } from "@proven/is/schema";
import { byField } from "@proven/is/wording";

const isEvent = is.ObjectOf({
  title: as.Trimmed(is.NonEmptyString),
  at: as.FromText(is.Date),
});
const isQuery = is.ObjectOf({ days: as.Default(is.Integer, 0) });
const isReply = is.ObjectOf({ title: is.String, year: is.Integer });

export function createApp(): FastifyInstance {
  const app = Fastify();
  app.setValidatorCompiler<StandardSchema<unknown>>(({ schema }) => (data) => {
    const result = schema["~standard"].validate(data);
    if (!result.issues) return result;
    return { error: new Error(JSON.stringify(byField(result.issues))) };
  });
  return app.post<{
    Body: PredicateType<typeof isEvent>;
    Querystring: PredicateType<typeof isQuery>;
  }>("/events", {
    schema: {
      body: toParser(isEvent),
      querystring: toParser(isQuery, { from: "form" }),
      response: { 200: toJsonSchema(isReply, { target: "draft-07" }) },
    },
  }, ({ body, query }) => {
    body.at.setUTCDate(body.at.getUTCDate() + query.days);
    return { ...body, year: body.at.getUTCFullYear() };
  });
}
