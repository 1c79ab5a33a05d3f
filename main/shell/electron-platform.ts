import { uptime } from 'node:os';
import { join } from 'node:path';
import { app, clipboard, dialog, Notification, shell, type BrowserWindow } from 'electron';
import { CHANGE_CHANNEL } from '../../shared/ipc/contract.ts';
import { language, speak } from '../../shared/messages/index.ts';
import { bestLanguage } from '../../shared/messages/languages.ts';
import { SECOND } from '../../shared/time.ts';
import type { Platform } from '../core/platform.ts';
import { readPreference, savePreference } from '../core/preferences.ts';
import { NATIVE_BINDING, STAND_IN } from './runtime.ts';
import { bringForward, TITLE } from './window.ts';

const CAN_PROTECT = process.platform === 'win32' || process.platform === 'darwin';

/** `relabel` is called when the language has changed. */
export function electronPlatform(window: BrowserWindow, dataFolder: string, relabel: () => void): Platform {
  let usual =
    readPreference(dataFolder, 'language')?.language ?? bestLanguage(app.getPreferredSystemLanguages());
  let protect = readPreference(dataFolder, 'display')?.protect ?? true;
  window.setContentProtection(protect);

  // Held, because a notification that has been garbage collected ignores clicks.
  let notification: Notification | undefined;

  async function ask(
    ...properties: ('openFile' | 'openDirectory' | 'createDirectory')[]
  ): Promise<string | null> {
    const { filePaths } = await dialog.showOpenDialog(window, {
      properties: [...properties, 'dontAddToRecent'],
    });
    return filePaths[0] ?? null;
  }

  return {
    dataFolder,
    pages: join(app.getAppPath(), 'out/companion'),
    version: app.getVersion(),
    standIn: STAND_IN,
    nativeBinding: NATIVE_BINDING,
    clock: () => Date.now(),
    // The system's uptime counts sleep. performance.now() does not on every system.
    uptime: () => Math.round(uptime() * SECOND),

    changed(change) {
      if (!window.isDestroyed()) window.webContents.send(CHANGE_CHANNEL, change);
    },

    working: () => undefined,

    notify(text, sound) {
      if (window.isDestroyed()) return;
      if (!window.isFocused()) window.flashFrame(true);
      notification?.close();
      notification = new Notification({ title: TITLE, body: text, silent: !sound });
      notification.on('click', () => bringForward(window));
      notification.show();
      // Most Linux desktops play no sound for a notification.
      if (sound && process.platform === 'linux') shell.beep();
    },

    async askWhereToSave(suggestedName) {
      const { canceled, filePath } = await dialog.showSaveDialog(window, {
        defaultPath: suggestedName,
        properties: ['createDirectory', 'showOverwriteConfirmation', 'dontAddToRecent'],
      });
      return canceled || !filePath ? null : filePath;
    },

    askForFile: () => ask('openFile'),
    askForFolder: () => ask('openDirectory', 'createDirectory'),
    print: () => window.webContents.print(),

    copy(text) {
      // Electron 45 returns a promise and the stand-in does not.
      Promise.resolve(clipboard.writeText(text)).catch(() => console.error('The clipboard refused a copy.'));
    },

    display: () => ({ canProtect: CAN_PROTECT, protect }),

    language: () => usual,

    setLanguage(chosen) {
      savePreference(dataFolder, 'language', { language: chosen });
      usual = chosen;
    },

    async speak(wanted) {
      if (wanted === language()) return;
      await speak(wanted);
      relabel();
    },

    protectDisplay(wanted) {
      savePreference(dataFolder, 'display', { protect: wanted });
      protect = wanted;
      window.setContentProtection(protect);
    },
  };
}
