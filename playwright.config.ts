import { defineConfig } from '@playwright/test';
import { hasDisplay } from './build/display.ts';

export default defineConfig({
  testDir: 'tests/e2e',
  testMatch: '*.spec.ts',
  // On a real display the windows would share the focus and the clipboard. The tour tells one story at a time.
  workers: hasDisplay() || process.env.STEWARD_TOUR_OUT ? 1 : 2,
  fullyParallel: true,
  forbidOnly: true,
  // Only guards against hangs.
  timeout: 300_000,
  expect: { timeout: 20_000 },
  reporter: 'list',
});
