import { type Form, FORMS } from "../libraries/mod.ts";
import type { Results } from "../measure.ts";
import { WORKLOADS } from "../workloads/mod.js";
import { meanOf, PEERS, ratioOf } from "./ratios.ts";

const MARGIN = 16, LABEL = 104, PLOT = 200, NOTE = 140, ROW = 20, TOP = 80;
const PANEL = PLOT + NOTE + MARGIN;
const TICKS = [0.25, 0.5, 1, 2, 4, 8];
const TITLES = {
  plain: "Without generated code",
  compiled: "With generated code",
};

const jobs = Object.keys(WORKLOADS);
const BOTTOM = TOP + (jobs.length + 1) * ROW;

const text = (x: number, y: number, content: string, attributes = ""): string =>
  `<text x="${x}" y="${y}"${attributes}>${content}</text>`;

const rowText = (x: number, row: number, content: string): string =>
  text(
    x,
    TOP + row * ROW + 14,
    content,
    row === jobs.length ? ' font-weight="bold"' : "",
  );

/** Bars grow from 1 on a log scale, so that half as fast looks as far as twice as fast. */
function panel(ns: Results, form: Form, left: number): string {
  const low = TICKS[0]!, high = TICKS.at(-1)!;
  const xOf = (ratio: number): number =>
    left +
    Math.round(
      PLOT * Math.log(Math.min(high, Math.max(low, ratio)) / low) /
        Math.log(high / low),
    );
  const bar = (row: number, ratio: number | undefined, rival = ""): string =>
    ratio === undefined
      ? ""
      : `<rect x="${Math.min(xOf(1), xOf(ratio))}" y="${
        TOP + row * ROW + 3
      }" width="${
        Math.max(1, Math.abs(xOf(ratio) - xOf(1)))
      }" height="14" fill="${ratio < 1 ? "#bc4c00" : "#1f6feb"}"/>` +
        rowText(left + PLOT + 8, row, `${ratio.toFixed(2)} ${rival}`);
  const ratios = jobs.map((job) => ratioOf(ns, form, PEERS, job));
  return [
    text(left, 50, TITLES[form.form], ' font-weight="bold"'),
    ...TICKS.map((tick) =>
      `<path d="M${xOf(tick)} ${TOP}V${BOTTOM}" stroke="${
        tick === 1 ? "#59636e" : "#e1e4e8"
      }"/>` +
      text(xOf(tick), TOP - 6, `${tick}`, ' text-anchor="middle"')
    ),
    ...ratios.map((found, row) => bar(row, found?.ratio, found?.rival)),
    bar(jobs.length, meanOf(jobs, ratios.map((found) => found?.ratio))),
  ].join("\n");
}

export const chartOf = (ns: Results): string =>
  [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${
      MARGIN + LABEL + 2 * PANEL
    }" height="${
      BOTTOM + MARGIN
    }" font-family="sans-serif" font-size="12" fill="#1f2328">`,
    `<rect width="100%" height="100%" fill="#fff"/>`,
    text(
      MARGIN,
      24,
      "The fastest peer's time over ours, on Node. Above 1, we are faster.",
      ' font-size="14"',
    ),
    ...[...jobs, "geometric mean"].map((job, row) => rowText(MARGIN, row, job)),
    ...FORMS.map((form, i) => panel(ns, form, MARGIN + LABEL + i * PANEL)),
    "</svg>\n",
  ].join("\n");
