import type { PersonRef } from '../circles/views.ts';
import type { Membership } from '../client/member-options.ts';
import type { Retention, Total } from '../staff/terms.ts';
import type { Time } from '../time.ts';

export interface RecordsView {
  retention: Retention;
  isMain: boolean;
  people: (PersonRef & {
    membership: Membership;
    hold: { reason: string; by: string; at: Time } | null;
    erasesAt: Time | null;
  })[];
}

export interface ReportView {
  organisation: string;
  from: Time;
  /** Exclusive. */
  to: Time;
  /** People, rounded. Null where there are too few to say. */
  totals: Record<Total, number | null>;
}
