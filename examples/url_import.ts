// A one-file script, with no install and no import map. Serve a checkout on port 8000, then:
// deno run --allow-import=127.0.0.1:8000 examples/url_import.ts '{ "name": "Ada" }'
// deno-lint-ignore no-import-prefix
import { ensure, is } from "http://127.0.0.1:8000/mod.ts";

const user = ensure(
  JSON.parse(Deno.args[0] ?? "{}"),
  is.ObjectOf({ name: is.String }),
  { name: "user" },
);
console.log(`Hello, ${user.name}`);
