// Every attempt here is aimed at a loopback server that the test itself starts.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { ROOT } from '../../build/root.ts';
import { HOME } from '../../main/shell/origin.ts';
import { test } from './hardening-fixtures.ts';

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
