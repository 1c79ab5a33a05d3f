import { defineConfig } from '@playwright/test';

export default defineConfig({
  testDir: 'tests/e2e',
  testMatch: '*.spec.ts',
  // The windows share one display, and with it the focus and the clipboard.
  workers: 1,
  forbidOnly: true,
  // Only guards against hangs.
  timeout: 300_000,
  expect: { timeout: 20_000 },
  reporter: 'list',
});
