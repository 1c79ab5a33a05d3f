import type { Settings } from '../../../shared/care/settings.ts';
import { dayInWords, scheduleInWords } from '../../../shared/care/wording.ts';
import { usableZone } from '../../../shared/care/zones.ts';
import type { Calendar } from '../../../shared/import/calendar.ts';
import { part, type Job } from '../../../shared/import/job.ts';
import { eventsOf, type FoundEvent } from '../../../shared/import/reminders.ts';
import { eventTwins } from '../../../shared/import/twins.ts';
import { dayText, wallOfDay } from '../../../shared/import/wall.ts';
import { namedZone } from '../../../shared/import/zones.ts';
import { t } from '../../../shared/messages/index.ts';
import { words } from '../../../ui/care/words.ts';
import { listingOf, type Candidate, type Listing } from './listing.ts';

function notesOf({ reminders, laterDays, cutAfter, takenFor }: FoundEvent): string[] {
  const skips = reminders[0]?.skips.length ?? 0;
  const end = reminders[0]?.end;
  return [
    end ? t('import.until', { day: dayInWords(words, end) }) : [],
    skips > 0 ? t('import.exceptions', { count: skips }) : [],
    reminders.length > 1 ? t('import.moved') : [],
    laterDays.length > 0 ? t('import.laterDays') : [],
    takenFor ? t('import.takenFor', { id: takenFor.id, name: takenFor.name.replaceAll('_', ' ') }) : [],
    cutAfter ? t('import.cut', { day: dayInWords(words, cutAfter) }) : [],
  ].flat();
}

export function* previewCalendar(
  calendar: Calendar,
  today: string,
  settings: Pick<Settings, 'reminders' | 'person.zone'>,
): Job<{ events: FoundEvent[]; listing: Listing }> {
  const zone = settings['person.zone'];
  const { events, skipped } = yield* part(
    0,
    0.7,
    eventsOf(calendar, wallOfDay(today), namedZone(usableZone(zone))),
  );
  events.sort((a, b) => a.next.wall - b.next.wall);
  yield 0.7;
  // What is merely over comes last, so that it hides no real problem.
  skipped.sort((a, b) => Number(a.code === 'past') - Number(b.code === 'past') || a.entry - b.entry);
  const twins = yield* part(0.7, 0.75, eventTwins(events, settings));

  function describe(event: FoundEvent): Candidate {
    const { entry, title, next, reminders } = event;
    const twin = twins.get(entry);
    const inWords = twin ? t(`import.twin.${twin.where}`, { name: twin.name }) : null;
    const isClash = twin?.where === 'clashes';
    const schedule = reminders[0]?.schedule;
    const isOnce = schedule?.by === 'clock' && schedule.repeat.unit === 'never';
    const when = isOnce ? [] : t('import.next', { when: dayInWords(words, dayText(next.wall)) });
    return {
      entry,
      title,
      notes: [...(isClash && inWords ? [inWords] : []), ...notesOf(event)],
      hint: [schedule ? scheduleInWords(words, schedule, zone) : [], when].flat().join(' · '),
      twin: isClash ? null : inWords,
    };
  }
  return { events, listing: yield* part(0.75, 1, listingOf(events, describe, skipped)) };
}
