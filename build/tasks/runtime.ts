import { bestRuntime, describeRuntime } from '../runtime/electron.ts';

export async function run(): Promise<number> {
  console.log(describeRuntime(await bestRuntime()));
  return 0;
}
