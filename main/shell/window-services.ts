import { clipboard, dialog, Notification, shell, type BrowserWindow } from 'electron';
import { CHANGE_CHANNEL, type ScreenChange } from '../../shared/ipc/contract.ts';
import type { Language } from '../../shared/messages/languages.ts';
import type { PathQuestion, WindowOrder } from '../app/thread-messages.ts';
import type { WindowServices } from './vault-thread.ts';
import { bringForward, TITLE } from './window.ts';

async function askForPath(window: BrowserWindow, question: PathQuestion): Promise<string | null> {
  if (question.for === 'saving') {
    const { canceled, filePath } = await dialog.showSaveDialog(window, {
      defaultPath: question.suggestedName,
      properties: ['createDirectory', 'showOverwriteConfirmation', 'dontAddToRecent'],
    });
    return canceled || !filePath ? null : filePath;
  }
  const { filePaths } = await dialog.showOpenDialog(window, {
    properties:
      question.for === 'file'
        ? ['openFile', 'dontAddToRecent']
        : ['openDirectory', 'createDirectory', 'dontAddToRecent'],
  });
  return filePaths[0] ?? null;
}

export function tellPage(window: BrowserWindow, change: ScreenChange): void {
  if (!window.isDestroyed()) window.webContents.send(CHANGE_CHANNEL, change);
}

/** `speak` puts the menus into a language. */
export function windowServices(
  window: BrowserWindow,
  speak: (language: Language) => void,
): Omit<WindowServices, 'died'> {
  // Held, because a notification that has been garbage collected ignores clicks.
  let notification: Notification | undefined;

  function notify(text: string, sound: boolean): void {
    if (!window.isFocused()) window.flashFrame(true);
    notification?.close();
    notification = new Notification({ title: TITLE, body: text, silent: !sound });
    notification.on('click', () => bringForward(window));
    notification.show();
    // Most Linux desktops play no sound for a notification.
    if (sound && process.platform === 'linux') shell.beep();
  }

  function copy(text: string): void {
    // Electron 45 returns a promise and the stand-in does not.
    Promise.resolve(clipboard.writeText(text)).catch(() => console.error('The clipboard refused a copy.'));
  }

  function obey(order: WindowOrder): void {
    if (window.isDestroyed()) return;
    switch (order.kind) {
      case 'changed':
        tellPage(window, order.change);
        break;
      case 'notify':
        notify(order.text, order.sound);
        break;
      case 'copy':
        copy(order.text);
        break;
      case 'protect':
        window.setContentProtection(order.protect);
        break;
      case 'speak':
        speak(order.language);
        break;
      case 'print':
        window.webContents.print();
        break;
    }
  }

  return { obey, ask: (question) => askForPath(window, question) };
}
