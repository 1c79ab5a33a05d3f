import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    setupFiles: ['tests/remember-stretches.ts'],
    // Tests spend a good part of their time waiting.
    maxWorkers: availableParallelism() + 1,
    // Only a guard against hangs: key stretching and property tests are slow on a busy machine.
    testTimeout: 240_000,
    hookTimeout: 120_000,
    expect: { requireAssertions: true },
    projects: [
      {
        extends: true,
        test: { name: 'sqlite', include: ['tests/**/*.test.ts'], exclude: ['tests/relay/instances.test.ts'] },
      },
      {
        extends: true,
        test: {
          name: 'postgres',
          include: ['tests/relay/*.test.ts', 'tests/care/{accounts,alerts,family,tablet}.test.ts'],
          globalSetup: ['tests/postgres.ts'],
          setupFiles: ['tests/relay/on-postgres.ts'],
        },
      },
    ],
  },
});
