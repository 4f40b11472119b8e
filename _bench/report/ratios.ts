import { JOBS } from "../jobs.js";
import { type Form, FORMS } from "../libraries/mod.ts";
import type { Results, Run } from "../measure.ts";
import { table } from "../report.ts";

/** Names the libraries that one of our forms is set against. */
export type Rivals = (form: Form) => readonly string[];

export const PEERS: Rivals = ({ peers }) => peers;
export const BASELINE: Rivals = ({ baseline }) => [baseline];

/** The fastest rival on a job, and its time over ours. */
export function ratioOf(
  ns: Results,
  form: Form,
  rivals: Rivals,
  job: string,
): { rival: string; ratio: number } | undefined {
  const ours = ns[form.ours]?.[job];
  const [rival] = rivals(form).filter((name) => ns[name]?.[job])
    .sort((a, b) => ns[a]![job]! - ns[b]![job]!);
  return ours && rival ? { rival, ratio: ns[rival]![job]! / ours } : undefined;
}

const geometricMean = (ratios: number[]): number =>
  Math.exp(
    ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length,
  );

const seriesOf = (job: string): string =>
  (JOBS as Record<string, { series?: string }>)[job]?.series ?? job;

/**
 * The geometric mean of the ratios of some jobs, in which the sizes of one
 * series count once. There is none if a ratio is missing: a workload that we
 * cannot run must not raise the mean.
 */
export function meanOf(
  jobs: string[],
  ratios: (number | undefined)[],
): number | undefined {
  if (ratios.includes(undefined)) return undefined;
  const series = Map.groupBy(ratios as number[], (_, i) => seriesOf(jobs[i]!));
  return geometricMean(Array.from(series.values(), geometricMean));
}

/** A row for each job that was run, and a column for each form on each runtime. */
export function ratioTable(
  runs: Record<string, Run>,
  rivals: Rivals,
  allJobs: string[],
  { mean = false } = {},
): string {
  const jobs = allJobs.filter((job) =>
    Object.values(runs).some(({ ns }) =>
      Object.values(ns).some((figures) => job in figures)
    )
  );
  const columns = FORMS.flatMap((form) =>
    Object.entries(runs).map(([runtime, { ns }]) => ({
      title: `${form.form}, ${runtime}`,
      ratios: jobs.map((job) => ratioOf(ns, form, rivals, job)?.ratio),
    }))
  ).filter(({ ratios }) => ratios.some(Boolean));
  if (!columns.length) return "";
  const cell = (ratio: number | undefined): string => ratio?.toFixed(2) ?? "";
  const all = jobs.map((
    job,
    i,
  ) => [job, ...columns.map(({ ratios }) => cell(ratios[i]))]);
  // A mean's table keeps its empty rows, which explain a missing mean.
  const rows = all.filter((row) => mean || row.slice(1).some(Boolean));
  if (mean) {
    rows.push([
      "**geometric mean**",
      ...columns.map(({ ratios }) => cell(meanOf(jobs, ratios))),
    ]);
  }
  return table(["", ...columns.map(({ title }) => title)], rows);
}
