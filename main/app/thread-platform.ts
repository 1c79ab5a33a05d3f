import { uptime } from 'node:os';
import { language, speak } from '../../shared/messages/index.ts';
import { SECOND } from '../../shared/time.ts';
import type { Platform } from '../core/platform.ts';
import { readPreference, savePreference } from '../core/preferences.ts';
import type { PathQuestion, ThreadSettings, WindowOrder } from './thread-messages.ts';

/** The platform of the vault's thread, which has the window's thread do whatever needs Electron. */
export function threadPlatform(
  { canProtect, systemLanguage, ...facts }: ThreadSettings,
  order: (order: WindowOrder) => void,
  ask: (question: PathQuestion) => Promise<string | null>,
): Platform {
  const { dataFolder } = facts;
  let usual = readPreference(dataFolder, 'language')?.language ?? systemLanguage;
  let protect = readPreference(dataFolder, 'display')?.protect ?? true;
  return {
    ...facts,
    clock: () => Date.now(),
    // The system's uptime counts sleep. performance.now() does not on every system.
    uptime: () => Math.round(uptime() * SECOND),
    changed: (change) => order({ kind: 'changed', change }),
    notify: (text, sound) => order({ kind: 'notify', text, sound }),
    askWhereToSave: (suggestedName) => ask({ for: 'saving', suggestedName }),
    askForFile: () => ask({ for: 'file' }),
    askForFolder: () => ask({ for: 'folder' }),
    print: () => order({ kind: 'print' }),
    copy: (text) => order({ kind: 'copy', text }),
    display: () => ({ canProtect, protect }),
    language: () => usual,

    protectDisplay(wanted) {
      savePreference(dataFolder, 'display', { protect: wanted });
      protect = wanted;
      order({ kind: 'protect', protect });
    },

    setLanguage(chosen) {
      savePreference(dataFolder, 'language', { language: chosen });
      usual = chosen;
    },

    async speak(wanted) {
      if (wanted === language()) return;
      await speak(wanted);
      order({ kind: 'speak', language: wanted });
    },
  };
}
