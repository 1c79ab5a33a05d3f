import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { test as base, expect } from '@playwright/test';
import { launchApp, type App } from './app.ts';
import { Desk } from './desk.ts';
import { Guide } from './guide.ts';
import { Town } from './town.ts';

/** A fresh console for each test. A chapter of the tour is named after its file. */
export const test = base.extend<{ folder: string; app: App; desk: Desk; guide: Guide; town: Town }>({
  folder: async ({}, use) => {
    const folder = mkdtempSync(join(tmpdir(), 'steward-e2e-'));
    await use(folder);
    rmSync(folder, { recursive: true, force: true });
  },

  app: async ({ folder }, use, info) => {
    const app = await launchApp(join(folder, 'data'));
    await use(app);
    if (info.status !== info.expectedStatus) {
      await app.page.screenshot({ path: info.outputPath('last.png') }).catch(() => undefined);
    }
    await app.quit();
    expect(app.pageErrors).toEqual([]);
  },

  desk: ({ app }, use) => use(new Desk(app)),

  guide: ({ app, folder }, use, { file }) => use(new Guide(app, basename(file).replace(/\..*/, ''), folder)),

  town: async ({ app, folder }, use) => {
    const town = new Town(folder, app.now);
    await town.open();
    await use(town);
    await town.close();
  },
});
