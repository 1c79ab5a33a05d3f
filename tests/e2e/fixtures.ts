import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { test as base, expect } from '@playwright/test';
import { launchApp, type App } from './app.ts';
import { Caregiver } from './caregiver.ts';
import { StaffScreens } from './staff-screens.ts';
import { Guide } from './guide.ts';
import { Household, makeCertificate } from './household.ts';
import { packageInto } from './package.ts';
import { Town } from './town.ts';

/** A fresh console for each test. A chapter of the tour is named after its file. */
export const test = base.extend<{
  folder: string;
  certificate: { key: string; cert: string };
  /** Whether `app` is a packaged build, outside the checkout. */
  packaged: boolean;
  app: App;
  /** Another computer. */
  second: App;
  desk: StaffScreens;
  caregiver: Caregiver;
  guide: Guide;
  town: Town;
  home: Household;
}>({
  folder: async ({}, use) => {
    const folder = mkdtempSync(join(tmpdir(), 'steward-e2e-'));
    await use(folder);
    rmSync(folder, { recursive: true, force: true });
  },

  certificate: ({ folder }, use) => use(makeCertificate(folder)),
  packaged: [false, { option: true }],
  app: async ({ folder, certificate, packaged }, use, info) => {
    const executable = packaged ? await packageInto(folder) : undefined;
    const app = await launchApp(join(folder, 'data'), certificate.cert, executable);
    await use(app);
    if (info.status !== info.expectedStatus) {
      await app.page.screenshot({ path: info.outputPath('last.png') }).catch(() => undefined);
    }
    await app.quit();
    expect(app.pageErrors).toEqual([]);
  },

  second: async ({ folder, certificate }, use) => {
    const app = await launchApp(join(folder, 'second'), certificate.cert);
    await use(app);
    await app.quit();
    expect(app.pageErrors).toEqual([]);
  },

  desk: ({ app }, use) => use(new StaffScreens(app)),

  caregiver: ({ app }, use) => use(new Caregiver(app)),
  home: async ({ app, folder, certificate }, use) => {
    const home = new Household(folder, app.now, certificate);
    await home.open();
    await use(home);
    await home.close();
    expect(home.pageErrors).toEqual([]);
  },
  guide: ({ app, folder }, use, { file }) => use(new Guide(app, basename(file).replace(/\..*/, ''), folder)),

  town: async ({ app, folder }, use) => {
    const town = new Town(folder, app.now);
    await town.open();
    await use(town);
    await town.close();
  },
});
