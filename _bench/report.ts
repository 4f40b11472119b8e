/** For each library, the figure of each job. */
export type Results = Record<string, Record<string, number>>;

export const PLAIN = "@proven/is";
export const COMPILED = "@proven/is compile";
export const PLAIN_PEERS = ["unknownutil", "Valibot", "Zod jitless"];
export const COMPILING_PEERS = ["TypeBox", "ArkType", "z.compile", "Ajv"];

/** The workloads that the targets are set on. */
export const SIX = ["object", "strict", "fails", "rows", "union", "large"];
const OTHERS = ["shuffled", "tree", "formats", "issues", "build"];

export const figure = (n: number | undefined): string =>
  n === undefined ? "" : Number(n.toPrecision(3)).toLocaleString("en-US");

export const table = (head: string[], rows: string[][]): string =>
  [head, head.map((_, i) => i ? "--:" : "---"), ...rows].map((cells) =>
    `| ${cells.join(" | ")} |`
  ).join("\n");

export const bestOf = (
  results: Results,
  peers: string[],
  job: string,
): number => Math.min(...peers.map((peer) => results[peer]![job] ?? Infinity));

/** How many times as fast as the best peer each form is. */
export function targetsTable(all: Record<string, Results>): string {
  const forms = [["plain", PLAIN, PLAIN_PEERS], [
    "compiled",
    COMPILED,
    COMPILING_PEERS,
  ]] as const;
  return table(
    ["", ...SIX, "geometric mean"],
    forms.flatMap(([form, ours, peers]) =>
      Object.entries(all).map(([runtime, results]) => {
        const ratios = SIX.map((job) =>
          bestOf(results, peers, job) / results[ours]![job]!
        );
        const mean = ratios.reduce((a, b) => a * b) ** (1 / ratios.length);
        return [
          `${form}, ${runtime}`,
          ...[...ratios, mean].map((ratio) => ratio.toFixed(2)),
        ];
      })
    ),
  );
}

export function runtimeTables(results: Results, onlySix = false): string {
  const of = (jobs: string[], libraries = Object.keys(results)): string =>
    table(
      ["", ...jobs],
      libraries.map((library) => [
        library,
        ...jobs.map((job) => figure(results[library]![job])),
      ]),
    );
  return onlySix ? of(SIX) : [
    of(SIX),
    of(OTHERS),
    of(["object", "ensure", "validate"], [PLAIN, COMPILED]),
  ].join("\n\n");
}

export const scalingTable = (results: Results): string =>
  table(
    [
      "ns an item (bytes allocated a check)",
      "1,000 items",
      "10,000",
      "100,000",
    ],
    Object.entries(results).flatMap(([library, jobs]) =>
      ["rows", "tree"].map((shape) => [
        `${library}, ${shape}`,
        ...[1, 10, 100].map((scale) =>
          `${figure(jobs[`${shape}×${scale}`]! / 1000 / scale)} (${
            figure(jobs[`${shape}×${scale} bytes`])
          })`
        ),
      ])
    ),
  );
