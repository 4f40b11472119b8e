import { readdirSync, readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { config, inRoot } from "../../scripts/_project.ts";

export const PAGES = readdirSync(inRoot("docs/migration")).sort();

export interface Row {
  /** The code in each of the first two columns. */
  theirs: string[];
  ours: string[];
  difference: string;
}

const codeIn = (cell: string) =>
  [...cell.matchAll(/`([^`]+)`/g)].map(([, code]) => code);

export const textOf = (page: string) =>
  readFileSync(inRoot("docs/migration", page), "utf8");

/** The rows of all the tables in a text, without their headings. */
export function rowsIn(text: string): Row[] {
  return [...text.matchAll(/^\| -[-| ]*\n((?:\|.*\n)+)/gm)]
    .flatMap(([, body]) => body.trimEnd().split("\n")).map((line) => {
      const [, theirs, ours, difference] = line.split("|");
      return { theirs: codeIn(theirs), ours: codeIn(ours), difference };
    });
}

/** What follows the heading, up to the next of its rank or higher. */
export function sectionOf(page: string, heading: string): string {
  const [, rest] = textOf(page).split(heading + "\n");
  if (!rest) throw new Error(`${page} has no heading "${heading}"`);
  return rest.split(/^##? /m)[0];
}

/** Entry points whose names the pages use only behind a namespace, or not at all. */
const QUALIFIED = ["./is", "./as", "./normalize", "./dotted", "./lint"];

/** Each name that the pages may use bare, with its value and its entry point. */
export const BARE = new Map<string, { value: unknown; from: string }>();
for (const [entry, path] of Object.entries(config.exports)) {
  if (QUALIFIED.includes(entry)) continue;
  const module = await import(pathToFileURL(inRoot(path)).href);
  for (const [name, value] of Object.entries(module)) {
    BARE.set(name, { value, from: config.name + entry.slice(1) });
  }
}
