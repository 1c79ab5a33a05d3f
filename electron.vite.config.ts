import react from '@vitejs/plugin-react';
import { defineConfig } from 'electron-vite';

// The targets are the stand-in's, so that one build runs on both runtimes.
const NODE = 'node20.18';
const CHROME = 'chrome130';

export default defineConfig({
  main: {
    build: {
      target: NODE,
      // It requires an ES module, which the stand-in's Node cannot do unless it is bundled.
      externalizeDeps: { exclude: ['@fastify/static'] },
      rolldownOptions: { input: { index: 'main/shell/index.ts' } },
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
      // The content security policy takes no font from a data: URL.
      assetsInlineLimit: 0,
      rolldownOptions: { input: 'renderer/index.html' },
    },
  },
});
