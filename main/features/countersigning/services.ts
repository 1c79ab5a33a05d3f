import type { Shift } from '../../core/actions/handlers.ts';
import type { CoreServices } from '../../core/services.ts';
import type { SyncServices } from '../sync/services.ts';

/** All that this feature is handed. */
export type CountersignServices = SyncServices & Pick<CoreServices, 'now'>;

export type CountersignShift = Shift<CountersignServices>;
