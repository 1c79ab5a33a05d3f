import type { BackupView } from '../../../shared/backup/views.ts';
import type { Time } from '../../../shared/time.ts';
import type { Setting } from '../../core/vault/settings.ts';

export interface BackupState extends Omit<BackupView, 'kit'> {
  /** When the schedule last ran. Null has it run at once. */
  triedAt: Time | null;
  /** What the schedule has written, oldest first. It deletes nothing else. */
  files: string[];
}

export const NO_BACKUPS: BackupState = {
  every: 'never',
  folder: null,
  lastAt: null,
  triedAt: null,
  failure: null,
  files: [],
};

export const BACKUPS: Setting<BackupState> = { name: 'backup', initially: NO_BACKUPS };
