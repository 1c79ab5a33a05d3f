#!/usr/bin/env node
import { existsSync } from 'node:fs';
import module from 'node:module';
import { fileURLToPath } from 'node:url';
import { bootstrap } from './bootstrap.mjs';

await bootstrap(async () => {
  // `npm run` moves to the package's folder, but paths are the caller's. Under any other script
  // INIT_CWD is only inherited, and says nothing about who called us.
  if (process.env.npm_lifecycle_event === 'steward' && process.env.INIT_CWD) {
    process.chdir(process.env.INIT_CWD);
  }
  // Node checks each entry against its source text, so the cache cannot run stale code. It is kept in
  // the checkout: in the shared temporary folder another user could plant an entry.
  module.enableCompileCache(fileURLToPath(new URL('../.cache/compile', import.meta.url)));
  // A relay serves the companion pages, which a fresh clone has yet to build.
  if (process.argv[2] === 'relay' && !existsSync(new URL('../out/companion', import.meta.url))) {
    await (await import('./pages.ts')).buildPages();
  }
  await import('../cli/main.ts');
});
