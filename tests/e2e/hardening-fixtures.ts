import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test as base, expect } from '@playwright/test';
import { launchApp } from './app.ts';

export const test = base.extend({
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
    running.pageErrors.length = 0;
    await Promise.all([
      running.page.waitForEvent('load'),
      running.electron.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].reload()),
    ]);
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
