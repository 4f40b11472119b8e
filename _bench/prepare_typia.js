// typia's build step: writes each shape as a TypeScript type, and runs its transformer over those that changed.
import { createRequire } from "node:module";
import { inCache, isCached, readCached, writeCached } from "./cache.js";
import { sourceOf } from "./libraries/typia.js";
import { SHAPES } from "./workloads/shapes.js";

const require = createRequire(import.meta.url);
const { typia, typescript } = require("./package.json").dependencies;

const changed = Object.entries(SHAPES).map(([shape, describe]) => ({
  file: `typia/${shape}`,
  source: `// typia ${typia}, TypeScript ${typescript}\n${sourceOf(describe)}`,
})).filter(({ file, source }) =>
  !isCached(`${file}.js`) || !readCached(`${file}.js`).endsWith(quoted(source))
);

/** Ends the output, so that it tells which source it came from. */
function quoted(source) {
  return `\n// ${JSON.stringify(source)}\n`;
}

if (changed.length) {
  const ts = require("typescript");
  const { transform } = require("typia/lib/transform");
  for (const { file, source } of changed) writeCached(`${file}.ts`, source);
  const program = ts.createProgram(
    changed.map(({ file }) => inCache(`${file}.ts`)),
    {
      strict: true,
      skipLibCheck: true,
      target: ts.ScriptTarget.ES2022,
      module: ts.ModuleKind.NodeNext,
      types: [],
    },
  );
  const addDiagnostic = ({ messageText }) => {
    throw new Error(ts.flattenDiagnosticMessageText(messageText, " "));
  };
  const before = [transform(program, {}, { addDiagnostic })];
  for (const { file, source } of changed) {
    let code;
    try {
      program.emit(
        program.getSourceFile(inCache(`${file}.ts`)),
        (_, text) => code = text,
        undefined,
        false,
        { before },
      );
    } catch (error) {
      code = `throw new Error(${JSON.stringify(`its build step: ${error}`)});`;
    }
    writeCached(`${file}.js`, code + quoted(source));
  }
}
