import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { ROOT } from '../../build/root.ts';
import { installedRuntime } from '../../build/runtime/electron.ts';
import { HOME } from '../../main/shell/origin.ts';
import { launchApp, launchCommand } from './app.ts';
import { test } from './hardening-fixtures.ts';

const call = (app, action, input) =>
  app.page.evaluate(([a, i]) => window.steward.call(a, i), [action, input]);

test('the first screen loads within its own policy, under a fixed title', async ({ app }) => {
  // If this fails after an upgrade, the text in main/shell/policy.ts no longer matches react-aria's.
  const pressable = app.page.locator('[data-react-aria-pressable]').first();
  await expect(pressable).toHaveCSS('touch-action', /pan-x pan-y pinch-zoom|manipulation/);
  expect(app.pageErrors).toEqual([]);

  await app.page.evaluate(() => (document.title = 'Maria needs help'));
  await expect(app.page).toHaveTitle('Maria needs help');
  expect(await app.electron.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].title)).toBe(
    'Steward',
  );
});

test('the policy blocks injected markup, scripts and styles', async ({ app }) => {
  const result = await app.page.evaluate(async () => {
    const attempt = (action) => {
      try {
        action();
        return 'allowed';
      } catch {
        return 'blocked';
      }
    };
    const violation = new Promise((resolve) =>
      document.addEventListener('securitypolicyviolation', resolve, { once: true }),
    );
    const style = document.createElement('style');
    style.textContent = 'body { display: none !important }';
    document.head.append(style);
    return {
      directive: (await violation).effectiveDirective,
      hidden: getComputedStyle(document.body).display === 'none',
      markup: attempt(() => (document.body.innerHTML = '<b>x</b>')),
      script: attempt(() => (document.createElement('script').text = '1')),
      policy: attempt(() => window.trustedTypes.createPolicy('default', {})),
    };
  });
  expect(result).toEqual({
    directive: 'style-src-elem',
    hidden: false,
    markup: 'blocked',
    script: 'blocked',
    policy: 'blocked',
  });
});

test('the page has the bridge, and nothing of Node or Electron', async ({ app }) => {
  const seen = await app.page.evaluate(() => ({
    leaked: ['require', 'process', 'module', 'Buffer', 'global', 'ipcRenderer'].filter(
      (name) => name in window,
    ),
    bridge: Object.keys(window.steward),
  }));
  expect(seen).toEqual({ leaked: [], bridge: ['call', 'onChange'] });

  const preferences = await app.electron.evaluate(({ BrowserWindow }) =>
    BrowserWindow.getAllWindows()[0].webContents.getLastWebPreferences(),
  );
  expect(preferences).toMatchObject({
    sandbox: true,
    contextIsolation: true,
    nodeIntegration: false,
    webviewTag: false,
  });
});

test('permissions are refused, when asked for and when checked', async ({ app }) => {
  const names = ['camera', 'microphone', 'geolocation', 'notifications', 'clipboard-read'];
  const answers = await app.page.evaluate(
    (names) =>
      Promise.all([
        Notification.requestPermission(),
        ...names.map(async (name) => (await navigator.permissions.query({ name })).state),
      ]),
    names,
  );
  expect(answers).toEqual(['denied', ...names.map(() => 'denied')]);
});

test('there are no developer tools and no dictionaries to download', async ({ app }) => {
  const state = await app.electron.evaluate(({ Menu, session }) => {
    const roles = (menu) => menu.items.flatMap((item) => (item.submenu ? roles(item.submenu) : [item.role]));
    return {
      roles: roles(Menu.getApplicationMenu()),
      spelling: session.defaultSession.isSpellCheckerEnabled(),
    };
  });
  expect(state.roles).toEqual(expect.arrayContaining(['copy', 'paste', 'zoomin', 'quit']));
  expect(state.roles.filter((role) => /devtools|reload/.test(role))).toEqual([]);
  expect(state.spelling).toBe(false);
});

test('a second console on the same folder leaves; one on another folder runs', async ({ app, folder }) => {
  await app.electron.evaluate(
    ({ app }) => void app.once('second-instance', () => (globalThis.knocked = true)),
  );
  const { executable, args } = launchCommand(app.dataFolder);
  expect(spawnSync(executable, args, { timeout: 60_000, killSignal: 'SIGKILL' }).status).toBe(0);
  await expect.poll(() => app.electron.evaluate(() => globalThis.knocked)).toBe(true);

  const other = await launchApp(join(folder, 'other'));
  expect(await call(other, 'session.status', {})).toMatchObject({ ok: true });
  await other.quit();
  expect(await call(app, 'session.status', {})).toMatchObject({ ok: true });
});

test('a call from any other window is refused, even on our own page', async ({ app }) => {
  const answer = await app.electron.evaluate(
    async ({ BrowserWindow }, { preload, url }) => {
      const intruder = new BrowserWindow({ show: false, webPreferences: { preload, sandbox: true } });
      await intruder.loadURL(url);
      const answer = await intruder.webContents.executeJavaScript("steward.call('session.status', {})");
      intruder.destroy();
      return answer;
    },
    { preload: join(ROOT, 'out/preload/index.cjs'), url: HOME },
  );
  expect(answer).toMatchObject({ ok: false, code: 'not-allowed' });
  expect(await call(app, 'session.status', {})).toMatchObject({ ok: true });
});

test('bad payloads are refused, and never echoed', async ({ app }) => {
  const calls = [
    ['no.such.action', {}],
    ['__proto__', {}],
    ['constructor', {}],
    [['session.status'], {}],
    ['session.status', null],
    ['session.status', { Maria: true }],
    ['display.set', { protect: 'Maria' }],
    ['setup.checkRelay', { url: 'Maria'.repeat(1000) }, 'too-large'],
  ];
  for (const [action, input, code = 'bad-input'] of calls) {
    const answer = await call(app, action, input);
    expect(answer, String(action)).toMatchObject({ ok: false, code });
    expect(JSON.stringify(answer)).not.toContain('Maria');
  }
});

test('an opt-out from content protection is kept, and a damaged file protects', async ({ app }) => {
  const protects = async () => (await call(app, 'display.get', {})).value.protect;
  expect(await protects()).toBe(true);
  await call(app, 'display.set', { protect: false });
  await app.relaunch();
  expect(await protects()).toBe(false);

  await app.quit();
  const file = join(app.dataFolder, 'display.json');
  writeFileSync(file, readFileSync(file).subarray(0, -1));
  await app.relaunch();
  expect(await protects()).toBe(true);
});

test('the console knows whether it runs on the stand-in', async ({ app }) => {
  expect((await call(app, 'session.status', {})).value.standIn).toBe(installedRuntime().standIn);
});
