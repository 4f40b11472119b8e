import { readFileSync, writeFileSync } from "node:fs";
import { inRoot, mustRun } from "../../scripts/_project.ts";
import { chartOf } from "./chart.ts";
import { type Findings, resultsPageOf, summaryOf } from "./pages.ts";

const BETWEEN_MARKERS = /(?<=<!-- results -->)[^]*(?=<!-- end of results -->)/;

export function writeDocs(findings: Findings): void {
  const page = inRoot("docs", "performance.md");
  const results = inRoot("docs", "benchmark_results.md");
  const text = readFileSync(page, "utf8");
  if (!BETWEEN_MARKERS.test(text)) {
    throw new Error(`found no markers for the results in ${page}`);
  }
  writeFileSync(
    page,
    text.replace(BETWEEN_MARKERS, () => `\n\n${summaryOf(findings)}\n\n`),
  );
  writeFileSync(results, resultsPageOf(findings));
  writeFileSync(
    inRoot("docs", "performance.svg"),
    chartOf(findings.runs.node!.ns),
  );
  mustRun([Deno.execPath(), "fmt", page, results]);
}
