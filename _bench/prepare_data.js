// Puts the real data into the cache, so that no measured process loads a parser.
// All of it is under the MIT licence, and none of it is committed.
import { execSync } from "node:child_process";
import { readFileSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { inCache, isCached, writeCached } from "./cache.js";

const require = createRequire(import.meta.url);

// GitHub's webhooks, as the Octokit project collects and describes them.
const { definitions } = require("@octokit/webhooks-schemas");
const { examples } = require("@octokit/webhooks-examples")
  .find(({ name }) => name === "pull_request");
// Two actions have several schemas each, which most tagged unions cannot hold.
const actions = definitions.pull_request_event.oneOf
  .map(({ $ref }) => $ref.split("$")[1])
  .filter((action) => !definitions[`pull_request$${action}`].oneOf);
writeCached("webhook_schemas.json", JSON.stringify({ actions, definitions }));
writeCached(
  "webhooks.json",
  // The first example is older than the schemas, and does not fit them.
  JSON.stringify(examples.slice(1).filter((x) => actions.includes(x.action))),
);

// Ajv's core, by Evgeny Poberezkin, as Acorn reads it.
const source = readFileSync(require.resolve("ajv/dist/core.js"), "utf8");
writeCached(
  "syntax.json",
  JSON.stringify(require("acorn").parse(source, { ecmaVersion: 2020 })),
);

// Netlify's lockfile for its CLI. As a dependency it would install all that it lists.
if (!isCached("lockfile.json")) {
  const shell = (command) =>
    execSync(command, { cwd: inCache(""), encoding: "utf8" }).trim();
  const archive = shell("npm pack --silent netlify-cli@17.38.1");
  shell(`tar -xzf ${archive} package/npm-shrinkwrap.json`);
  const lockfile = require(inCache("package/npm-shrinkwrap.json"));
  writeCached("lockfile.json", JSON.stringify(lockfile));
  for (const name of [archive, "package"]) {
    rmSync(inCache(name), { recursive: true });
  }
}
