import {
  bestOf,
  COMPILED,
  COMPILING_PEERS,
  figure,
  PLAIN,
  PLAIN_PEERS,
  type Results,
  SIX,
} from "./report.ts";

const PANEL = 410, LABEL = 70, BAR = 250, ROW = 44, TOP = 62;

/** One pair of bars a workload, each pair scaled to its longer bar. */
function panel(
  results: Results,
  left: number,
  title: string,
  ours: string,
  peers: string[],
): string {
  const rows = SIX.map((job, i) => {
    const best = bestOf(results, peers, job),
      own = results[ours]![job]!,
      y = TOP + i * ROW;
    const bar = (
      ns: number,
      offset: number,
      fill: string,
      name: string,
    ): string => {
      const width = Math.round(BAR * ns / Math.max(best, own) * 0.72);
      return `<rect x="${left + LABEL}" y="${
        y + offset
      }" width="${width}" height="15" fill="${fill}"/>` +
        `<text x="${left + LABEL + width + 6}" y="${y + offset + 12}">${
          figure(ns)
        } ${name}</text>`;
    };
    return `<text x="${left}" y="${y + 20}">${job}</text>` +
      bar(own, 0, "#1f6feb", "ours") +
      bar(
        best,
        17,
        "#afb8c1",
        peers.find((peer) => results[peer]![job] === best)!,
      );
  });
  return `<text x="${left}" y="48" font-weight="bold">${title}</text>\n${
    rows.join("\n")
  }`;
}

export const chartOf = (results: Results): string =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="${2 * PANEL + 16}" height="${
    TOP + SIX.length * ROW + 4
  }" font-family="sans-serif" font-size="12" fill="#1f2328">
<rect width="100%" height="100%" fill="#fff"/>
<text x="16" y="22" font-size="14">ns a check on Node, against the fastest peer on each workload. Shorter is better.</text>
${panel(results, 16, "Without generated code", PLAIN, PLAIN_PEERS)}
${panel(results, 16 + PANEL, "With generated code", COMPILED, COMPILING_PEERS)}
</svg>
`;
