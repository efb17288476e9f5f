// Prints the figures of docs/performance.md. With --chart, also draws its chart.
import { writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { drawChart } from './chart';
import { bundle, inChromium, inNode } from './hosts';
import { realIssues } from './issues';
import { comparisonTable, growthTable } from './report';
import { measurePeerSizes, measureSizes, sizeTable } from './size';
import type { Growth } from './suites/growth';
import { Comparison, spreadOf } from './timing';
import { OURS } from './workloads/workload';

const ROUNDS = 21;
const issues = realIssues();

function compareFirstCasts(script: string, count: number): Comparison {
  const names = [OURS, 'Zod', 'Valibot'];
  const rounds = Array.from({ length: 11 }, () =>
    names.map((name) => inNode<number>(script, issues, name, count)),
  );
  const results = names.map((name, index) => [name, spreadOf(rounds.map((round) => round[index]))]);
  return {
    title: `The first cast in a new process, of ${count === 1 ? 'one issue' : `${count.toLocaleString('en')} issues`}`,
    unit: 'ms',
    results: Object.fromEntries(results),
    targets: { Zod: 1, Valibot: 1 },
  };
}

const speed = await bundle('speed');
const firstCast = await bundle('first-cast');
const inProcess = inNode<Comparison[]>(speed, issues, ROUNDS);
const firstCasts = [5000, 1].map((count) => compareFirstCasts(firstCast, count));
const growth = inNode<Growth>(await bundle('growth'), issues, ROUNDS);
const node = `Node ${process.versions.node}`;
console.log(`${cpus().length} cores of ${cpus()[0].model}\n`);
console.log(`## ${node}\n\n${comparisonTable([...inProcess, ...firstCasts, growth.memory])}\n`);
console.log(`${growthTable(growth.sizes)}\n`);

const [inBrowser, version] = await inChromium<Comparison[]>(speed, issues, ROUNDS);
console.log(`## Chromium ${version}\n\n${comparisonTable(inBrowser)}\n`);
console.log(`## Size\n\n${sizeTable(measureSizes(), measurePeerSizes())}`);

if (process.argv.includes('--chart')) {
  const chart = drawChart([...inProcess, ...firstCasts], `Medians in ${node}. Shorter is faster.`);
  writeFileSync(new URL('../docs/images/performance.svg', import.meta.url), chart);
}
