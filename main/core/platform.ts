import { StewardError } from '../../shared/errors.ts';
import type { ScreenChange } from '../../shared/ipc/contract.ts';
import type { Language } from '../../shared/messages/languages.ts';
import type { DisplayView } from '../../shared/session/views.ts';
import type { Clock } from '../../shared/time.ts';

/** All that the console needs of Electron and the computer. Tests supply their own. */
export interface Platform {
  dataFolder: string;
  /** The folder of the built companion pages. */
  pages: string;
  version: string;
  /** True on the stand-in Electron. */
  standIn: boolean;
  /** The SQLite addon to load, where the package's own does not fit this runtime. */
  nativeBinding: string | undefined;
  clock: Clock;
  /** Milliseconds that only go forward, and that keep counting while the computer sleeps. */
  uptime: () => number;
  changed(change: ScreenChange): void;
  /** Draws a worker's attention. The text is always neutral. */
  notify(text: string, sound: boolean): void;
  /** These three give null if the worker cancels. */
  askWhereToSave(suggestedName: string): Promise<string | null>;
  askForFile: () => Promise<string | null>;
  askForFolder(): Promise<string | null>;
  /** Offers what is on the screen to a printer. */
  print(): void;
  copy(text: string): void;
  display(): DisplayView;
  protectDisplay(protect: boolean): void;
  /** The computer's own, for whoever has not chosen one. */
  language(): Language;
  setLanguage(language: Language): void;
  /** Puts this process's words, and so the menus and notifications, into a language. */
  speak(language: Language): Promise<void>;
}

/** @throws `stand-in-not-accepted`. */
export function requireRuntime({ standIn }: Platform, acceptStandIn: boolean): void {
  if (standIn && !acceptStandIn) throw new StewardError('stand-in-not-accepted');
}
