// npm runs this before it packs the project or installs it from git, and also after every install in a checkout.
import { bootstrap, IS_BOOTSTRAPPING } from './bootstrap.mjs';

if (!IS_BOOTSTRAPPING) {
  await bootstrap(async () => {
    process.exitCode = await (await import('./tasks/build.ts')).run();
  });
}
