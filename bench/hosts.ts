import { build } from 'esbuild';
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { launchBrowser } from '../tools/browser.mjs';

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

/** Bundles a suite with the built library as for production, as a script that sets `suite`. */
export async function bundle(name: string): Promise<string> {
  const outfile = here(`../out-tsc/bench/${name}.cjs`);
  await build({
    entryPoints: [here(`suites/${name}.ts`)],
    outfile,
    bundle: true,
    globalName: 'suite',
    footer: { js: 'globalThis.suite = suite;' },
    define: { ngDevMode: 'false' },
    target: 'es2022',
    tsconfig: here('tsconfig.json'),
    logLevel: 'error',
  });
  return outfile;
}

/** Calls a suite's `measure` in a new Node process. */
export function inNode<Result>(script: string, ...args: unknown[]): Result {
  const code = `require(${JSON.stringify(script)});
    console.log(JSON.stringify(suite.measure(...JSON.parse(fs.readFileSync(0)))));`;
  const flags = ['--expose-gc', '--max-old-space-size=4096'];
  const input = JSON.stringify(args);
  return JSON.parse(
    execFileSync(process.execPath, [...flags, '-e', code], { input, encoding: 'utf8' }),
  );
}

/** Calls a suite's `measure` in Chromium, and gives the browser's version too. */
export async function inChromium<Result>(
  script: string,
  ...args: unknown[]
): Promise<[Result, string]> {
  const browser = await launchBrowser(['--js-flags=--expose-gc']);
  try {
    const page = await browser.newPage();
    await page.addScriptTag({ path: script });
    return [
      await page.evaluate<Result>(`suite.measure(...${JSON.stringify(args)})`),
      browser.version(),
    ];
  } finally {
    await browser.close();
  }
}
