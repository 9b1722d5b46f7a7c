const WIDTH = 720;
const LEFT = 170;
const ROW = 24;
const GAP = 16;
const TOP = 56;

export type Group = [backend: string, bars: [facade: string, ratio: number][]];

/** A bar for each facade on each backend, as SVG. */
export function drawChart(groups: Group[]): string {
  const longest = Math.max(...groups.flatMap(([, bars]) => bars.map(([, ratio]) => ratio)));
  const widthOf = (ratio: number): number => Math.round((ratio / longest) * (WIDTH - LEFT - 70));
  const text = (x: number, y: number, content: string, more = ""): string =>
    `<text x="${x}" y="${y}"${more}>${content}</text>`;
  const BOLD = ' font-weight="bold"';

  const shapes: string[] = [];
  let y = TOP;
  for (const [backend, bars] of groups) {
    shapes.push(text(16, y + 14, backend, BOLD));
    for (const [facade, ratio] of bars) {
      const isOurs = facade === "Logseam";
      shapes.push(
        text(LEFT - 8, y + 14, facade, ' text-anchor="end"'),
        `<rect x="${LEFT}" y="${y}" width="${widthOf(ratio)}" height="18" fill="${isOurs ? "#0969da" : "#afb8c1"}"/>`,
        text(LEFT + widthOf(Math.max(ratio, 1)) + 6, y + 14, `${ratio.toFixed(2)}×`, isOurs ? BOLD : ""),
      );
      y += ROW;
    }
    y += GAP;
  }

  const bare = LEFT + widthOf(1);
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${y + 16}" font-family="sans-serif" font-size="14" fill="#1f2328">
<rect width="100%" height="100%" rx="8" fill="#fff"/>
${text(16, 30, "Time per record, against the bare backend. Shorter is better.", BOLD)}
${shapes.join("\n")}
<path d="M${bare} ${TOP - 8}V${y - 12}" stroke="#1f2328" stroke-dasharray="3 3"/>
${text(bare, y + 4, "bare", ' text-anchor="middle"')}
</svg>
`;
}
