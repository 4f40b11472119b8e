// Keeps each part's last full run, so that the docs can be written from parts measured one at a time.
import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { inRoot } from "../scripts/_project.ts";
import { isCached, readCached, writeCached } from "./cache.js";

function hashOfBuild(): string {
  const hash = createHash("sha256"), folder = inRoot("dist", "esm");
  const files = readdirSync(folder, { recursive: true, encoding: "utf8" });
  for (const file of files.filter((name) => name.endsWith(".js")).sort()) {
    hash.update(readFileSync(`${folder}/${file}`));
  }
  return hash.digest("hex");
}

export function save(part: string, result: unknown): void {
  writeCached(
    `results/${part}.json`,
    JSON.stringify({ build: hashOfBuild(), result }),
  );
}

export function restore(part: string): unknown {
  const file = `results/${part}.json`;
  if (!isCached(file)) {
    throw new Error(`run \`npm run bench -- ${part}\` first`);
  }
  const { build, result } = JSON.parse(readCached(file));
  if (build !== hashOfBuild()) {
    console.error(`warning: the figures for ${part} are from another build`);
  }
  return result;
}
