import {
  type Declaration,
  documented,
  type Property,
  type Type,
} from "./_doc.ts";

const UNEXPORTED_OPTIONS = ["is/value/_bounds.ts", "normalize/time.ts"];

/** The declarations, by name, among which are the interfaces of options. */
const named = new Map(
  [documented("mod.ts"), documented("--private", ...UNEXPORTED_OPTIONS)]
    .flatMap((modules) => Object.values(modules))
    .flatMap(({ symbols }) => symbols)
    .map(({ name, declarations }) => [name, declarations[0]!]),
);

/** An item of a Markdown list for each option of a builder. */
export function optionItems({ def }: Declaration): string[] {
  function propertiesOf({ kind, value }: Type): Property[] {
    if (kind === "union" || kind === "intersection") {
      return value.flatMap(propertiesOf);
    }
    const constraint = def.typeParams?.find(({ name }) =>
      name === value.typeName
    )?.constraint;
    if (constraint) return propertiesOf(constraint);
    const { extends: bases = [], properties = value.properties ?? [] } =
      named.get(value.typeName!)?.def ?? {};
    return [...bases.flatMap(propertiesOf), ...properties];
  }
  const options = def.params?.find(({ name, left }) =>
    /^(options|issue|about)$/.test(name ?? left?.name ?? "")
  );
  const type = options?.tsType ?? options?.left?.tsType;
  return (type ? propertiesOf(type) : []).map(({ name, jsDoc }) => {
    if (!jsDoc?.doc) throw new Error(`the option ${name} has no JSDoc`);
    return `- \`${name}\`: ${jsDoc.doc}`;
  });
}
