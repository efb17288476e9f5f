import type { Comparison } from './timing';
import { OURS } from './workloads/workload';

const [WIDTH, ROW, LABELS, LONGEST_BAR] = [720, 22, 150, 480];

/** An SVG with a group of bars for each comparison, each group on its own scale. */
export function drawChart(comparisons: Comparison[], caption: string): string {
  const shapes: string[] = [];
  let y = 0;
  for (const { title, unit, results } of comparisons) {
    shapes.push(`<text x="12" y="${(y += ROW + 10)}" font-weight="bold">${title}</text>`);
    const longest = Math.max(...Object.values(results).map(({ median }) => median));
    for (const [name, { median }] of Object.entries(results)) {
      const width = Math.max(1, Math.round((median / longest) * LONGEST_BAR));
      const fill = name === OURS ? '#4338ca' : '#a8b0bd';
      y += ROW;
      shapes.push(
        `<text x="${LABELS - 8}" y="${y}" text-anchor="end">${name}</text>`,
        `<rect x="${LABELS}" y="${y - 13}" width="${width}" height="16" rx="2" fill="${fill}"/>`,
        `<text x="${LABELS + width + 6}" y="${y}">${median.toFixed(1)} ${unit}</text>`,
      );
    }
  }
  shapes.push(`<text x="12" y="${(y += ROW + 10)}" fill="#555">${caption}</text>`);
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${y + 14}" font-family="sans-serif" font-size="13">`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    ...shapes,
    '</svg>\n',
  ].join('\n');
}
