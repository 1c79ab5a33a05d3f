/** Builds each companion page into a folder of its own under out/companion, which a relay serves. */
import { createHash } from 'node:crypto';
import { copyFileSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { gzipSync } from 'node:zlib';
import react from '@vitejs/plugin-react';
import { build, transformWithOxc } from 'vite';
import { ROOT } from './root.ts';

const PAGES = ['tablet', 'family', 'phone'];
const WORKS_OFFLINE = ['tablet', 'phone'];

const filesIn = (folder: string): string[] =>
  readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name))
    .sort();

function compress(folder: string): void {
  for (const path of filesIn(folder).filter((one) => /\.(?:js|css)$/.test(one))) {
    writeFileSync(`${path}.gz`, gzipSync(readFileSync(path), { level: 9 }));
  }
}

/** Its text changes with any file of the page, which is how a browser learns of a new build. */
async function writeWorker(page: string, folder: string): Promise<void> {
  const source = join(ROOT, 'companion/worker.ts');
  const paths = filesIn(folder);
  const name = paths
    .reduce((hash, path) => hash.update(readFileSync(path)), createHash('sha256'))
    .digest('hex');
  // These are kept once they have been used, so that the first load stays small. `browser` draws QR codes.
  const isOptional = (file: string): boolean => /^assets\/(?:groups|spanish|browser)-/.test(file);
  const names = paths.map((path) => relative(folder, path).replaceAll('\\', '/'));
  const files = ['./', ...names.filter((file) => !isOptional(file))];
  const spanish = names.filter((file) => file.startsWith('assets/spanish-'));
  const { code } = await transformWithOxc(readFileSync(source, 'utf8'), source);
  // Not every browser takes a module as a service worker.
  const script = code.replace(/^export \{\};?$/m, '');
  writeFileSync(
    join(folder, 'worker.js'),
    `const BUILD = ${JSON.stringify({ page, name, files, spanish })};\n${script}`,
  );
}

export async function buildPages(): Promise<void> {
  for (const page of PAGES) {
    const root = join(ROOT, 'companion', page);
    const outDir = join(ROOT, 'out/companion', page);
    await build({
      root,
      base: './',
      configFile: false,
      logLevel: 'error',
      plugins: [react()],
      resolve: {
        alias:
          page === 'phone' ? [{ find: /^\.\/(en|es)\/index\.ts$/, replacement: './$1/phone-page.ts' }] : [],
      },
      // The pages' security policy takes no font from a data: URL.
      build: { outDir, emptyOutDir: true, assetsInlineLimit: 0 },
    });
    copyFileSync(join(ROOT, 'companion/icon.svg'), join(outDir, 'icon.svg'));
    if (WORKS_OFFLINE.includes(page)) await writeWorker(page, outDir);
    compress(outDir);
  }
}
