// Typed environment variables, converted from text and with defaults.
// DATABASE_URL=postgres://localhost/app deno run --allow-env examples/env.ts
import process from "node:process";
import { as, is } from "@proven/is";
import { parse } from "@proven/is/parse";

const isEnv = is.ObjectOf({
  DATABASE_URL: is.UrlOf({ protocols: ["postgres"] }),
  MODE: as.Default(
    is.LiteralOneOf(["development", "production"]),
    "development",
  ),
  PORT: as.Default(is.Port, 8080),
});

// A failure names the variable and never its value, which may be a secret.
const env = parse(process.env, isEnv, { from: "env", name: "env" });

console.log(`${env.MODE} on port ${env.PORT}`);
