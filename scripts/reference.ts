// Writes docs/reference.md from the JSDoc. A test fails while that page is stale.
import { writeFileSync } from "node:fs";
import { callText, documented } from "./_doc.ts";
import { optionItems } from "./_options.ts";
import { inRoot } from "./_project.ts";

/** Each heading, and the source files whose exports go under it. */
const SECTIONS: [string, RegExp][] = [
  ["Verbs", /^(assert|ensure|maybe|validate)\//],
  [
    "Primitives and presence",
    /^is\/\w+\/(primitives|presence|symbols|literal_of)\./,
  ],
  [
    "Shapes",
    /^is\/\w+\/(object_of|strict_of|deep_strict_of|deep_patch_of|extend_of|loose_of|pick_of|partial_of|readonly_of|record|record_of|like|has_key)\.|^as\//,
  ],
  [
    "Logic and recursion",
    /^is\/\w+\/(union_of|intersection_of|nullable_of|not|refine|refine_by|lazy)\./,
  ],
  [
    "Arrays and collections",
    /^is\/\w+\/(array|array_of|\w*tuple_of|parameters_of|map|map_of|collections|lookalikes)\./,
  ],
  ["Numbers", /^is\/value\/number/],
  ["Strings", /^is\/value\/string/],
  ["Formats", /^is\/format\//],
  [
    "Objects",
    /^is\/\w+\/(objects|builtins|dates|boxed|instance_of|enum_of|equal_to|json\w+)\./,
  ],
  ["Functions", /^is\/builtin\/functions\./],
  ["Iteration", /^is\/builtin\/iteration\./],
  ["Binary data", /^is\/builtin\/binary\./],
  ["Platform", /^is\/builtin\/(platform|file_of)\./],
  ["Normalising checks", /^normalize\//],
  ["Your own guards", /^define\//],
  ["Looking at guards and values", /^describe\//],
  ["`./parse`", /^parse\//],
  ["`./wording`", /^wording\//],
  ["`./compile` and `./schema`", /^(compile|schema)\//],
];

const INTRODUCTION = `# Reference

<!-- Generated from the JSDoc by \`deno task generate\`. -->

Every \`is.Name\` is also a flat export \`isName\`, and every \`as.Name\` is \`asName\`.
A name shown with arguments is called; any other \`is.Name\` is a guard as it stands.
\`is.BigInt\` is \`is.Bigint\`, and \`is.OptionalOf\` is \`as.Optional\`.
`;

/** The page, as it should be. */
export function referencePage(): string {
  const entries = [
    "mod.ts",
    "normalize/mod.ts",
    "compile/mod.ts",
    "parse/mod.ts",
    "wording/mod.ts",
    "schema/mod.ts",
  ];
  const nodes = documented(...entries);
  const root = new URL("..", import.meta.url).href;
  const rows = Object.entries(nodes).flatMap(([module, { symbols }]) =>
    symbols.flatMap(({ name, declarations }) =>
      declarations
        .filter(({ kind, jsDoc }) =>
          /^(variable|function|class)$/.test(kind) && jsDoc?.doc &&
          !/^is(BigInt|OptionalOf)$/.test(name)
        )
        .map((declaration) => {
          const { location, jsDoc } = declaration;
          const shown = module.endsWith("/normalize/mod.ts")
            ? "normalize." + name
            : name.replace(/^(is|as)(?=[A-Z])/, "$1.");
          const text = jsDoc!.doc!.split("```")[0]!.trim().replace(/\s+/g, " ");
          const options = shown.includes(".")
            ? optionItems(declaration).map((item) => `\n  ${item}`)
            : [];
          return {
            file: location.filename.slice(root.length),
            line: location.line,
            text: `- \`${shown}${callText(declaration)}\`: ${text}${
              options.join("")
            }`,
          };
        })
    )
  );
  const homeless = rows.find(({ file }) =>
    !SECTIONS.some(([, files]) => files.test(file))
  );
  if (homeless) {
    throw new Error(`add ${homeless.file} to SECTIONS in scripts/reference.ts`);
  }
  const sections = SECTIONS.map(([heading, files]) => {
    // Files come in the order that the section's pattern names them.
    const rank = (file: string): number =>
      files.source.search(
        new RegExp(`\\b${/(\w+)\.ts$/.exec(file)![1]}\\b`),
      ) >>> 0;
    const own = rows.filter(({ file }) => files.test(file))
      .sort((a, b) =>
        rank(a.file) - rank(b.file) ||
        (a.file === b.file ? a.line - b.line : a.file < b.file ? -1 : 1)
      );
    return `\n## ${heading}\n\n${own.map(({ text }) => text).join("\n")}\n`;
  });
  return INTRODUCTION + sections.join("");
}

if (import.meta.main) {
  writeFileSync(inRoot("docs", "reference.md"), referencePage());
}
