// Lets any npm script be the first command in a fresh clone. Plain JavaScript,
// since it runs before Deno is there.
import { execSync } from "node:child_process";
import { existsSync, statSync } from "node:fs";
import { join } from "node:path";
import process from "node:process";

for (const folder of [".", ...process.argv.slice(2)]) {
  const installed = join(folder, "node_modules", ".package-lock.json");
  const wanted = join(folder, "package-lock.json");
  if (
    existsSync(installed) &&
    statSync(installed).mtimeMs >= statSync(wanted).mtimeMs
  ) continue;
  // Its output goes to stderr, which leaves stdout to the script that follows.
  execSync("npm ci --no-dry-run --include=dev --no-audit --no-fund", {
    cwd: folder,
    stdio: ["ignore", 2, 2],
  });
}
