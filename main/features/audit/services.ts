import type { Shift } from '../../core/actions/handlers.ts';
import type { CoreServices } from '../../core/services.ts';
import type { CircleServices } from '../circles/services.ts';

/** All that this feature is handed. */
export type AuditServices = CircleServices & Pick<CoreServices, 'witnessing' | 'builtIn' | 'progress'>;

export type AuditShift = Shift<AuditServices>;
