import type { Groups } from '../../../shared/groups/groups.ts';
import type { Shift } from '../../core/actions/handlers.ts';
import type { CoreServices } from '../../core/services.ts';

/** All that this feature is handed. */
export interface GroupServices extends Pick<CoreServices, 'vault' | 'audit'> {
  readonly groups: Groups;
  /** In practice, the last code that would have been texted. */
  readonly lastSms: () => string | null;
}

export type GroupShift = Shift<GroupServices>;
