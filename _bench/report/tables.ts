// The tables of absolute figures. Each is empty text if nothing of it was measured.
import { ABSENT } from "../contestant.ts";
import type { Cost, CostRow } from "../costs/measure.ts";
import { GROWTH_SIZES } from "../jobs.js";
import type { Results, Run } from "../measure.ts";
import { figure, table } from "../report.ts";
import { WORKLOADS } from "../workloads/mod.js";

const JOBS_A_TABLE = 7;

export function timeTables(results: Results, allJobs: string[]): string {
  const libraries = Object.entries(results)
    .filter(([, figures]) => allJobs.some((job) => job in figures));
  const jobs = allJobs.filter((job) =>
    libraries.some(([, figures]) => job in figures)
  );
  const tables = [];
  for (let i = 0; i < jobs.length; i += JOBS_A_TABLE) {
    const some = jobs.slice(i, i + JOBS_A_TABLE);
    tables.push(table(
      ["", ...some],
      libraries.map((
        [name, figures],
      ) => [name, ...some.map((job) => figure(figures[job]))]),
    ));
  }
  return tables.join("\n\n");
}

export function growthTable({ ns, bytes }: Run): string {
  const rows = Object.keys(bytes).flatMap((library) =>
    ["rows", "tree"].map((shape) => [
      `${library}, ${shape}`,
      ...GROWTH_SIZES.map((size) => {
        const job = `${shape}×${size}`, time = ns[library]![job];
        return time
          ? `${figure(time / size)} (${figure(bytes[library]![job])})`
          : "";
      }),
    ])
  );
  const head = [
    "ns an item (bytes allocated a check)",
    ...GROWTH_SIZES.map((size) => `${figure(size)} items`),
  ];
  return rows.length ? table(head, rows) : "";
}

export function costTable(rows: CostRow[]): string {
  const cells = ({ ms, jsonMs, bytes, failure }: Cost): string[] =>
    failure
      ? [failure, "", ""]
      : [figure(ms), figure(jsonMs), (bytes! / 1e6).toFixed(0)];
  return table(
    [
      "",
      "",
      "n",
      "ms at n",
      "JSON.parse",
      "MB",
      "ms at 10n",
      "JSON.parse",
      "MB",
      "growth",
    ],
    rows.map(({ name, library, n, costs: [small, large] }) => [
      name,
      library,
      figure(n),
      ...cells(small),
      ...cells(large),
      small.ms && large.ms ? `×${figure(large.ms / small.ms)}` : "",
    ]),
    2,
  );
}

/** Why cells are empty. Calls that a library simply lacks need no row. */
export function gapTable(runs: Record<string, Run>): string {
  const gaps = Object.entries(runs).flatMap(([runtime, run]) =>
    Object.entries(run.gaps).flatMap(([library, reasons]) =>
      Object.entries(reasons)
        .filter(([job, why]) =>
          why !== ABSENT || job in WORKLOADS && library !== "hand-written"
        )
        .map(([job, why]) => ({
          runtime,
          library,
          job,
          why: why.split("\n")[0]!.slice(0, 100),
        }))
    )
  );
  const rows = [
    ...Map.groupBy(gaps, ({ library, job, why }) => library + job + why)
      .values(),
  ]
    .map((same) => {
      const { library, job, why } = same[0]!;
      return [
        library,
        job,
        same.map(({ runtime }) => runtime).join(", "),
        why.replaceAll("|", "\\|"),
      ];
    });
  return rows.length ? table(["Library", "Job", "On", "Why"], rows, 4) : "";
}

export const legend = (
  kind: string,
  jobs: Record<string, { about: string }>,
): string =>
  table(
    [kind, "What is measured"],
    Object.entries(jobs).map(([name, { about }]) => [name, about]),
    2,
  );
