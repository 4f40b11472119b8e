// An API that checks its requests with a guard, and serves that guard as JSON Schema.
// deno serve examples/hono_api.ts
import { sValidator } from "@hono/standard-validator";
import { as, is } from "@proven/is";
import { toJsonSchema, toStandardSchema } from "@proven/is/schema";
import { Hono } from "hono";

const isSignup = is.StrictOf(is.ObjectOf({
  email: is.Email,
  age: as.Optional(is.NumberOf({ integer: true, min: 13 })),
}));

export default new Hono()
  .get("/signup/schema", (c) => c.json(toJsonSchema(isSignup)))
  .post(
    "/signup",
    sValidator("json", toStandardSchema(isSignup)),
    (c) => c.json({ welcome: c.req.valid("json").email }, 201),
  );
