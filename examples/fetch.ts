// A checked fetch response.
// deno run --allow-net examples/fetch.ts <URL of a JSON list of todos>
import { ensure, is } from "@proven/is";

const isTodos = is.ArrayOf(
  is.ObjectOf({ id: is.Integer, title: is.String, completed: is.Boolean }),
);

const response = await fetch(ensure(Deno.args[0], is.HttpUrl, { name: "url" }));
ensure(response.status, is.HttpStatusOf("2xx"), { name: "status" });
const todos = ensure(await response.json(), isTodos, { name: "todos" });

for (const todo of todos) {
  console.log(`[${todo.completed ? "x" : " "}] ${todo.title}`);
}
