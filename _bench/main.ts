// `npm run bench` prints the tables; `-- --help` lists the options.
import { inRoot, mustRun } from "../scripts/_project.ts";
import { importTimes } from "../scripts/import_time.ts";
import { measureCosts } from "./costs/measure.ts";
import { instantiationsTable } from "./instantiations.ts";
import { measure } from "./measure.ts";
import { optionsOf, PARTS } from "./options.ts";
import { type Findings, resultsOf } from "./report/pages.ts";
import { writeDocs } from "./report/write_docs.ts";
import { RUNTIMES } from "./runtimes.ts";
import { restore, save } from "./saved_results.ts";

const options = optionsOf(Deno.args);
const runtimes = options.parts.filter((part) => part in RUNTIMES);

if (options.build) {
  mustRun([Deno.execPath(), "run", "-A", "scripts/build_npm.ts"]);
}
if (runtimes.length) {
  mustRun(["node", inRoot("_bench", "prepare_data.js")]);
  if (options.libraries.some(({ name }) => name === "typia")) {
    mustRun(["node", inRoot("_bench", "prepare_typia.js")]);
  }
}

const results: Record<string, unknown> = {};
for (const part of PARTS) {
  if (!options.parts.includes(part)) continue;
  const start = performance.now();
  console.error(`${part}: measuring`);
  if (part === "costs") results[part] = measureCosts(options);
  else if (part === "types") results[part] = instantiationsTable();
  else if (part === "import") results[part] = importTimes();
  else results[part] = await measure(part, options);
  if (options.full) save(part, results[part]);
  console.error(
    `${part}: took ${Math.round((performance.now() - start) / 1000)} s`,
  );
}
if (options.write || options.saved) {
  for (const part of PARTS) results[part] ??= restore(part);
}

const findings = {
  runs: Object.fromEntries(
    Object.keys(RUNTIMES).filter((name) => name in results).map((
      name,
    ) => [name, results[name]]),
  ),
  costs: results.costs,
  types: results.types,
  imports: results.import,
} as Findings;
console.log(resultsOf(findings));
if (options.write) writeDocs(findings);
