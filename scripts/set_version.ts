// Readies the files for a release: the version in each manifest, and the README's way to install.
import { readFileSync, writeFileSync } from "node:fs";
import { config, inRoot, mustRun } from "./_project.ts";
import { asPublished, readme } from "./_readme.ts";

if (Deno.args.length !== 1) {
  console.error("usage: deno task set:version <version>");
  Deno.exit(1);
}

// npm checks the version, and writes it to package.json and the lockfile.
mustRun([
  "npm",
  "version",
  "--no-git-tag-version",
  "--allow-same-version",
  "--",
  Deno.args[0]!,
]);
const { version } = JSON.parse(readFileSync(inRoot("package.json"), "utf8"));
writeFileSync(
  inRoot("deno.json"),
  JSON.stringify({ ...config, version }, null, 2) + "\n",
);
writeFileSync(inRoot("README.md"), asPublished(readme()));
console.log(`Commit this, and tag it v${version}.`);
