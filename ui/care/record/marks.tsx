/** Each outcome has a shape of its own, so that it reads without colour and on paper. */
import {
  Check,
  CircleDashed,
  Clock,
  Luggage,
  Minus,
  Pill,
  TriangleAlert,
  X,
  type LucideIcon,
} from 'lucide-react';
import type { ReactNode } from 'react';
import { countOf } from '../../../shared/care/record/grid.ts';
import { DOSE_STATUSES, type DoseStatus, type RecordedDose } from '../../../shared/care/record/record.ts';
import type { Tone } from '../../design/tone.ts';
import { words } from '../words.ts';

const LOOKS: Record<DoseStatus, { icon: LucideIcon | null; tone: Tone }> = {
  taken: { icon: Check, tone: 'good' },
  late: { icon: Clock, tone: 'caution' },
  missed: { icon: X, tone: 'danger' },
  unknown: { icon: null, tone: 'neutral' },
  outdated: { icon: TriangleAlert, tone: 'danger' },
  'as-needed': { icon: Pill, tone: 'accent' },
  skipped: { icon: Minus, tone: 'neutral' },
  away: { icon: Luggage, tone: 'neutral' },
  waiting: { icon: CircleDashed, tone: 'neutral' },
};

/** Whoever draws one also gives its words. */
export function DoseMark({ status }: { status: DoseStatus }): ReactNode {
  const { icon: Icon, tone } = LOOKS[status];
  return (
    <span className="dose-mark" data-status={status} data-tone={tone} aria-hidden>
      {Icon && <Icon strokeWidth={2.5} />}
    </span>
  );
}

/** The first four are counted even when there are none. */
export const statusesIn = (doses: RecordedDose[]): DoseStatus[] =>
  DOSE_STATUSES.filter((status, place) => place < 4 || countOf(doses, status) > 0);

export function Counts({ doses }: { doses: RecordedDose[] }): ReactNode {
  return (
    <ul className="dose-counts">
      {statusesIn(doses).map((status) => (
        <li key={status}>
          <DoseMark status={status} />
          {words.say('record.count', {
            status: words.say(`record.${status}`),
            count: countOf(doses, status),
          })}
        </li>
      ))}
    </ul>
  );
}

export function Key({ statuses }: { statuses: readonly DoseStatus[] }): ReactNode {
  return (
    <ul className="dose-key">
      {statuses.map((status) => (
        <li key={status}>
          <DoseMark status={status} />
          <span>
            <strong>{words.say(`record.${status}`)}.</strong> {words.say(`record.${status}.means`)}
          </span>
        </li>
      ))}
    </ul>
  );
}
