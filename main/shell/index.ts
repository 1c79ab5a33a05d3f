import { once } from 'node:events';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { app, ipcMain, Menu, powerMonitor, protocol } from 'electron';
import { errorCode } from '../../shared/errors.ts';
import { CALL_CHANNEL } from '../../shared/ipc/contract.ts';
import { SECOND } from '../../shared/time.ts';
import { electronPlatform } from './electron-platform.ts';
import { lockDownApp } from './lockdown.ts';
import { installMenu, offerPaste } from './menu.ts';
import { HOME } from './origin.ts';
import { servePages } from './pages.ts';
import { isTrusted } from './sender.ts';
import { keepInTray } from './tray.ts';
import { bringForward, createWindow } from './window.ts';

const CLOSE_LIMIT = 10 * SECOND;
const SERVING_SCRIPTS = 30;
const AFTER_FIRST_SCREEN = 300;
const CRASH_LOOP = 10 * SECOND;

async function open(dataFolder: string): Promise<void> {
  await app.whenReady();
  const built = join(app.getAppPath(), 'out');
  const pages = servePages(join(built, 'renderer'));
  protocol.handle('https', pages);
  // No page has a file: address, so this refuses them all. The request filter misses some.
  protocol.handle('file', pages);

  const window = createWindow(built, dataFolder);
  window.on('closed', () => app.quit());
  let relabel = (): void => undefined;
  const platform = electronPlatform(window, dataFolder, () => relabel());
  const served = once(window.webContents, 'did-navigate').then(() => delay(SERVING_SCRIPTS));
  const loaded = window.loadURL(HOME);
  // Loading holds up this thread, so it waits until the page has been given its scripts to read meanwhile.
  const starting = Promise.race([served, loaded]).then(async () =>
    (await import('../app/console.ts')).createConsole(platform),
  );
  ipcMain.handle(CALL_CHANNEL, async (event, action: unknown, input: unknown) => {
    const trusted = isTrusted(event, window);
    return (await starting).dispatch({ trusted, action, input });
  });
  const steward = await starting;

  powerMonitor.on('suspend', () => steward.hide());
  powerMonitor.on('lock-screen', () => steward.hide());
  app.on('second-instance', () => bringForward(window));

  // A blank window would look like a console that is still watching: bring the page back, or go.
  let lastCrash = -Infinity;
  window.webContents.on('render-process-gone', () => {
    steward.hide();
    if (performance.now() - lastCrash < CRASH_LOOP) app.quit();
    else setImmediate(() => window.reload());
    lastCrash = performance.now();
  });

  app.once('will-quit', (event) => {
    event.preventDefault();
    // A process without a window must not keep the keys in memory, or the data folder locked.
    Promise.race([steward.close().then(() => 0), delay(CLOSE_LIMIT, 1)]).then((code) => app.exit(code), fail);
  });

  await loaded;
  // Both hold up this thread, which the first screen is waiting on.
  await delay(AFTER_FIRST_SCREEN);
  if (window.isDestroyed()) return;
  const labelTray = keepInTray(window, steward);
  relabel = (): void => {
    installMenu(window, () => steward.hide());
    labelTray();
  };
  relabel();
  offerPaste(window);
}

/** Only the code is logged: a library's message may quote a name or a path. */
function fail(error: unknown): void {
  console.error(`Steward stopped: ${errorCode(error)}`);
  app.exit(1);
}

// Chromium's --user-data-dir flag sets this folder, and the single-instance lock belongs to it.
const dataFolder = app.getPath('userData');
if (app.requestSingleInstanceLock()) {
  app.setPath('sessionData', join(dataFolder, 'chromium'));
  // Windows shows no notification without it. It is the appId of electron-builder.yml.
  if (process.platform === 'win32') app.setAppUserModelId('org.steward.console');
  lockDownApp();
  // Or Electron's own would be there until ours is.
  Menu.setApplicationMenu(null);
  // Not awaited: Electron is not ready until this module has finished loading.
  open(dataFolder).catch(fail);
} else {
  app.exit(0);
}
