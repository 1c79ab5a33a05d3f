import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { type Configuration, build as pack } from 'electron-builder';
import { ROOT } from '../root.ts';
import { bestRuntime, describeRuntime, type Runtime } from '../runtime/electron.ts';
import { run as build } from './build.ts';

export async function run(args: string[]): Promise<number> {
  const { values } = parseArgs({ args, options: { dir: { type: 'boolean' } } });
  const runtime = await bestRuntime();
  console.error(`Packaging on ${describeRuntime(runtime)}.`);
  const built = await build();
  if (built !== 0) return built;
  // What is given here is laid over electron-builder.yml.
  await pack({
    projectDir: ROOT,
    dir: values.dir,
    publish: 'never',
    config: runtime.standIn ? testBuild(runtime) : {},
  });
  return 0;
}

/** Its own name also gives it its own data folder, apart from any real workspace. */
function testBuild({ folder, version }: Runtime): Configuration {
  return {
    electronDist: folder,
    electronVersion: version,
    productName: 'Steward Test Build',
    extraMetadata: { name: 'steward-test-build', productName: 'Steward Test Build' },
    linux: { executableName: 'steward-test-build' },
    directories: { output: 'dist/test-build' },
    // The development launcher loads any folder that it is given.
    afterExtract: ({ appOutDir }) => rm(join(appOutDir, 'resources/app'), { recursive: true }),
  };
}
