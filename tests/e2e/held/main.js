// Starts the built console, but holds its window back until the test has attached. If Playwright attaches while
// the first page is loading, Chromium can drop the event that it waits for, and the launch never ends.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';

const { app } = createRequire(import.meta.url)('electron');
const root = new URL('../../../', import.meta.url);
const manifest = JSON.parse(readFileSync(new URL('package.json', root), 'utf8'));
app.setVersion(manifest.version);
app.setAppPath(fileURLToPath(root));

const ready = Promise.all([app.whenReady(), new Promise((resolve) => (globalThis.release = resolve))]);
app.whenReady = () => ready;
await import(new URL(manifest.main, root).href);
