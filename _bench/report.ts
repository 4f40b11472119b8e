export const figure = (n: number | undefined): string =>
  n === undefined ? "" : Number(n.toPrecision(3)).toLocaleString("en-US");

/** A Markdown table, padded so that it also reads in a terminal. The first `labels` columns are text. */
export function table(head: string[], rows: string[][], labels = 1): string {
  const widths = head.map((_, i) =>
    Math.max(3, ...[head, ...rows].map((row) => row[i]!.length))
  );
  const rule = widths.map((width, i) =>
    "-".repeat(width - 1) + (i < labels ? "-" : ":")
  );
  const pad = (cell: string, i: number): string =>
    i < labels ? cell.padEnd(widths[i]!) : cell.padStart(widths[i]!);
  return [head, rule, ...rows].map((cells) =>
    `| ${cells.map(pad).join(" | ")} |`
  ).join("\n");
}
