import react from '@vitejs/plugin-react';
import { defineConfig } from 'electron-vite';

// The targets are the stand-in's, so that one build runs on both runtimes.
const NODE = 'node20.18';
const CHROME = 'chrome130';

export default defineConfig({
  main: {
    build: {
      target: NODE,
      // One file loads far sooner than hundreds. Only the SQLite addon has to stay outside.
      externalizeDeps: false,
      minify: true,
      rolldownOptions: {
        input: {
          index: 'main/shell/index.ts',
          thread: 'main/app/thread.ts',
          'rehash-thread': 'main/core/audit/rehash-thread.ts',
        },
        // The pages load Spanish when it is chosen. Main always needs it, for the log's search index.
        checks: { ineffectiveDynamicImport: false },
        external: ['better-sqlite3-multiple-ciphers', 'bufferutil', 'utf-8-validate', 'pg-native'],
      },
    },
  },
  preload: {
    // A sandboxed preload script is one CommonJS file, and can load no package.
    build: {
      target: NODE,
      externalizeDeps: false,
      rolldownOptions: { input: { index: 'preload/index.ts' }, output: { format: 'cjs' } },
    },
  },
  renderer: {
    root: 'renderer',
    plugins: [react()],
    build: {
      target: CHROME,
      minify: true,
      // The content security policy takes no font from a data: URL.
      assetsInlineLimit: 0,
      // They are read from the disk.
      chunkSizeWarningLimit: 1000,
      rolldownOptions: { input: 'renderer/index.html' },
    },
  },
});
