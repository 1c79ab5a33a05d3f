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
  const start = (...args: string[]) => spawn(process.execPath, [bin, ...args], { cwd: folder });

  const drill = run(bin, 'drill', join(ROOT, 'shared/drill/drills/false-alarm.json'), '--json');
  expect(drill.status, drill.stderr).toBe(0);
  expect(run(bin, 'import', 'calendar', '--help').stdout).toContain('--from');

  const old = 'data:text/javascript,Object.defineProperty(process.versions, "node", { value: "20.20.0" })';
  expect(run('--import', old, bin, 'relay')).toMatchObject({
    status: 1,
    stderr: 'Steward needs Node 22.14 or newer, and this is Node 20.20.0.\n',
  });

  const relay = start('relay', '--json', '--port', '0', '--data', 'relay');
  try {
    const [line] = await once(createInterface(relay.stdout), 'line');
    for (const page of ['phone', 'tablet', 'family']) {
      const html = await (await fetch(`${JSON.parse(line).url}/${page}/`)).text();
      expect(html, page).toMatch(/<script type="module"/);
    }
  } finally {
    relay.kill();
    await once(relay, 'exit');
  }

  await ensureDisplay();
  const data = join(folder, 'data');
  const opened = start('console', `--user-data-dir=${data}`, '--remote-debugging-port=0');
  try {
    await pageLoaded(opened);
  } finally {
    opened.kill();
    await once(opened, 'exit');
  }
});
