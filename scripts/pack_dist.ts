import {
  cpSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { inRoot, mustRun } from "./_project.ts";
import { readme } from "./_readme.ts";

/**
 * Packs dist/ as it stands into `folder`, and returns the tarball's path. It
 * packs a copy that has no scripts, since npm 10 runs `prepare`, and so builds
 * again, even under `--ignore-scripts`.
 */
export function packDist(
  folder: string,
  readmeText: string = readme(),
): string {
  const copy = mkdtempSync(join(tmpdir(), "proven-is-pack-"));
  try {
    const { scripts: _, ...manifest } = JSON.parse(
      readFileSync(inRoot("package.json"), "utf8"),
    );
    writeFileSync(
      join(copy, "package.json"),
      JSON.stringify(manifest, null, 2) + "\n",
    );
    writeFileSync(join(copy, "README.md"), readmeText);
    for (const name of ["LICENSE", "dist"]) {
      cpSync(inRoot(name), join(copy, name), { recursive: true });
    }
    mustRun(["npm", "pack", "--pack-destination", folder], copy);
    return join(
      folder,
      readdirSync(folder).find((name) => name.endsWith(".tgz"))!,
    );
  } finally {
    rmSync(copy, { recursive: true, force: true });
  }
}
