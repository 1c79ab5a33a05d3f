/** The mail that says that care has ended, with the log and the record of doses. */
import { careVerifierKey, type CareLine, type CareLog } from '../../shared/care/log.ts';
import { doseCsv } from '../../shared/care/record/csv.ts';
import { wholePeriod } from '../../shared/care/record/period.ts';
import type { Reminder } from '../../shared/care/settings.ts';
import type { CareWords } from '../../shared/messages/care/index.ts';
import { DAY, type Time } from '../../shared/time.ts';
import type { OutgoingMail } from './care.ts';
import { addresses, oneLine, report, send } from './compose.ts';
import type { OpenedCareLog } from './logs.ts';
import { marksBetween } from './marks.ts';

/** Mail servers refuse much more, and a longer record would hold up the relay's other work. */
const LONGEST_LOG = 5_000_000;
const MOST_DOSES = 30_000;

function mostInADay({ schedule, steps = [] }: Reminder): number {
  const counts = [schedule, ...steps.map((step) => step.schedule)].map((one) =>
    one.by === 'interval' ? Math.ceil(24 / one.hours) : one.by === 'times' ? one.times.length : 1,
  );
  return Math.max(...counts);
}

/** An upper estimate, made without working any dose out. */
function dosesIn({ plans }: CareLog, now: Time): number {
  return plans.reduce((sum, { since, reminders }, place) => {
    const days = Math.ceil(((plans[place + 1]?.since ?? now) - since) / DAY);
    return sum + days * Object.values(reminders).reduce((daily, one) => daily + mostInADay(one), 0);
  }, 0);
}

export async function announceEnd(opened: OpenedCareLog, line: CareLine, checkpoint: string): Promise<void> {
  const { care, log, now } = opened;
  const { id, readers, caregivers, settings } = log.state;
  const key = careVerifierKey(care.key.key, id);
  const proof = log.export(checkpoint, key);
  const marks = dosesIn(log, now) <= MOST_DOSES ? await marksBetween(opened, 0, now + DAY) : null;
  const hasProof = proof.length <= LONGEST_LOG;
  const sheets = new Map<CareWords, string>();

  function files(words: CareWords): OutgoingMail['attachments'] {
    if (marks && !sheets.has(words))
      sheets.set(words, doseCsv(log, marks, wholePeriod(log, now), words, now));
    const sheet = sheets.get(words);
    return [
      ...(sheet === undefined ? [] : [{ filename: 'doses.csv', content: sheet }]),
      ...(hasProof ? [{ filename: 'care-log.jsonl', content: proof }] : []),
    ];
  }

  const letter = (words: CareWords): string[] => [
    ...report(words, line),
    words.say('mail.ended', { person: oneLine(settings['person.name']) }),
    words.say(marks && hasProof ? 'mail.ended.files' : 'mail.ended.large'),
    checkpoint.trimEnd(),
    words.say('mail.key', { key }),
  ];
  await send(opened, addresses([...readers.values(), ...caregivers.values()]), 'mail.subject.ended', letter, {
    files,
  });
}
