import type { Shift } from '../../core/actions/handlers.ts';
import type { CoreServices } from '../../core/services.ts';
import type { StaffStation } from '../staff/station.ts';
import type { TodayServices } from '../today/services.ts';

/** All that this feature is handed. */
export type StatusServices = TodayServices & Pick<CoreServices, 'builtIn' | 'watch' | 'witnessing'>;

export type StatusShift = Shift<StatusServices> & { station: StaffStation };
