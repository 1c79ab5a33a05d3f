// npm runs this before it packs the project or installs it from git, and also after every install in a checkout.
import { bootstrap, IS_BOOTSTRAPPING } from './bootstrap.mjs';

// npm hands `--global` down to its own install in the clone, which then moves the folder that is being filled.
if (process.env._PACOTE_NO_PREPARE_ && process.env.npm_config_global === 'true') {
  console.error(
    'npm cannot build a git URL under --global. Run `npm pack URL`, and install the file that it makes.',
  );
  process.exit(1);
}

if (!IS_BOOTSTRAPPING) {
  await bootstrap(async () => {
    process.exitCode = await (await import('./tasks/build.ts')).run();
  });
}
