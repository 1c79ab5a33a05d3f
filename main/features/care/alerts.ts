/** What in a care log needs the caregiver. */
import type { CaregiverKeys } from '../../../shared/care/acts.ts';
import { describeLine } from '../../../shared/care/describe.ts';
import type { Fact } from '../../../shared/care/entries.ts';
import { wordsFor } from '../../../shared/care/log-view.ts';
import type { CareLine, CareLog } from '../../../shared/care/log.ts';
import type { Plan } from '../../../shared/care/plans.ts';
import type { Settings } from '../../../shared/care/settings.ts';
import { actOf } from '../../../shared/care/signed/convert.ts';
import { twinsOf, type Twin } from '../../../shared/care/twins.ts';
import type { CareAlert } from '../../../shared/care/views.ts';
import { t } from '../../../shared/messages/index.ts';
import { DAY, type Time } from '../../../shared/time.ts';
import type { PersonInCare } from './person-in-care.ts';

/** Older ones are in the history. A new computer must not open on a year of them. */
const SHOWN_FOR = 7 * DAY;
const URGENCY: CareAlert['kind'][] = [
  'help',
  'history',
  'stopped',
  'early',
  'twin',
  'missed',
  'silent',
  'computer',
  'concern',
];

function kindOf(fact: Fact, later: CareLine[], keys: CaregiverKeys): CareAlert['kind'] | null {
  const follows = (test: (other: Fact) => boolean): boolean =>
    later.some((line) => line.fact !== null && test(line.fact));
  switch (fact.action) {
    case 'alert.help':
      return 'help';
    case 'alert.history':
      return 'history';
    case 'alert.done-early':
      return 'early';
    case 'alert.done-stopped':
      return 'stopped';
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

const twins = new WeakMap<Settings, Map<number, Twin | undefined>>();

/** A review warns of a twin, unless the twin was saved where its caregiver could not yet see it. */
function unseenTwin(
  { plans, lines, state: { settings } }: CareLog,
  { fact, index }: CareLine,
  now: Time,
): Twin | undefined {
  if (fact?.action !== 'signed') return undefined;
  const { body } = fact.signed;
  const act = actOf(body);
  if (act.kind !== 'change') return undefined;
  const isUnseen = ({ version }: Plan): boolean => {
    const other = lines[version - 1]?.fact;
    return (
      version > act.base &&
      version <= index &&
      other?.action === 'signed' &&
      other.signed.body.computer !== body.computer
    );
  };
  if (!plans.some(isUnseen)) return undefined;
  const known = twins.get(settings) ?? new Map<number, Twin | undefined>();
  twins.set(settings, known);
  const ids = act.patch.flatMap((change) => (change.setting === 'reminders' ? change.id : []));
  if (!known.has(index)) known.set(index, twinsOf(settings, ids, now)[0]);
  return known.get(index);
}

export function alertsOf(
  { id, copy: { log }, store }: PersonInCare,
  keys: CaregiverKeys,
  now: Time,
): CareAlert[] {
  const { acknowledged, removed } = store.notes();
  const recent =
    removed || log.state.endedAt !== null
      ? []
      : log.lines.slice(log.lines.findLastIndex(({ time }) => time < now - SHOWN_FOR) + 1);
  return recent.flatMap((line, offset): CareAlert | [] => {
    if (!line.fact || !line.valid || acknowledged.includes(line.index)) return [];
    const about = { log: id, name: log.state.settings['person.name'], entry: line.index, time: line.time };
    const [one, other] = unseenTwin(log, line, now)?.texts ?? [];
    if (one && other)
      return { ...about, kind: 'twin', sentence: t('careAlert.twin.body', { one, other }), remark: '' };
    const kind = kindOf(line.fact, recent.slice(offset + 1), keys);
    if (!kind) return [];
    const { sentence, remark } = describeLine(wordsFor(), line);
    return { ...about, kind, sentence, remark };
  });
}

export function byUrgency(a: CareAlert, b: CareAlert): number {
  return URGENCY.indexOf(a.kind) - URGENCY.indexOf(b.kind) || b.time - a.time;
}
