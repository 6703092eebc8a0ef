// The benchmark's ratios as an SVG bar chart. The scale is logarithmic, so twice as fast and half as fast look alike.
const ROW = 20;
const LEFT = 130;
const OCTAVE = 80;
const LOWEST = 0.125;
const TICKS = [0.25, 0.5, 1, 2, 4, 8, 16];

const xOf = (ratio: number): number => Math.round(LEFT + Math.log2(Math.max(ratio, LOWEST) / LOWEST) * OCTAVE);

function label(x: number, y: number, anchor: string, text: string): string {
  return `<text x="${x}" y="${y}" text-anchor="${anchor}">${text}</text>`;
}

export function drawChart(ratios: ReadonlyMap<string, number>): string {
  const rows = [...ratios].toSorted((a, b) => b[1] - a[1]);
  const bottom = 40 + rows.length * ROW;
  const grid = TICKS.flatMap((tick) => [
    `<path d="M${xOf(tick)} 34V${bottom}" stroke="${tick === 1 ? "#333" : "#ddd"}"/>`,
    label(xOf(tick), bottom + 16, "middle", `${tick}×`),
  ]);
  const bars = rows.flatMap(([name, ratio], row) => {
    const y = 40 + row * ROW;
    const [from, to] = [xOf(Math.min(ratio, 1)), xOf(Math.max(ratio, 1))];
    return [
      label(LEFT - 8, y + 11, "end", name),
      `<rect x="${from}" y="${y}" width="${to - from}" height="14" fill="${ratio < 1 ? "#c2410c" : "#2563eb"}"/>`,
      label(to + 5, y + 11, "start", ratio.toFixed(1)),
    ];
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 780 ${bottom + 28}" font-family="sans-serif" font-size="12">`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    label(xOf(1), 20, "middle", "Speed of py2js against CPython 3.13"),
    ...grid,
    ...bars,
    "</svg>\n",
  ].join("\n");
}
