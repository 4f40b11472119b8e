import { assert } from "@std/assert";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import process from "node:process";
import { type Browser, chromium } from "playwright-core";

/** Starts the Chromium that is installed. */
export function launchChromium(): Promise<Browser> {
  const executablePath = process.env.CHROMIUM ??
    process.env.PATH!.split(delimiter)
      .flatMap((folder) =>
        ["chromium", "chromium-browser", "google-chrome"].map((name) =>
          join(folder, name)
        )
      ).find(existsSync);
  assert(executablePath, "put chromium on PATH, or set CHROMIUM to its path");
  // Playwright itself turns off background networking, updates and sync.
  return chromium.launch({ executablePath, args: ["--disable-quic"] });
}
