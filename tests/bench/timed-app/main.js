// Runs the built console, or a blank window, and prints when its screen can be used and how much memory it then holds.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';

const { app, BrowserWindow } = createRequire(import.meta.url)('electron');
const isBlank = process.argv.includes('--blank');
const WAIT = `new Promise((ready) => {
  const isUsable = () => ${isBlank} || document.activeElement.matches('input');
  const look = () => (isUsable() ? requestAnimationFrame(() => ready()) : setTimeout(look, 4));
  look();
})`;

// Proportional set size, so that pages which the processes share are counted once.
const megabytesOf = ({ pid }) =>
  Number(/^Pss:\s*(\d+)/m.exec(readFileSync(`/proc/${pid}/smaps_rollup`, 'utf8'))[1]) / 1024;

app.on('browser-window-created', (_, { webContents }) => {
  webContents.once('dom-ready', async () => {
    await webContents.executeJavaScript(WAIT);
    const readyAt = Date.now();
    setTimeout(() => {
      console.log(
        JSON.stringify({
          readyAt,
          memory: app.getAppMetrics().reduce((sum, one) => sum + megabytesOf(one), 0),
        }),
      );
      app.exit(0);
    }, 2500);
  });
});

if (isBlank) {
  void app.whenReady().then(() => new BrowserWindow({ width: 1280, height: 820 }).loadURL('about:blank'));
} else {
  const root = new URL('../../../', import.meta.url);
  app.setAppPath(fileURLToPath(root));
  await import(new URL('out/main/index.js', root).href);
}
