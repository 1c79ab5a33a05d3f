import { BrowserWindow, nativeTheme, screen } from 'electron';
import { HOME, isOurs } from './origin.ts';

/** Task bars and screen sharing show the title to bystanders, so it never says what is on screen. */
export const TITLE = 'Steward';

/** Creates the window, hidden and empty. */
export function createWindow(preload: string): BrowserWindow {
  const area = screen.getPrimaryDisplay().workAreaSize;
  const window = new BrowserWindow({
    title: TITLE,
    width: Math.min(1280, area.width),
    height: Math.min(820, area.height),
    minWidth: Math.min(480, area.width),
    minHeight: Math.min(400, area.height),
    show: false,
    autoHideMenuBar: true,
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#000' : '#fff',
    webPreferences: {
      preload,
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
  window.on('page-title-updated', (event) => event.preventDefault());
  window.on('focus', () => window.flashFrame(false));
  window.once('ready-to-show', () => window.show());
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
