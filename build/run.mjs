// Runs tasks/NAME.ts, for the npm script of that name.
import { bootstrap } from './bootstrap.mjs';

await bootstrap(async () => {
  const [name, ...args] = process.argv.slice(2);
  const task = await import(`./tasks/${name}.ts`);
  try {
    process.exitCode = await task.run(args);
  } catch (error) {
    console.error(error.message);
    process.exitCode = 1;
  }
});
