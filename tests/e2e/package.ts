import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { flipFuses, FuseState, FuseV1Options, FuseVersion, getCurrentFuseWire } from '@electron/fuses';
import { expect } from '@playwright/test';
import { ROOT } from '../../build/root.ts';

const FUSES = {
  RunAsNode: false,
  EnableNodeOptionsEnvironmentVariable: false,
  EnableNodeCliInspectArguments: false,
  GrantFileProtocolExtraPrivileges: false,
  EnableEmbeddedAsarIntegrityValidation: true,
  OnlyLoadAppFromAsar: true,
  EnableCookieEncryption: true,
};

/** Packages the console into `folder` and checks its fuses. The inspect fuse is then turned back on, for Playwright. */
export async function packageInto(folder: string): Promise<string> {
  const args = [join(ROOT, 'build/run.mjs'), 'package', '--dir', '--prebuilt', '--out', folder];
  await promisify(execFile)(process.execPath, args, { cwd: ROOT });
  const executable = ['steward', 'steward-test-build']
    .map((name) => join(folder, 'linux-unpacked', name))
    .find(existsSync);
  const wire = await getCurrentFuseWire(executable);
  const isOn = (name: string) => wire[FuseV1Options[name]] === FuseState.ENABLE;
  expect(Object.fromEntries(Object.keys(FUSES).map((name) => [name, isOn(name)]))).toEqual(FUSES);
  expect(existsSync(join(folder, 'linux-unpacked/resources/app'))).toBe(false);
  await flipFuses(executable, {
    version: FuseVersion.V1,
    [FuseV1Options.EnableNodeCliInspectArguments]: true,
  });
  return executable;
}
