// An ignored folder for what is slow to make: real data, typia's code and raw results.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { fileURLToPath } from "node:url";

export const inCache = (name) =>
  fileURLToPath(new URL(`.cache/${name}`, import.meta.url));

export const isCached = (name) => existsSync(inCache(name));

export const readCached = (name) => readFileSync(inCache(name), "utf8");

export function writeCached(name, text) {
  mkdirSync(dirname(inCache(name)), { recursive: true });
  writeFileSync(inCache(name), text);
}
