import { readdirSync, readFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import { HOME } from './origin.ts';
import { SECURITY_HEADERS } from './policy.ts';

const CONTENT_TYPES = new Map([
  ['.css', 'text/css; charset=utf-8'],
  ['.html', 'text/html; charset=utf-8'],
  ['.js', 'text/javascript; charset=utf-8'],
  ['.png', 'image/png'],
  ['.svg', 'image/svg+xml'],
  ['.woff2', 'font/woff2'],
]);

interface Page {
  type: string;
  path: string;
}

/**
 * Answers requests for the built renderer in `folder`, and refuses all others. The files are listed
 * once and looked up by whole address, so no part of a request ever becomes a path.
 */
export function servePages(folder: string): (request: Request) => Response {
  const pages = new Map(listPages(folder, HOME));
  return (request) => {
    const page = request.method === 'GET' ? pages.get(request.url.replace(/#.*/, '')) : undefined;
    if (!page) return new Response(null, { status: 403, headers: SECURITY_HEADERS });
    return new Response(readFileSync(page.path), {
      headers: { ...SECURITY_HEADERS, 'content-type': page.type },
    });
  };
}

function* listPages(folder: string, base: string): Generator<[url: string, page: Page]> {
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    const path = join(folder, entry.name);
    const type = CONTENT_TYPES.get(extname(entry.name));
    if (entry.isDirectory()) {
      yield* listPages(path, `${base}${entry.name}/`);
    } else if (entry.isFile() && type) {
      yield [entry.name === 'index.html' ? base : base + entry.name, { type, path }];
    }
  }
}
