// Typed environment variables.
// DATABASE_URL=postgres://localhost/app deno run --allow-env examples/env.ts
import process from "node:process";
import { as, ensure, is } from "@proven/is";

const isEnv = is.ObjectOf({
  DATABASE_URL: is.UrlOf({ protocols: ["postgres"] }),
  MODE: as.Optional(is.LiteralOneOf(["development", "production"])),
  PORT: as.Optional(is.SafeIntegerString),
});

// A failure names the variable and never its value, which may be a secret.
const env = ensure(process.env, isEnv, { name: "env" });
// Guards do not convert: do that yourself, then check the result.
const port = ensure(Number(env.PORT ?? 8080), is.Port, { name: "env.PORT" });

console.log(`${env.MODE ?? "development"} on port ${port}`);
