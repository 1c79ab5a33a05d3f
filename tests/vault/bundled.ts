import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'vite';
import { onTestFinished } from 'vitest';
import { ROOT } from '../../build/root.ts';

/** A script as one file, which starts several times faster. It lies in the checkout, where it finds the SQLite addon. */
export async function bundled(script: string): Promise<string> {
  mkdirSync(join(ROOT, '.cache'), { recursive: true });
  const outDir = mkdtempSync(join(ROOT, '.cache/script-'));
  onTestFinished(() => rmSync(outDir, { recursive: true }));
  await build({
    configFile: false,
    logLevel: 'error',
    ssr: { noExternal: true, external: ['better-sqlite3-multiple-ciphers'] },
    build: { ssr: script, outDir, rolldownOptions: { output: { entryFileNames: 'script.js' } } },
  });
  return join(outDir, 'script.js');
}
