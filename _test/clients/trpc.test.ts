import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { assertType, type IsExact } from "@std/testing/types";
import { createTRPCClient, httpLink } from "@trpc/client";
import { initTRPC } from "@trpc/server";
import { fetchRequestHandler } from "@trpc/server/adapters/fetch";
import { as, is } from "@proven/is";
import { toParser } from "@proven/is/schema";

const t = initTRPC.create();
const router = t.router({
  search: t.procedure
    .input(
      toParser(is.ObjectOf({ q: is.String, page: as.Default(is.Number, 1) })),
    )
    .query(({ input }) => {
      assertType<IsExact<typeof input, { q: string; page: number }>>(true);
      return input;
    }),
});
const client = createTRPCClient<typeof router>({
  links: [httpLink({
    url: "http://127.0.0.1/trpc",
    // Straight to the handler, with no network.
    fetch: (url, init) =>
      fetchRequestHandler({
        endpoint: "/trpc",
        router,
        req: new Request(url as string, init as RequestInit),
      }),
  })],
});

describe("tRPC's client", () => {
  it("may leave out a key with a default, which the procedure then has", async () => {
    const answer = await client.search.query({ q: "a" });
    assertType<IsExact<typeof answer.page, number>>(true);
    assertEquals(answer, { q: "a", page: 1 });
  });

  it("may not leave out another key, or give the wrong type", async () => {
    const codeOf = (call: Promise<unknown>) =>
      call.catch((error) => error.data.code);
    // @ts-expect-error: `q` has no default
    assertEquals(await codeOf(client.search.query({ page: 2 })), "BAD_REQUEST");
    assertEquals(
      // @ts-expect-error: `page` is a number
      await codeOf(client.search.query({ q: "a", page: "2" })),
      "BAD_REQUEST",
    );
  });
});
