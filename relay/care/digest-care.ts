/** What a digest says of the care itself. The log's entries cannot show it, since a silenced alert makes none. */
import { LONGEST_PROMPT, outcomeOf, type DoseOutcome } from '../../shared/care/doses.ts';
import { asOn, localTime } from '../../shared/care/schedule.ts';
import { timeInWords } from '../../shared/care/wording.ts';
import type { CareWords } from '../../shared/messages/care/index.ts';
import { DAY, MINUTE, type Time } from '../../shared/time.ts';
import { oneLine } from './compose.ts';
import type { OpenedCareLog } from './logs.ts';
import { dosesOf } from './marks.ts';

/** After a longer outage, older doses are in the record alone. */
const LOOK_BACK = 31 * DAY;

export interface DoseCounts {
  since: Time;
  counts: Record<Exclude<DoseOutcome, 'waiting'>, number>;
}

/** A dose belongs to the week of its deadline, so one that is still awaited is in the next digest. */
export async function countDoses(opened: OpenedCareLog): Promise<DoseCounts> {
  const { notes, now } = opened;
  const since = Math.max(notes.digest.at, now - LOOK_BACK);
  const counts = { taken: 0, late: 0, missed: 0, unknown: 0, skipped: 0 };
  for (const dose of await dosesOf(opened, since - LONGEST_PROMPT - DAY, now + 1)) {
    const { kind, confirm, schedule } = dose.reminder;
    // As in the medication record, a medicine that asks for no press has no outcome.
    const isRecorded = kind === 'medication' && (confirm || schedule.by === 'as-needed');
    if (!isRecorded || dose.deadline <= since || dose.deadline > now) continue;
    const outcome = outcomeOf(dose, now);
    if (outcome !== 'waiting') counts[outcome] += 1;
  }
  return { since, counts };
}

function tabletLines(words: CareWords, { log, notes, now }: OpenedCareLog): string[] {
  const { tablet, settings } = log.state;
  if (!tablet) return [words.say('mail.digest.noTablet')];
  const seenAt = notes.tablet?.seenAt ?? tablet.since;
  // "Away" keeps a tablet from being logged as silent.
  const isSilent = notes.tablet?.silent === true || now - seenAt >= settings['tablet.silentMinutes'] * MINUTE;
  const since = timeInWords(words, seenAt, settings['person.zone']);
  return isSilent ? [words.say('mail.digest.silent', { since })] : [];
}

/** Whatever keeps family from being told of a missed medicine. None of it is cut short. */
function standing(words: CareWords, opened: OpenedCareLog): string[] {
  const { log, now } = opened;
  const { 'person.away': away, 'person.zone': zone, reminders } = log.state.settings;
  const today = localTime(now, zone).day;
  const medicines = Object.values(reminders).flatMap((reminder) => {
    if (reminder.kind !== 'medication' || (reminder.end ?? today) < today) return [];
    const { text, schedule, paused, confirm, tell } = asOn(reminder, today);
    const named = { text: oneLine(text) };
    if (paused) return words.say('mail.digest.paused', named);
    if (schedule.by === 'as-needed') return [];
    if (!confirm) return words.say('mail.digest.unasked', named);
    return tell === null || tell.who === 'caregivers' ? words.say('mail.digest.untold', named) : [];
  });
  const awayLines =
    away && away.until > now
      ? [
          words.say('mail.digest.away', {
            from: timeInWords(words, away.from, zone),
            until: timeInWords(words, away.until, zone),
          }),
        ]
      : [];
  return [...awayLines, ...tabletLines(words, opened), ...medicines];
}

export function careInParagraphs(words: CareWords, opened: OpenedCareLog, doses: DoseCounts): string[] {
  const since = timeInWords(words, doses.since, opened.log.state.settings['person.zone']);
  const lines = standing(words, opened).map((line) => `- ${line}`);
  return [
    Object.values(doses.counts).some(Boolean)
      ? words.say('mail.digest.doses', { since, ...doses.counts })
      : words.say('mail.digest.noDoses', { since }),
    ...(lines.length > 0 ? [[words.say('mail.digest.standing'), ...lines].join('\n')] : []),
  ];
}
