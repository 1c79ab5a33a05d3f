// Every attempt here is aimed at a loopback server that the test itself starts.
import { spawnSync } from 'node:child_process';
import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test as base, expect } from '@playwright/test';
import { ROOT } from '../../build/root.ts';
import { installedRuntime } from '../../build/runtime/electron.ts';
import { HOME } from '../../main/shell/origin.ts';
import { launchApp, launchCommand } from './app.ts';

const test = base.extend({
  folder: [
    async ({}, use) => {
      const folder = mkdtempSync(join(tmpdir(), 'steward-hardening-'));
      await use(folder);
      rmSync(folder, { recursive: true, force: true });
    },
    { scope: 'worker' },
  ],

  // One console serves every check, and each gets a fresh page.
  running: [
    async ({ folder }, use) => {
      const app = await launchApp(join(folder, 'data'));
      await use(app);
      await app.quit();
    },
    { scope: 'worker' },
  ],

  app: async ({ running }, use) => {
    await running.page.getByRole('button').first().waitFor();
    await use(running);
    await Promise.all([
      running.page.waitForEvent('load'),
      running.electron.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].reload()),
    ]);
    running.pageErrors.length = 0;
  },

  outside: async ({}, use) => {
    const reached = [];
    const http = createServer((_request, response) => response.end('reached'));
    http.on('connection', () => reached.push('tcp'));
    const udp = createSocket('udp4').on('message', () => reached.push('udp'));
    await once(http.listen(0, '127.0.0.1'), 'listening');
    await once(udp.bind(0, '127.0.0.1'), 'listening');
    const tcp = `127.0.0.1:${http.address().port}`;

    // Shows that it would notice.
    await fetch(`http://${tcp}/`);
    expect(reached.splice(0)).toEqual(['tcp']);

    await use({ tcp, udp: `127.0.0.1:${udp.address().port}`, reached });
    udp.close();
    http.close().closeAllConnections();
  },
});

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

test('the page has no network', async ({ app, outside }) => {
  const outcomes = await app.page.evaluate(async (tcp) => {
    const outcome = (target, success) =>
      new Promise((resolve) => {
        target.addEventListener(success, () => resolve('reached'));
        target.addEventListener('error', () => resolve('refused'));
      });
    document.head.append(
      Object.assign(document.createElement('link'), { rel: 'preconnect', href: `http://${tcp}` }),
    );
    navigator.sendBeacon(`http://${tcp}/`);
    return Promise.all([
      fetch(`http://${tcp}/`, { mode: 'no-cors' }).then(
        () => 'reached',
        () => 'refused',
      ),
      outcome(new WebSocket(`ws://${tcp}/`), 'open'),
      outcome(Object.assign(new Image(), { src: `http://${tcp}/` }), 'load'),
    ]);
  }, outside.tcp);
  expect(outcomes).toEqual(['refused', 'refused', 'refused']);
  expect(outside.reached).toEqual([]);
});

test('WebRTC, which the policy cannot see, gets out by neither UDP nor TCP', async ({ app, outside }) => {
  const candidates = await app.page.evaluate(
    async ({ tcp, udp }) => {
      const urls = [`stun:${udp}`, `turn:${udp}`, `turn:${tcp}?transport=tcp`];
      const peer = new RTCPeerConnection({ iceServers: [{ urls, username: 'a', credential: 'b' }] });
      const found = [];
      const done = new Promise((resolve) => {
        peer.onicecandidate = ({ candidate }) => (candidate ? found.push(candidate.type) : resolve());
        // With no network to try, gathering may never be declared over.
        setTimeout(resolve, 3000);
      });
      peer.createDataChannel('out');
      await peer.setLocalDescription();
      await done;
      return found;
    },
    { tcp: outside.tcp, udp: outside.udp },
  );
  expect(candidates).toEqual([]);
  expect(outside.reached).toEqual([]);
});

test('Chromium has no network even where no policy applies', async ({ app, outside, folder }) => {
  writeFileSync(join(folder, 'secret.txt'), 'secret');
  const outcomes = await app.electron.evaluate(
    ({ session }, urls) =>
      Promise.all(
        urls.map((url) =>
          session.defaultSession.fetch(url).then(
            ({ ok }) => ok,
            () => false,
          ),
        ),
      ),
    [HOME, `http://${outside.tcp}/`, `https://${outside.tcp}/`, `file://${join(folder, 'secret.txt')}`],
  );
  expect(outcomes).toEqual([true, false, false, false]);
  expect(outside.reached).toEqual([]);
});

test('the handler serves the built pages, and no other host, path or method', async ({ app, outside }) => {
  const refused = [
    [`https://${outside.tcp}/`],
    ['https://other.localhost/'],
    ['https://console.localhost.other.localhost/'],
    ['https://console.localhost:8443/'],
    [`${HOME}../main/index.js`],
    [`${HOME}..%2fmain%2findex.js`],
    [`${HOME}assets/%2e%2e%2f%2e%2e%2fmain/index.js`],
    [`${HOME}..%5cmain%5cindex.js`],
    [`${HOME}${ROOT}/out/main/index.js`],
    [`${HOME}assets/`],
    [HOME, 'POST'],
  ];
  const [home, ...rest] = await app.electron.evaluate(
    ({ session: { defaultSession } }, requests) =>
      Promise.all(
        requests.map(async ([url, method]) => {
          const { status, headers } = await defaultSession.fetch(url, { method });
          return { status, policy: headers.get('content-security-policy') };
        }),
      ),
    [[HOME], ...refused],
  );
  expect(home.status).toBe(200);
  expect(home.policy).toMatch(/^default-src 'none';/);
  expect(home.policy).not.toContain('unsafe');
  expect(rest.map(({ status }) => status)).toEqual(refused.map(() => 403));
  expect(outside.reached).toEqual([]);
});

test('navigation and new windows are refused', async ({ app, outside }) => {
  await app.electron.evaluate(({ BrowserWindow }) => {
    globalThis.navigations = [];
    BrowserWindow.getAllWindows()[0].webContents.on('will-frame-navigate', ({ url, defaultPrevented }) =>
      globalThis.navigations.push({ url, defaultPrevented }),
    );
  });
  const url = `http://${outside.tcp}/`;
  const opened = await app.page.evaluate((url) => {
    window.samePage = true;
    const windows = [window.open(url), window.open(location.href), window.open()];
    location.href = url;
    return windows.map(Boolean);
  }, url);

  expect(opened).toEqual([false, false, false]);
  await expect
    .poll(() => app.electron.evaluate(() => globalThis.navigations))
    .toEqual([{ url, defaultPrevented: true }]);
  expect(await app.page.evaluate(() => window.samePage)).toBe(true);
  expect(app.electron.windows()).toHaveLength(1);
  expect(outside.reached).toEqual([]);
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
    ['setup.checkRelay', { url: 'Maria'.repeat(1000) }],
  ];
  for (const [action, input] of calls) {
    const answer = await call(app, action, input);
    expect(answer, String(action)).toMatchObject({ ok: false, code: 'bad-input' });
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
