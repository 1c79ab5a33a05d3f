/** Bundles the command into out/cli, since Node runs no TypeScript from inside node_modules. */
import { join } from 'node:path';
import { build } from 'vite';
import manifest from '../package.json' with { type: 'json' };
import { ROOT } from './root.ts';

export async function buildCommand(): Promise<void> {
  await build({
    root: ROOT,
    configFile: false,
    logLevel: 'error',
    // The one table that is wanted of CLDR is bundled, along with what only a checkout installs.
    ssr: { external: Object.keys(manifest.dependencies), noExternal: true },
    build: { ssr: join(ROOT, 'cli/main.ts'), outDir: 'out/cli', target: 'node22', copyPublicDir: false },
  });
}
