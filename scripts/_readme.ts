import { readFileSync } from "node:fs";
import { inRoot } from "./_project.ts";

export const readme = (): string => readFileSync(inRoot("README.md"), "utf8");

const UNPUBLISHED = /<!-- unpublished -->\n([^]*?)<!-- \/unpublished -->\n/;
const HEADING = "Once published";

/**
 * The README for a package that the registries have. Of the marked part, only
 * the table stays, without its column for a checkout.
 */
export function asPublished(text: string): string {
  return text.replace(
    UNPUBLISHED,
    (_, part: string) =>
      part.split("\n").filter((line) => line.startsWith("|"))
        .map((row) => row.split("|").toSpliced(2, 1).join("|") + "\n").join("")
        .replace(HEADING, "Install".padEnd(HEADING.length)),
  );
}
