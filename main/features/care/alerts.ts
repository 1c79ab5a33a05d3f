/** What in a care log needs the caregiver. */
import type { CaregiverKeys } from '../../../shared/care/acts.ts';
import { describeLine } from '../../../shared/care/describe.ts';
import type { Fact } from '../../../shared/care/entries.ts';
import { wordsFor } from '../../../shared/care/log-view.ts';
import type { CareLine } from '../../../shared/care/log.ts';
import type { CareAlert } from '../../../shared/care/views.ts';
import { DAY, type Time } from '../../../shared/time.ts';
import type { PersonInCare } from './person-in-care.ts';

/** Older ones are in the history. A new computer must not open on a year of them. */
const SHOWN_FOR = 7 * DAY;
const URGENCY: CareAlert['kind'][] = ['help', 'history', 'missed', 'silent', 'computer', 'concern'];

function kindOf(fact: Fact, later: CareLine[], keys: CaregiverKeys): CareAlert['kind'] | null {
  const follows = (test: (other: Fact) => boolean): boolean =>
    later.some((line) => line.fact !== null && test(line.fact));
  switch (fact.action) {
    case 'alert.help':
      return 'help';
    case 'alert.history':
      return 'history';
    case 'alert.missed': {
      const isDone = (other: Fact): boolean =>
        other.action === 'alert.done-late' &&
        other.due === fact.due &&
        other.reminder.id === fact.reminder.id;
      return follows(isDone) ? null : 'missed';
    }
    case 'alert.silent':
      return follows(({ action }) => action === 'alert.back' || action === 'tablet.enrolled')
        ? null
        : 'silent';
    case 'reader.reviewed':
      return fact.verdict === 'concern' ? 'concern' : null;
    case 'computer.enrolled':
      return fact.caregiver === keys.caregiver.key && fact.computer !== keys.computer.key ? 'computer' : null;
    default:
      return null;
  }
}

export function alertsOf(
  { id, copy: { log }, store }: PersonInCare,
  keys: CaregiverKeys,
  now: Time,
): CareAlert[] {
  const { acknowledged, removed } = store.notes();
  const recent = removed
    ? []
    : log.lines.slice(log.lines.findLastIndex(({ time }) => time < now - SHOWN_FOR) + 1);
  return recent.flatMap((line, offset) => {
    const kind = line.fact && line.valid && kindOf(line.fact, recent.slice(offset + 1), keys);
    if (!kind || acknowledged.includes(line.index)) return [];
    const { sentence, remark } = describeLine(wordsFor(), line);
    const name = log.state.settings['person.name'];
    return { log: id, name, entry: line.index, kind, time: line.time, sentence, remark };
  });
}

export function byUrgency(a: CareAlert, b: CareAlert): number {
  return URGENCY.indexOf(a.kind) - URGENCY.indexOf(b.kind) || b.time - a.time;
}
