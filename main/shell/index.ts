import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { app, ipcMain, Menu, powerMonitor, protocol } from 'electron';
import { errorCode } from '../../shared/errors.ts';
import { CALL_CHANNEL } from '../../shared/ipc/contract.ts';
import { bestLanguage, type Language } from '../../shared/messages/languages.ts';
import { SECOND } from '../../shared/time.ts';
import { fault } from '../core/fault.ts';
import { lockDownApp } from './lockdown.ts';
import { HOME } from './origin.ts';
import { servePages } from './pages.ts';
import { NATIVE_BINDING, STAND_IN } from './runtime.ts';
import { isTrusted } from './sender.ts';
import { VaultThread } from './vault-thread.ts';
import { tellPage, windowServices } from './window-services.ts';
import { bringForward, createWindow } from './window.ts';

const CLOSE_LIMIT = 10 * SECOND;
const AFTER_FIRST_SCREEN = 300;
const CRASH_LOOP = 10 * SECOND;
const CAN_PROTECT = process.platform === 'win32' || process.platform === 'darwin';

async function open(dataFolder: string): Promise<void> {
  const built = join(app.getAppPath(), 'out');
  await app.whenReady();
  const pages = servePages(join(built, 'renderer'));
  protocol.handle('https', pages);
  // No page has a file: address, so this refuses them all. The request filter misses some.
  protocol.handle('file', pages);

  const window = createWindow(built, dataFolder);
  window.on('closed', () => app.quit());
  const settings = {
    dataFolder,
    pages: join(built, 'companion'),
    version: app.getVersion(),
    standIn: STAND_IN,
    nativeBinding: NATIVE_BINDING,
    canProtect: CAN_PROTECT,
    systemLanguage: bestLanguage(app.getPreferredSystemLanguages()),
  };
  const speak = (language: Language): void => {
    surrounded.then((relabel) => relabel?.(language)).catch(fault);
  };
  const vault = new VaultThread(join(built, 'main/thread.js'), settings, {
    ...windowServices(window, speak),
    died: fail,
  });
  ipcMain.handle(CALL_CHANNEL, (event, action: unknown, input: unknown) =>
    vault.dispatch({ trusted: isTrusted(event, window), action, input }),
  );
  // The page blanks itself, without waiting for the vault's thread.
  const hide = (): void => {
    vault.hide();
    tellPage(window, 'hide');
  };
  const surrounded = window.loadURL(HOME).then(async () => {
    await delay(AFTER_FIRST_SCREEN);
    vault.start();
    const { surround } = await import('./surroundings.ts');
    return window.isDestroyed() ? null : surround(window, { hide, isWatching: () => vault.isWatching });
  });

  powerMonitor.on('suspend', hide);
  powerMonitor.on('lock-screen', hide);
  app.on('second-instance', () => bringForward(window));

  // A blank window would look like a console that is still watching: bring the page back, or go.
  let lastCrash = -Infinity;
  window.webContents.on('render-process-gone', () => {
    vault.hide();
    if (performance.now() - lastCrash < CRASH_LOOP) app.quit();
    else setImmediate(() => window.reload());
    lastCrash = performance.now();
  });

  app.once('will-quit', (event) => {
    event.preventDefault();
    // A process without a window must not keep the keys in memory, or the data folder locked.
    Promise.race([vault.close(), delay(CLOSE_LIMIT, false)]).then(
      (cleanly) => app.exit(cleanly ? 0 : 1),
      fail,
    );
  });
  await surrounded;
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
