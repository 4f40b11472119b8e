import { as, defineGuard, ensure, guardFor, is } from "@proven/is";
import { given, typeOf } from "./_expect.ts";

export function defined() {
  const isName = defineGuard<string>()((x, ok, no) => {
    if (typeof x !== "string") return;
    return x ? ok(x) : no("empty");
  });
  const s = given<string>();
  if (!isName(s)) typeOf(s).is<string>(true);
  typeOf(ensure(given<unknown>(), is.ArrayOf(isName))).is<string[]>(true);

  const isOn = defineGuard<"on", string>()((x, ok) =>
    x === "on" ? ok(x) : undefined
  );
  if (isOn(s)) s satisfies "on";
  // @ts-expect-error: the input is typed
  isOn(1);

  // @ts-expect-error: not narrowed
  defineGuard<string>()((x, ok) => ok(x));
  // @ts-expect-error: not narrowed far enough
  defineGuard<"a">()((x, ok) => typeof x === "string" ? ok(x) : undefined);
  // @ts-expect-error: never accepts
  defineGuard<string>()((_x, _ok, no) => no());
  // @ts-expect-error: never accepts
  defineGuard<string>()(() => {});
  // @ts-expect-error: a boolean proves nothing
  defineGuard<string>()(() => true);
  // @ts-expect-error: nor does it beside ok
  defineGuard<string>()((x, ok) => typeof x === "string" ? ok(x) : true);
  // @ts-expect-error: any
  defineGuard<string>()((_x, ok) => ok(JSON.parse("1")));
  // @ts-expect-error: any[]
  defineGuard<string[]>()((x, ok) => Array.isArray(x) ? ok(x) : undefined);
  defineGuard<Map<string, string>>()((x, ok) => {
    // @ts-expect-error: Map<any, any>
    if (x instanceof Map) return ok(x);
  });
  defineGuard<string[]>()((x, ok) =>
    is.ArrayOf(is.String)(x) ? ok(x) : undefined
  );
}

interface User {
  name: string;
  age?: number;
}

export function forAType() {
  const age = as.Optional(is.Number);
  const isUser = guardFor<User>()({ name: is.String, age });
  typeOf(ensure(given<unknown>(), isUser)).is<User>(true);
  typeOf(ensure(given<unknown>(), is.PickOf(isUser, ["name"]))).is<
    { name: string }
  >(true);
  const user = given<User | null>();
  if (!isUser(user)) typeOf(user).is<null>(true);
  if (!guardFor<User>()({ name: is.LiteralOf("Ada"), age })(user)) {
    typeOf(user).is<User | null>(true);
  }

  // @ts-expect-error: missing
  guardFor<User>()({ age });
  // @ts-expect-error: missing, though optional
  guardFor<User>()({ name: is.String });
  // @ts-expect-error: extra
  guardFor<User>()({ name: is.String, age, admin: is.Boolean });
  // @ts-expect-error: extra, though optional
  guardFor<User>()({ name: is.String, age, admin: as.Optional(is.Boolean) });
  // @ts-expect-error: wrong type
  guardFor<User>()({ name: is.Number, age });
  // @ts-expect-error: wrong type, though optional
  guardFor<User>()({ name: is.String, age: as.Optional(is.String) });
  // @ts-expect-error: optional where it is required
  guardFor<User>()({ name: as.Optional(is.String), age });
  // @ts-expect-error: required where it is optional
  guardFor<User>()({ name: is.String, age: is.Number });
  // @ts-expect-error: checks nothing
  guardFor<User>()({ name: is.Any, age });
  // @ts-expect-error: fields cannot prove an index signature
  guardFor<Record<string, number>>()({});
}
