// Stops a release whose tag is not the version in deno.json.
import { config } from "./_project.ts";

if (Deno.args[0] !== "v" + config.version) {
  console.error(`expected the tag v${config.version}, got ${Deno.args[0]}`);
  Deno.exit(1);
}
