import type { Shift } from '../../core/actions/handlers.ts';
import type { CoreServices } from '../../core/services.ts';
import type { SyncServices } from '../sync/services.ts';
import type { WorkerServices } from '../workers/services.ts';

/** All that this feature is handed. */
export type BackupServices = WorkerServices &
  Pick<CoreServices, 'now' | 'alert' | 'chores'> &
  Pick<SyncServices, 'siblings'>;

export type BackupShift = Shift<BackupServices>;
