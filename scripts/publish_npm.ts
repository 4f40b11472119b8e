// Publishes dist/ as it stands, unless npm has this version, so that a release can be run again.
// Arguments, such as --dry-run, go to `npm publish`.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { config, run } from "./_project.ts";
import { asPublished, readme } from "./_readme.ts";
import { packDist } from "./pack_dist.ts";

const release = `${config.name}@${config.version}`;

// A prerelease must not become what `npm install` gives, and npm refuses it with no tag.
const tag = /^[\d.]+-/.test(config.version) ? ["--tag", "next"] : [];

function isPublished(): boolean {
  const { status, stdout, output } = run(["npm", "view", release, "version"]);
  if (status === 0) return stdout.trim() !== "";
  if (output.includes("E404")) return false;
  throw new Error(`cannot tell whether npm has ${release}:\n${output}`);
}

if (isPublished()) {
  console.log(`${release} is already on npm`);
} else {
  const folder = mkdtempSync(join(tmpdir(), "proven-is-publish-"));
  try {
    // By hand, no `check:tag` has looked at the README, and npm keeps it for good.
    const tarball = packDist(folder, asPublished(readme()));
    // On the terminal, where npm asks a person for a second factor.
    const { status } = spawnSync(
      "npm",
      ["publish", tarball, "--access", "public", ...tag, ...Deno.args],
      { stdio: "inherit" },
    );
    Deno.exitCode = status ?? 1;
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
