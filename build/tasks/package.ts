import { rm } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { type Configuration, build as pack } from 'electron-builder';
import { ROOT } from '../root.ts';
import { anyRuntime, bestRuntime, describeRuntime, type Runtime } from '../runtime/electron.ts';
import { run as build } from './build.ts';

/** `--prebuilt` packs what is in out/ already, on whichever Electron is here. */
export async function run(args: string[]): Promise<number> {
  const flag = { type: 'boolean' } as const;
  const { values } = parseArgs({ args, options: { dir: flag, prebuilt: flag, out: { type: 'string' } } });
  const runtime = await (values.prebuilt ? anyRuntime() : bestRuntime());
  console.error(`Packaging on ${describeRuntime(runtime)}.`);
  const built = values.prebuilt ? 0 : await build();
  if (built !== 0) return built;
  // What is given here is laid over electron-builder.yml.
  const config = runtime.standIn ? testBuild(runtime) : {};
  if (values.out)
    Object.assign(config, { directories: { output: resolve(process.env.INIT_CWD ?? '.', values.out) } });
  await pack({ projectDir: ROOT, dir: values.dir, publish: 'never', config });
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
