// An API that stores only what it has parsed: from JSON, a query, a multipart form and env.
// PAGE_SIZE=5 deno serve --allow-env examples/hono_users.ts
import process from "node:process";
import { sValidator } from "@hono/standard-validator";
import { as, is, type PredicateType } from "@proven/is";
import { parse } from "@proven/is/parse";
import { toParser } from "@proven/is/schema";
import { Hono } from "hono";

const FORM = { from: "form" } as const;
const isCount = is.NumberOf({ integer: true, min: 1 });
const isEnv = is.ObjectOf({ PAGE_SIZE: as.Default(isCount, 20) });

const isUser = is.ObjectOf({
  email: is.EmailOf({}),
  name: as.Trimmed(is.NonEmptyString),
  tags: as.Default(is.ArrayOf(is.String), []),
});
const isChange = is.PatchOf(is.OmitOf(isUser, ["email"]));
const isSearch = is.ObjectOf({
  tag: is.ArrayOf(is.String),
  page: as.Default(isCount, 1),
});
const isAvatar = is.ObjectOf({
  image: is.File,
  public: is.Boolean,
});

type User = PredicateType<typeof isUser> & {
  avatar?: PredicateType<typeof isAvatar>;
};

export function createApp(env: unknown, users: User[] = []) {
  const { PAGE_SIZE } = parse(env, isEnv, { from: "env", name: "env" });
  return new Hono()
    .post(
      "/users",
      sValidator("json", toParser(isUser)),
      (c) => c.json({ id: users.push(c.req.valid("json")) - 1 }, 201),
    )
    .get("/users", sValidator("query", toParser(isSearch, FORM)), (c) => {
      const { tag, page } = c.req.valid("query");
      const found = users.filter(({ tags }) =>
        tag.every((wanted) => tags.includes(wanted))
      );
      return c.json(
        found.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE).map(({ name }) =>
          name
        ),
      );
    })
    .patch(
      "/users/:id{[0-9]+}",
      sValidator("json", toParser(isChange)),
      (c) => {
        const user = users[Number(c.req.param("id"))];
        if (!user) return c.notFound();
        Object.assign(user, c.req.valid("json"));
        return c.body(null, 204);
      },
    )
    .put(
      "/users/:id{[0-9]+}/avatar",
      sValidator("form", toParser(isAvatar, FORM)),
      (c) => {
        const user = users[Number(c.req.param("id"))];
        if (!user) return c.notFound();
        user.avatar = c.req.valid("form");
        return c.body(null, 204);
      },
    );
}

export default createApp(process.env);
