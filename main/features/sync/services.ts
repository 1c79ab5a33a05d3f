import type { CoreServices } from '../../core/services.ts';
import type { SharedRecords } from './shared-records.ts';
import type { Siblings } from './siblings.ts';

/** What this feature is handed, and the two things that it gives to the others. */
export interface SyncServices extends Pick<CoreServices, 'vault' | 'audit' | 'client' | 'organisation'> {
  readonly records: SharedRecords;
  readonly siblings: Siblings;
}
