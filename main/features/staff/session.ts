import type { Shift } from '../../core/actions/handlers.ts';
import type { WorkspaceHost } from '../../core/host.ts';
import type { ConsoleSession } from '../../core/session.ts';
import type { OpenSlot } from '../../core/vault/slots.ts';
import type { Vault } from '../../core/vault/vault.ts';
import type { OpenBackup } from '../backup/file.ts';
import type { Door } from './door.ts';
import type { StaffServices } from './services.ts';
import type { StaffStation } from './station.ts';

/** What has been shown, while its holder chooses their own ways in. */
export type Enrolling =
  | { with: 'invitation'; code: string }
  | { with: 'kit'; kit: OpenSlot }
  | { with: 'backup'; backup: OpenBackup };

/** What the ways into an organisation are handed. */
export interface StaffSession extends ConsoleSession {
  /** That of the workspace on the screen. */
  readonly door: Door;
  /** Null unless an organisation's workspace is on the screen. */
  readonly staffStation: StaffStation | null;
  /** These two are forgotten whenever the phase or the workspace changes. */
  enrolling: Enrolling | null;
  keyChallenge: string | null;
  openStation(vault: Vault, host: WorkspaceHost, door: Door): StaffStation;
}

export type StaffShift = Shift<StaffServices> & { station: StaffStation };
