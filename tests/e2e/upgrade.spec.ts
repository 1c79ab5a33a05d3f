// The pages, in a browser that holds what release 0.2 stored there.
import { join } from 'node:path';
import { chromium, expect, type Page } from '@playwright/test';
import Sqlite from 'better-sqlite3-multiple-ciphers';
import { ROOT } from '../../build/root.ts';
import { startRelay } from '../../relay/index.ts';
import { copySample, sample, sampleStorageKey } from '../upgrade/samples.ts';
import { test as base } from './fixtures.ts';
import { Handset } from './handset.ts';

const facts = sample('relay');
const { url } = facts.relay;

/** `device` is on the samples' origin, with no page of Steward open. Its browser finds their relay's port at the new one. */
const test = base.extend<{ device: Page }>({
  device: async ({ folder }, use) => {
    const ahead = facts.time - Date.now();
    const relay = await startRelay({
      database: new Sqlite(join(copySample('relay', folder), 'relay.db')),
      clock: () => Date.now() + ahead,
      issuers: null,
      pages: join(ROOT, 'out/companion'),
      care: { storageKey: sampleStorageKey(), builtIn: false, publicUrl: url, sendMail: null },
    });
    const browser = await chromium.launch({
      executablePath: process.env.STEWARD_CHROMIUM ?? '/usr/bin/chromium',
      args: [
        `--host-resolver-rules=MAP ${new URL(url).host} 127.0.0.1:${relay.port}, MAP * ~NOTFOUND`,
        '--no-proxy-server',
        '--disable-gpu',
      ],
    });
    const page = await browser.newPage({ locale: 'en-GB', reducedMotion: 'reduce' });
    page.setDefaultTimeout(30_000);
    const errors = [];
    page.on('pageerror', ({ message }) => errors.push(message));
    await page.addInitScript((ahead) => {
      const { now } = Date;
      Date.now = () => now() + ahead;
    }, ahead);
    await page.goto(`${url}/healthz`);
    await use(page);
    await browser.close();
    await relay.close();
    expect(errors).toEqual([]);
  },
});

/** A sample's `shelf` holds bytes and a key, and its `kept` holds plain values. */
function fillIndexedDb(page: Page, stored) {
  return page.evaluate(async ({ indexedDB: { database, store }, shelf = {}, kept = {} }) => {
    const bytes = (text) => Uint8Array.from(atob(text), (character) => character.charCodeAt(0));
    for (const [place, value] of Object.entries(shelf))
      kept[place] = value.aesKey
        ? await crypto.subtle.importKey('raw', bytes(value.aesKey), 'AES-GCM', false, ['encrypt', 'decrypt'])
        : bytes(value);
    const opening = indexedDB.open(database);
    opening.onupgradeneeded = () => {
      const created = opening.result.createObjectStore(store);
      for (const [name, value] of Object.entries(kept)) created.put(value, name);
    };
    await new Promise((onsuccess, onerror) => Object.assign(opening, { onsuccess, onerror }));
    opening.result.close();
  }, stored);
}

test('a phone of 0.2 opens by its PIN, and collects the message that waited', async ({ device: page }) => {
  await fillIndexedDb(page, sample('phones/jo'));
  await page.goto(`${url}/phone/`);
  const jo = new Handset({ page }, 'Jo', facts.pin);
  await jo.enter();
  await jo.person('Maya', 'Messages');
  for (const text of ['I have the keys to the flat', 'Tea tomorrow?', 'I will bring a cake'])
    await expect(jo.main).toContainText(text);
});

test('a tablet of 0.2 starts from its spent code, and shows the dose as done', async ({ device: page }) => {
  const stored = sample('tablet');
  await fillIndexedDb(page, stored);
  await page.goto(stored.startUrl);
  await expect(page.getByRole('listitem').filter({ hasText: 'Take the white tablet' })).toContainText('Done');
  await expect(page.getByRole('button', { name: 'Ask Tom to call' })).toBeVisible();
});

test('a family page of 0.2 is still signed in', async ({ device: page }) => {
  await page.evaluate((stored) => {
    Object.assign(localStorage, stored.localStorage);
    Object.assign(sessionStorage, stored.sessionStorage);
  }, sample('family'));
  await page.goto(`${url}/family/`);
  await expect(page.getByRole('main')).toContainText('That is my number');
});
