/** The medicines of a log as they stand, in words, for a doctor. */
import type { CareWords } from '../../messages/care/index.ts';
import type { Time } from '../../time.ts';
import type { CareLog } from '../log.ts';
import { asOn, localTime } from '../schedule.ts';
import type { Reminder, Schedule } from '../settings.ts';
import { dayInWords, fieldsInWords, scheduleInWords, stepInWords } from '../wording.ts';

export interface ListedMedicine {
  id: string;
  text: string;
  when: string;
  paused: boolean;
  /** Steps and skips that are still ahead, its last day, and whether the record knows anything of it. */
  notes: string[];
}

/** Without the dates that are past. Null if that leaves none. */
function stillAhead(schedule: Schedule, today: string): Schedule | null {
  if (schedule.by === 'list') {
    const times = schedule.times.filter(({ day }) => day >= today);
    return times.length > 0 ? { ...schedule, times } : null;
  }
  return 'repeat' in schedule && schedule.repeat.unit === 'never' && schedule.start < today ? null : schedule;
}

function isUnrecorded({ confirm, schedule }: Reminder): boolean {
  return schedule.by !== 'as-needed' && (!confirm || (schedule.by === 'clock' && schedule.time === null));
}

/** After care has ended, as they stood on its last day. */
export function medicationList({ state }: CareLog, words: CareWords, now: Time): ListedMedicine[] {
  const zone = state.settings['person.zone'];
  const today = localTime(state.endedAt ?? now, zone).day;
  const dayOfSlot = (slot: string): string =>
    /^\d{1,15}$/.test(slot) ? localTime(Number(slot), zone).day : slot.slice(0, 10);

  const listed = Object.entries(state.settings.reminders).flatMap(([id, whole]) => {
    const reminder = asOn(whole, today);
    const { kind, text, end, paused, steps = [] } = reminder;
    if (kind !== 'medication' || (end ?? today) < today) return [];
    const schedule = stillAhead(reminder.schedule, today);
    const ahead = steps.filter(({ from }) => from > today && from <= (end ?? from));
    if (!schedule && ahead.length === 0) return [];
    const skips = reminder.skips.filter((slot) => dayOfSlot(slot) >= today).sort();
    const notes = [
      ...ahead.map((step) => stepInWords(words, step, zone)),
      end !== null && words.say('record.list.end', { day: dayInWords(words, end) }),
      skips.length > 0 &&
        words.say('record.list.skips', {
          skips: fieldsInWords(words, zone).reminders({ ...reminder, skips }).skips,
        }),
      isUnrecorded(reminder) && words.say('record.list.unrecorded'),
    ].filter((note) => note !== false);
    const when = schedule ? scheduleInWords(words, schedule, zone) : words.say('record.list.break');
    return { id, text, when, paused, notes };
  });
  return listed.sort(
    (a, b) => Number(a.paused) - Number(b.paused) || a.text.localeCompare(b.text, words.locale),
  );
}
