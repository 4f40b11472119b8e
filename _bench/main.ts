// npm run bench -- [node] [deno] [bun] [--rounds=8] [--write]
// Prints the tables. With --write, also puts them and the chart into docs/.
import { readFileSync, writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { bin, inRoot, mustRun } from "../scripts/_project.ts";
import { chartOf } from "./chart.ts";
import { instantiationsTable } from "./instantiations.ts";
import { LIBRARIES } from "./libraries.js";
import {
  COMPILED,
  PLAIN,
  type Results,
  runtimeTables,
  scalingTable,
  targetsTable,
} from "./report.ts";

const RUNTIMES: Record<string, string[]> = {
  node: ["node"],
  deno: [Deno.execPath(), "run", "-A"],
  bun: [bin("bun")],
};

const named = Deno.args.filter((arg) => !arg.startsWith("--"));
const runtimes = named.length ? named : Object.keys(RUNTIMES);
const rounds = Number(
  Deno.args.find((arg) => arg.startsWith("--rounds="))?.split("=")[1] ?? 8,
);
const write = Deno.args.includes("--write");
if (
  !runtimes.every((name) => name in RUNTIMES) || !(rounds >= 1) ||
  write && named.length
) {
  throw new Error(
    "expected runtimes among node, deno and bun, at least 1 round, and all runtimes with --write",
  );
}

/** Runs the libraries in turns, one process each time, and keeps the best of each figure. */
function measure(runtime: string, libraries: string[], mode = ""): Results {
  const results: Results = {};
  for (let round = 1; round <= rounds; round++) {
    console.error(
      `${runtime} ${mode || "workloads"}: round ${round} of ${rounds}`,
    );
    for (const library of libraries) {
      const figures: Record<string, number> = JSON.parse(
        mustRun(
          [...RUNTIMES[runtime]!, "worker.js", library, mode],
          inRoot("_bench"),
        ),
      );
      const best = results[library] ??= {};
      for (const [job, figure] of Object.entries(figures)) {
        best[job] = Math.min(best[job] ?? Infinity, figure);
      }
    }
  }
  return results;
}

const versionOf = (runtime: string): string =>
  /\d+\.\d+\.\d+/.exec(mustRun([RUNTIMES[runtime]![0]!, "--version"]))![0];

mustRun([Deno.execPath(), "run", "-A", "scripts/build_npm.ts"]);
const all = Object.fromEntries(
  runtimes.map((
    runtime,
  ) => [runtime, measure(runtime, Object.keys(LIBRARIES))]),
);
const sections = [
  `${cpus()[0]!.model}, ${cpus().length} cores; ${
    runtimes.map((runtime) => `${runtime} ${versionOf(runtime)}`).join(", ")
  }; best of ${rounds} rounds.`,
  "### Ratios",
  targetsTable(all),
  ...runtimes.flatMap((
    runtime,
  ) => [`### ns a check on ${runtime}`, runtimeTables(all[runtime]!)]),
];
if (all.node) {
  sections.push(
    "### Growth, on node",
    scalingTable(measure("node", [PLAIN, COMPILED], "scale")),
    "### ns a check on node, after objects with a null prototype",
    runtimeTables(
      measure("node", [PLAIN, "unknownutil"], "unusual"),
      true,
    ),
  );
}
sections.push(
  "### Type instantiations for 300 object guards",
  instantiationsTable(),
);

const text = sections.join("\n\n");
console.log(text);
if (write) {
  const page = inRoot("docs", "performance.md");
  writeFileSync(
    page,
    readFileSync(page, "utf8").replace(
      /(?<=<!-- results -->)[^]*(?=<!-- end of results -->)/,
      () => `\n\n${text}\n\n`,
    ),
  );
  writeFileSync(inRoot("docs", "performance.svg"), chartOf(all.node!));
  mustRun([Deno.execPath(), "fmt", page]);
}
