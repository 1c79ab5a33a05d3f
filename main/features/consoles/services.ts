import type { Shift } from '../../core/actions/handlers.ts';
import type { CoreServices } from '../../core/services.ts';
import type { SyncServices } from '../sync/services.ts';

/** All that this feature is handed. */
export type ConsoleServices = SyncServices &
  Pick<CoreServices, 'now' | 'alert' | 'announce' | 'chores' | 'reconnect'>;

export type ConsoleShift = Shift<ConsoleServices>;
