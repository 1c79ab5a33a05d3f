/** What passes between the window's thread and the vault's. No key does. */
import type { CallResult, ScreenChange } from '../../shared/ipc/contract.ts';
import type { Language } from '../../shared/messages/languages.ts';
import type { IncomingCall } from '../core/actions/dispatcher.ts';
import type { Platform } from '../core/platform.ts';

/** What the vault's thread is started with. */
export interface ThreadSettings extends Pick<
  Platform,
  'dataFolder' | 'pages' | 'version' | 'standIn' | 'nativeBinding'
> {
  canProtect: boolean;
  systemLanguage: Language;
}

export type PathQuestion = { for: 'saving'; suggestedName: string } | { for: 'file' | 'folder' };

export type ToVault =
  | { kind: 'call'; id: number; call: IncomingCall }
  /** Null if the dialog was cancelled. */
  | { kind: 'path'; id: number; path: string | null }
  | { kind: 'hide' | 'close' };

/** What only Electron can do. */
export type WindowOrder =
  | { kind: 'changed'; change: ScreenChange }
  | { kind: 'notify'; text: string; sound: boolean }
  | { kind: 'copy'; text: string }
  | { kind: 'protect'; protect: boolean }
  | { kind: 'speak'; language: Language }
  | { kind: 'print' };

export type ToWindow =
  | WindowOrder
  | { kind: 'result'; id: number; result: CallResult<unknown>; isWatching: boolean }
  | { kind: 'ask'; id: number; question: PathQuestion }
  | { kind: 'closed'; cleanly: boolean };
