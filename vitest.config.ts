import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['tests/**/*.test.ts'],
    setupFiles: ['tests/remember-stretches.ts'],
    // The default leaves a core free, which on two cores is half of them.
    maxWorkers: '100%',
    // Only a guard against hangs: key stretching and property tests are slow on a busy machine.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    expect: { requireAssertions: true },
  },
});
