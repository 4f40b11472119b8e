import { sValidator } from "@hono/standard-validator";
import { as, is } from "@proven/is";
import { toJsonSchema, toStandardSchema } from "@proven/is/schema";
import type {
  StandardJSONSchemaV1,
  StandardSchemaV1,
} from "@standard-schema/spec";
import {
  assertEquals,
  assertInstanceOf,
  assertStrictEquals,
  assertThrows,
} from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { assertType, type IsExact } from "@std/testing/types";
import { createEnv } from "@t3-oss/env-core";
import { FieldApi, FormApi } from "@tanstack/form-core";
import { initTRPC, TRPCError } from "@trpc/server";
import { Hono } from "hono";

type Order = { items: { price: number }[] };
const isOrder = is.ObjectOf({
  items: is.ArrayOf(is.ObjectOf({ price: is.NumberOf({ min: 0 }) })),
});
const schema = toStandardSchema(isOrder);
const good = { items: [{ price: 1 }] },
  bad = { items: [{ price: 1 }, { price: -1 }] };
const ISSUE = {
  path: ["items", 1, "price"],
  message: "expected finite number >= 0, got number",
};
const brief = (issues: readonly StandardSchemaV1.Issue[]) =>
  issues.map(({ path, message }) => ({ path, message }));

describe("toStandardSchema", () => {
  it("implements both standards", () => {
    schema satisfies StandardSchemaV1<Order> & StandardJSONSchemaV1<Order>;
    assertType<IsExact<StandardSchemaV1.InferOutput<typeof schema>, Order>>(
      true,
    );
    const { validate, jsonSchema } = schema["~standard"];
    assertStrictEquals((validate(good) as { value: Order }).value, good);
    assertEquals(brief(validate(null).issues!), [{
      path: [],
      message: "expected object, got null",
    }]);
    assertEquals(
      jsonSchema.input({ target: "draft-07" }),
      toJsonSchema(isOrder, { target: "draft-07" }),
    );
    assertThrows(() => jsonSchema.output({ target: "draft-04" }), TypeError);
    assertEquals(
      toStandardSchema(is.Date)["~standard"].jsonSchema.output({
        target: "openapi-3.0",
        libraryOptions: { unrepresentable: "any" },
      }),
      {},
    );
  });

  it("serves a Hono route", async () => {
    const app = new Hono().post("/", sValidator("json", schema), (c) => {
      const order = c.req.valid("json");
      assertType<IsExact<typeof order, Order>>(true);
      return c.json(order);
    });
    const post = (order: Order) =>
      app.request("/", {
        method: "POST",
        body: JSON.stringify(order),
        headers: { "content-type": "application/json" },
      });
    assertEquals(await (await post(good)).json(), good);
    const refused = await post(bad);
    assertEquals([refused.status, brief((await refused.json()).error)], [400, [
      ISSUE,
    ]]);
  });

  it("serves a tRPC procedure, where a bare guard would be taken for a parser", async () => {
    const t = initTRPC.create();
    const caller = t.createCallerFactory(t.router({
      wrapped: t.procedure.input(schema).query(({ input }) => input),
      bare: t.procedure.input(isOrder).query(({ input }) => input),
    }))({});
    const order = await caller.wrapped(good);
    assertType<IsExact<typeof order, Order>>(true);
    assertEquals(order, good);
    const error = await caller.wrapped(bad).catch((error) => error);
    assertInstanceOf(error, TRPCError);
    assertEquals([error.code, brief(Reflect.get(error.cause!, "issues"))], [
      "BAD_REQUEST",
      [ISSUE],
    ]);
    assertEquals(await caller.bare(bad as never), false);
  });

  it("serves TanStack Form", async () => {
    const submitted: Order[] = [];
    const form = new FormApi({
      defaultValues: bad,
      validators: { onChange: schema },
      onSubmit: ({ value }) => void submitted.push(value),
    });
    const field = new FieldApi({ form, name: "items[1].price" });
    field.mount();
    field.setValue(-2);
    assertEquals(brief(field.getMeta().errors as StandardSchemaV1.Issue[]), [
      ISSUE,
    ]);
    field.setValue(2);
    await form.handleSubmit();
    assertEquals(submitted, [{ items: [{ price: 1 }, { price: 2 }] }]);
    const validators = { onChange: schema };
    // @ts-expect-error: the form's values are not the schema's
    new FormApi({ defaultValues: { items: "" }, validators });
  });

  it("serves @t3-oss/env-core", () => {
    const server = {
      MODE: toStandardSchema(is.LiteralOneOf(["dev", "prod"])),
      NOTE: toStandardSchema(as.Optional(is.String)),
    };
    const env = createEnv({ server, runtimeEnv: { MODE: "dev" } });
    assertType<IsExact<typeof env.MODE, "dev" | "prod">>(true);
    assertEquals([env.MODE, env.NOTE], ["dev", undefined]);
    const onValidationError = (issues: readonly StandardSchemaV1.Issue[]) => {
      throw new RangeError(JSON.stringify(issues.map(({ path }) => path)));
    };
    assertThrows(
      () =>
        createEnv({ server, runtimeEnv: { MODE: "test" }, onValidationError }),
      RangeError,
      '[["MODE"]]',
    );
  });
});
