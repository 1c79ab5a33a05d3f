import { join } from 'node:path';
import type { SignedKind } from '../../shared/audit/facts.ts';
import type { Address } from '../../shared/identity/address.ts';
import { t } from '../../shared/messages/index.ts';
import type { Clock } from '../../shared/time.ts';
import type { Progress } from './progress.ts';
import { openRelayFile, RELAY_FILE } from './relay/file.ts';
import type { ConsoleSession } from './session.ts';
import type { Database } from './vault/sqlite.ts';

/** What differs between a real workspace and practice. */
export interface WorkspaceHost {
  clock: Clock;
  uptime: () => number;
  /** The folder of the companion pages, for the built-in relay to serve. */
  pages?: string;
  openRelayDatabase(key: Buffer): Database;
  /** What is on screen may be out of date. */
  changed(): void;
  /** Something needs a worker. */
  alert(sound?: boolean): void;
  readonly progress: Progress;
  /** Nothing has shown that the computer's clock is right. */
  clockUnvouched?: boolean;
  /** In practice, a drill's steps under duress look done to the user. */
  duressContacts?(): Address[];
  /** In practice, takes the place of an SMS gateway, and gives back the last code. */
  sendSms?(to: string, code: string): Promise<void>;
  lastSms?(): string | null;
  signed?(kind: SignedKind, circle: string): void;
}

/** A real workspace runs on the computer's own clock, and nothing here can move it. */
export function realHost({ platform, progress }: ConsoleSession, changed: () => void): WorkspaceHost {
  return {
    clock: platform.clock,
    uptime: platform.uptime,
    pages: platform.pages,
    changed,
    progress,
    alert: (sound = true) => platform.notify(t('notification.attention'), sound),
    openRelayDatabase: (key) =>
      openRelayFile(join(platform.dataFolder, RELAY_FILE), key, platform.nativeBinding),
  };
}
