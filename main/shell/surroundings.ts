/** The menus and the tray. They need the catalogue of words, so they load after the first screen. */
import type { BrowserWindow } from 'electron';
import { speak } from '../../shared/messages/index.ts';
import type { Language } from '../../shared/messages/languages.ts';
import { installMenu, offerPaste } from './menu.ts';
import { keepInTray } from './tray.ts';

/** Returns a function that puts them into a language. */
export function surround(
  window: BrowserWindow,
  steward: { hide: () => void; isWatching: () => boolean },
): (language: Language) => Promise<void> {
  const labelTray = keepInTray(window, steward);
  const label = (): void => {
    installMenu(window, steward.hide);
    labelTray();
  };
  label();
  offerPaste(window);
  return async (language) => {
    await speak(language);
    if (!window.isDestroyed()) label();
  };
}
