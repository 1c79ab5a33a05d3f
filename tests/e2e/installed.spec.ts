// The package that `npm pack` makes, unpacked outside the checkout beside its declared dependencies and nothing else.
import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { createInterface } from 'node:readline';
import { expect } from '@playwright/test';
import { ROOT } from '../../build/root.ts';
import { pageLoaded } from './attach.ts';
import { ensureDisplay } from './display.ts';
import { test } from './fixtures.ts';

function install(folder: string): string {
  const home = join(folder, 'node_modules/steward');
  mkdirSync(home, { recursive: true });
  // It is built already, and other tests are running from the build.
  const env = { ...process.env, STEWARD_BOOTSTRAPPING: ROOT };
  const name = execFileSync('npm', ['pack', '--silent', '--pack-destination', folder], {
    cwd: ROOT,
    env,
    encoding: 'utf8',
  });
  execFileSync('tar', ['-xzf', join(folder, name.trim()), '-C', home, '--strip-components=1']);
  const { dependencies, optionalDependencies, bin } = JSON.parse(
    readFileSync(join(home, 'package.json'), 'utf8'),
  );
  for (const dependency of Object.keys({ ...dependencies, ...optionalDependencies })) {
    const link = join(folder, 'node_modules', dependency);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(join(ROOT, 'node_modules', dependency), link, 'junction');
  }
  return join(home, bin.steward);
}

test('installed from its package, the command serves the pages, plays a drill and opens the console', async ({
  folder,
}) => {
  const bin = install(folder);
  const run = (...args: string[]) =>
    spawnSync(process.execPath, args, {
      cwd: folder,
      encoding: 'utf8',
      env: { ...process.env, NO_COLOR: undefined },
    });
  const start = (args: string[], env = {}) =>
    spawn(process.execPath, [bin, ...args], { cwd: folder, env: { ...process.env, ...env } });

  const drill = run(bin, 'drill', join(ROOT, 'shared/drill/drills/false-alarm.json'), '--json');
  expect(drill.status, drill.stderr).toBe(0);
  expect(run(bin, 'import', 'calendar', '--help').stdout).toContain('--from');

  const old = 'data:text/javascript,Object.defineProperty(process.versions, "node", { value: "20.20.0" })';
  expect(run('--import', old, bin, 'relay')).toMatchObject({
    status: 1,
    stderr: 'Steward needs Node 22.14 or newer, and this is Node 20.20.0.\n',
  });

  await ensureDisplay();
  const relay = start(['relay', '--json', '--port', '0', '--data', 'relay']);
  const children = [relay];
  try {
    const { url } = JSON.parse((await once(createInterface(relay.stdout), 'line'))[0]);
    for (const page of ['phone', 'tablet', 'family'])
      expect(await (await fetch(`${url}/${page}/`)).text(), page).toMatch(/<script type="module"/);

    // Where Electron is missing, it asks this relay for it, is refused, and takes the stand-in.
    const options = [`--user-data-dir=${join(folder, 'data')}`, '--remote-debugging-port=0'];
    children.push(start(['console', ...options], { ELECTRON_MIRROR: `${url}/` }));
    await pageLoaded(children[1]);
  } finally {
    await Promise.all(children.map((child) => child.kill() && once(child, 'exit')));
  }
});
