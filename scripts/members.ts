// Writes the members of `is` and `as` from the flat names, which are the one list
// kept by hand, and _doc/ from their JSDoc. A test fails while these are stale.
import { writeFileSync } from "node:fs";
import { callText, documented } from "./_doc.ts";
import { optionItems } from "./_options.ts";
import { inRoot } from "./_project.ts";

interface Namespace {
  name: string;
  summary: string;
  /** The module that exports its members. */
  source: string;
  /** Whether `source` has them by flat names, such as `isString`. */
  flat: boolean;
}

const NAMESPACES: Namespace[] = [{
  name: "is",
  summary: "Every guard and combinator",
  source: "is/flat.ts",
  flat: true,
}, {
  name: "as",
  summary: "The annotations",
  source: "as/flat.ts",
  flat: true,
}, {
  name: "normalize",
  summary: "Checks that return a canonical value",
  source: "normalize/mod.ts",
  flat: false,
}];

interface Member {
  name: string;
  /** Its name in the namespace's `source`. */
  exported: string;
  /** The JSDoc of all its overloads. */
  doc: string;
}

function membersOf({ name: prefix, source, flat }: Namespace): Member[] {
  const { symbols } = Object.values(documented(source))[0]!;
  return symbols.map(({ name: exported, declarations }) => {
    if (flat && !exported.startsWith(prefix)) {
      throw new Error(`${source} exports ${exported}, which is no flat name`);
    }
    const name = flat ? exported.slice(prefix.length) : exported;
    const overloads = declarations.filter(({ jsDoc }) => jsDoc);
    // The page is that of a variable, so it shows no parameters by itself.
    const docs = overloads.map((overload) => {
      const call = callText(overload);
      const options = optionItems(overload).join("\n");
      return (call && `\`${prefix}.${name}${call}\`: `) + overload.jsDoc!.doc +
        (options && `\n\nOptions:\n\n${options}`);
    });
    return { name, exported, doc: docs.join("\n\n") };
  }).sort((a, b) => a.name < b.name ? -1 : 1);
}

const comment = (text: string): string =>
  `/**\n${
    text.split("\n").map((line) => ` * ${line}`.trimEnd()).join("\n")
  }\n */\n`;

const headOf = ({ name, summary, source }: Namespace): string =>
  `// Generated from ${source} by \`deno task generate\`.
// deno-fmt-ignore-file
// deno-lint-ignore-file

${comment(`${summary}, by the names used after \`${name}.\`.\n\n@module`)}
`;

/** What runs: aliases, which cost a bundle nothing. */
const aliases = (members: Member[]): string =>
  `export {\n${
    members.map(({ name, exported }) => `  ${exported} as ${name},\n`).join("")
  }} from "./flat.ts";\n`;

/** What Deno reads as their types, since `deno doc` gives an alias no page. */
function declarations(
  { name: prefix, source, flat }: Namespace,
  members: Member[],
): string {
  const imports = members.map(({ name, exported }) =>
    flat ? `  ${exported},\n` : `  ${exported} as ${prefix}${name},\n`
  );
  return [
    `import type {\n${imports.join("")}} from "../${source}";\n`,
    ...members.map(({ name, doc }) =>
      `${comment(doc)}export declare const ${name}: typeof ${prefix}${name};\n`
    ),
  ].join("\n");
}

/** Each generated file's path, and what it should hold. */
export function memberFiles(): [path: string, contents: string][] {
  return NAMESPACES.flatMap((namespace) => {
    const members = membersOf(namespace);
    const files: [string, string][] = [
      [
        inRoot("_doc", `${namespace.name}.ts`),
        declarations(namespace, members),
      ],
    ];
    if (namespace.flat) {
      files.push([inRoot(namespace.name, "members.ts"), aliases(members)]);
    }
    return files.map(([path, body]): [string, string] => [
      path,
      headOf(namespace) + body,
    ]);
  });
}

if (import.meta.main) {
  for (const [path, contents] of memberFiles()) writeFileSync(path, contents);
}
