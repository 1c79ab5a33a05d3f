#!/usr/bin/env node
// It keeps to old syntax and imports no package, so that an old Node gets as far as being told.
import { existsSync } from 'fs';
import module from 'module';
import { fileURLToPath } from 'url';

const here = (path) => new URL(`../${path}`, import.meta.url);

function requireNode(major, minor) {
  const [hasMajor, hasMinor] = process.versions.node.split('.').map(Number);
  if (hasMajor > major || (hasMajor === major && hasMinor >= minor)) return;
  console.error(`Steward needs Node ${major}.${minor} or newer, and this is Node ${process.versions.node}.`);
  process.exit(1);
}

async function fromSource() {
  // `npm run` moves to the package's folder, but paths are the caller's. Under any other script
  // INIT_CWD is only inherited, and says nothing about who called us.
  if (process.env.npm_lifecycle_event === 'steward' && process.env.INIT_CWD) {
    process.chdir(process.env.INIT_CWD);
  }
  // Node checks each entry against its source text, so the cache cannot run stale code. It is kept in
  // the checkout: in the shared temporary folder another user could plant an entry.
  module.enableCompileCache(fileURLToPath(here('.cache/compile')));
  // A fresh clone has yet to build the pages that a relay serves, and the console.
  if (process.argv[2] === 'relay' && !existsSync(here('out/companion')))
    await (await import('./pages.ts')).buildPages();
  if (process.argv[2] === 'console' && !process.argv.includes('--help'))
    await (await import('./tasks/build.ts')).run();
  await import('../cli/main.ts');
}

if (existsSync(here('cli/main.ts'))) {
  // A checkout installs a Node of its own.
  requireNode(20, 0);
  import('./bootstrap.mjs').then(({ bootstrap }) => bootstrap(fromSource));
} else {
  // The first with Node-API 10. On an older one the SQLite driver crashes.
  requireNode(22, 14);
  import(here('out/cli/main.js'));
}
