import type { SignedKind } from '../../../shared/audit/facts.ts';
import type { Shift } from '../../core/actions/handlers.ts';
import type { CoreServices } from '../../core/services.ts';
import type { SyncServices } from '../sync/services.ts';

/** All that this feature is handed. */
export interface CircleServices extends SyncServices, Pick<CoreServices, 'now' | 'alert' | 'chores'> {
  /** Practice answers what its user signs. */
  readonly signed: (kind: SignedKind, circle: string) => void;
}

export type CircleShift = Shift<CircleServices>;
