import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";

export type Files = Record<string, string | Uint8Array>;

export function writeFiles(folder: string, files: Files) {
  for (const [name, contents] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), contents);
  }
}

/** Runs `work` in a new folder outside the project that holds `files`, and removes it. */
export async function inScratch(
  files: Files,
  work: (folder: string) => unknown,
) {
  const folder = mkdtempSync(join(tmpdir(), "proven-is-"));
  try {
    writeFiles(folder, files);
    await work(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
