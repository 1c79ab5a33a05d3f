import type { CoreServices } from '../../core/services.ts';
import type { SyncServices } from '../sync/services.ts';

/** All that this feature is handed. */
export type AlertServices = SyncServices & Pick<CoreServices, 'now' | 'alert'>;
