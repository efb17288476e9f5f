import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { root } from '../package/manifest';
import { descendants, readPage, type MarkdownNode, type Page } from './pages';

const ABSOLUTE = /^([a-z]+:|\/\/)/i;

/** The relative links and images of a page that lead to no file or heading. */
export async function brokenLinksOf(page: Page): Promise<string[]> {
  const broken: string[] = [];
  for (const node of page.nodes) {
    for (const url of urlsOf(node)) {
      if (ABSOLUTE.test(url) || (await resolves(url, page))) continue;
      broken.push(`${page.path}:${node.position.start.line}: ${url} leads nowhere`);
    }
  }
  return broken;
}

function urlsOf({ type, url, value = '' }: MarkdownNode): string[] {
  if (type !== 'html') return url === undefined ? [] : [url];
  return [...value.matchAll(/\b(?:src|href)="([^"]*)"/g)].map(([, found]) => found);
}

async function resolves(url: string, from: Page): Promise<boolean> {
  const [file, anchor] = url.split('#').map(decodeURIComponent);
  const path = join(dirname(from.path), file);
  if (!existsSync(join(root, path))) return false;
  if (!anchor || (file && !file.endsWith('.md'))) return true;
  return anchorsOf(file ? await readPage(path) : from).includes(anchor);
}

/** As GitHub makes them: a repeated heading gets a number. */
function anchorsOf({ nodes }: Page): string[] {
  const slugs = nodes
    .filter(({ type }) => type === 'heading')
    .map((heading) => descendants(heading).reduce((text, { value = '' }) => text + value, ''))
    .map((text) =>
      text
        .toLowerCase()
        .replace(/[^\p{L}\p{N} _-]/gu, '')
        .replaceAll(' ', '-'),
    );
  return slugs.map((slug, index) => {
    const earlier = slugs.slice(0, index).filter((other) => other === slug).length;
    return earlier ? `${slug}-${earlier}` : slug;
  });
}
