// Prints what typical imports cost: bytes after esbuild --minify and gzip, from the built package.
import { buildSync } from "esbuild";
import { gzipSync } from "node:zlib";
import { ROOT } from "./_project.ts";

/** The minified bundle of a module that imports the package. */
export const bundled = (contents: string): string =>
  buildSync({
    stdin: { contents, resolveDir: ROOT },
    bundle: true,
    minify: true,
    format: "esm",
    target: "es2022",
    write: false,
  }).outputFiles[0]!.text;

export const gzipped = (code: string): number =>
  gzipSync(code, { level: 9 }).length;

const IMPORTS =
  "asOptional, isArrayOf, isBoolean, isNumber, isObjectOf, isString";
const GUARD =
  "isObjectOf({ id: isNumber, name: isString, tags: isArrayOf(isString), admin: asOptional(isBoolean) })";

export const PROGRAMS = {
  isString: `export { isString } from "@proven/is";`,
  object:
    `import { ${IMPORTS} } from "@proven/is"; export const guard = ${GUARD};`,
  ensure:
    `import { ${IMPORTS}, ensure } from "@proven/is"; const guard = ${GUARD}; export const parse = (x) => ensure(x, guard);`,
  parse:
    `import { ${IMPORTS} } from "@proven/is"; import { parse } from "@proven/is/parse"; const guard = ${GUARD}; export const read = (x) => parse(x, guard);`,
  toParser:
    `import { ${IMPORTS} } from "@proven/is"; import { toParser } from "@proven/is/schema"; export const parser = toParser(${GUARD});`,
  form: `import { isEmail, isObjectOf, isStringOf, isTrue } from "@proven/is";
    import { toValidator } from "@proven/is/schema"; import { plainEnglish } from "@proven/is/wording";
    export const form = toValidator(isObjectOf({ email: isEmail, password: isStringOf({ minLength: 8 }), terms: isTrue }), { wording: plainEnglish });`,
  signUp:
    `import { asMessage, asOptional, asTrimmed, isBoolean, isEmail, isLiteralOneOf, isObjectOf, isRefine, isStringOf, isTrue, isUrlString } from "@proven/is";
    import { parserOf } from "@proven/is/parse"; import { plainEnglish } from "@proven/is/wording";
    const fields = isObjectOf({
      name: asTrimmed(isStringOf({ minLength: 1, maxLength: 100 })),
      email: asTrimmed(isEmail),
      website: asOptional(isUrlString),
      password: asMessage(isStringOf({ minLength: 8 }), "Use 8 characters or more"),
      confirm: isStringOf({ minLength: 1 }),
      plan: isLiteralOneOf(["free", "team"]),
      newsletter: isBoolean,
      terms: asMessage(isTrue, "Accept the terms"),
    });
    const guard = isRefine(fields, (x) => x.password === x.confirm, { path: ["confirm"], message: "The passwords differ" });
    export const signUp = parserOf(guard, { from: "form", wording: plainEnglish });`,
  root: `export * from "@proven/is";`,
};

if (import.meta.main) {
  for (const [name, program] of Object.entries(PROGRAMS)) {
    console.log(name, gzipped(bundled(program)));
  }
}
