import { join } from 'node:path';
import { BrowserWindow, nativeTheme, screen } from 'electron';
import { readPreference, savePreference } from '../core/preferences.ts';
import { HOME, isOurs } from './origin.ts';

/** Task bars and screen sharing show the title to bystanders, so it never says what is on screen. */
export const TITLE = 'Steward';

/** Only the size is kept: a place could be on a screen that has since been unplugged. */
function rememberSize(window: BrowserWindow, dataFolder: string): void {
  window.on('close', () => {
    const { width, height } = window.getNormalBounds();
    try {
      savePreference(dataFolder, 'window', { width, height, maximised: window.isMaximized() });
    } catch {
      // A full disk must not keep the window from closing.
    }
  });
}

/** Creates the window, hidden and empty. `built` is the folder out/. */
export function createWindow(built: string, dataFolder: string): BrowserWindow {
  const last = readPreference(dataFolder, 'window');
  const area = screen.getPrimaryDisplay().workAreaSize;
  const window = new BrowserWindow({
    title: TITLE,
    width: Math.min(last?.width ?? 1280, area.width),
    height: Math.min(last?.height ?? 820, area.height),
    minWidth: Math.min(480, area.width),
    minHeight: Math.min(400, area.height),
    // Elsewhere the icon is the executable's.
    ...(process.platform === 'linux' && { icon: join(built, 'icon.png') }),
    show: false,
    autoHideMenuBar: true,
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#000' : '#fff',
    webPreferences: {
      preload: join(built, 'preload/index.cjs'),
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      webviewTag: false,
      devTools: false,
      spellcheck: false,
      webgl: false,
      disableDialogs: true,
    },
  });
  window.setContentProtection(readPreference(dataFolder, 'display')?.protect ?? true);
  window.on('page-title-updated', (event) => event.preventDefault());
  window.on('focus', () => window.flashFrame(false));
  window.once('ready-to-show', () => {
    if (last?.maximised) window.maximize();
    window.show();
  });
  rememberSize(window, dataFolder);
  // Chromium goes to about:blank without asking.
  window.webContents.on('did-navigate', (_event, url) => {
    if (!isOurs(url)) void window.loadURL(HOME);
  });
  return window;
}

export function bringForward(window: BrowserWindow): void {
  if (window.isDestroyed()) return;
  if (window.isMinimized()) window.restore();
  window.show();
}
