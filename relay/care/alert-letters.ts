/** Who is mailed about an alert. */
import { describeLine } from '../../shared/care/describe.ts';
import { outcomeOf, type Dose, type DoseOutcome } from '../../shared/care/doses.ts';
import type { CareLine } from '../../shared/care/log.ts';
import type { Audience } from '../../shared/care/values.ts';
import { timeInWords } from '../../shared/care/wording.ts';
import type { CareKey, CareWords } from '../../shared/messages/care/index.ts';
import { addresses, listed, oneLine, report, send } from './compose.ts';
import { followers } from './invitations.ts';
import type { OpenedCareLog } from './logs.ts';

function audienceOf({ log: { state } }: OpenedCareLog, { fact }: CareLine): Audience {
  if (fact?.action === 'alert.help') return state.settings['help.alerts'];
  if (fact?.action === 'alert.done-stopped' || fact?.action === 'alert.done-early') return 'everyone';
  return (
    (fact && 'reminder' in fact ? state.settings.reminders[fact.reminder.id]?.tell?.who : null) ?? 'everyone'
  );
}

export function recipients(opened: OpenedCareLog, audience: Audience): string[] {
  const { state } = opened.log;
  const readers = addresses(followers(opened));
  // With no family to tell, an alert for family alone would reach nobody.
  const caregivers = audience === 'family' && readers.length > 0 ? [] : addresses(state.caregivers.values());
  return [...caregivers, ...(audience === 'caregivers' ? [] : readers)];
}

const subjectOf = ({ fact }: CareLine): CareKey => `mail.subject.${fact?.action ?? ''}` as CareKey;
const sentenceOf = (words: CareWords, line: CareLine): string =>
  `${oneLine(describeLine(words, line).sentence)}.`;

/** Each person gets one mail, with those of the alerts that are meant for them. The first gives the subject. */
export async function announceAlerts(opened: OpenedCareLog, lines: CareLine[]): Promise<void> {
  const person = oneLine(opened.log.state.settings['person.name']);
  for (const address of new Set(recipients(opened, 'everyone'))) {
    const [first, ...others] = lines.filter((line) =>
      recipients(opened, audienceOf(opened, line)).includes(address),
    );
    if (!first) continue;
    await send(opened, [address], subjectOf(first), (words) => [
      ...(others.length > 0
        ? [first, ...others].map((line) => sentenceOf(words, line))
        : report(words, first)),
      ...(first.fact?.action === 'alert.silent' ? [words.say('mail.silent', { person })] : []),
    ]);
  }
}

/** The one mail when a tablet is back. `stopped` are the alerts for presses that should not have been asked for. */
export async function sendSummary(
  opened: OpenedCareLog,
  back: CareLine,
  stopped: CareLine[],
  doses: Dose[],
): Promise<void> {
  const outcomes = doses.map((dose) => ({ dose, outcome: outcomeOf(dose, opened.now) }));
  const count = (wanted: DoseOutcome): number => outcomes.filter(({ outcome }) => outcome === wanted).length;
  const counts = {
    taken: count('taken'),
    late: count('late'),
    missed: count('missed'),
    unknown: count('unknown'),
  };
  const notTaken = (words: CareWords): string[] =>
    outcomes.flatMap(({ dose: { reminder, due }, outcome }) =>
      outcome === 'missed' || outcome === 'unknown'
        ? `- ${words.say(`mail.summary.${outcome}`, { text: oneLine(reminder.text), due: timeInWords(words, due, back.zone) })}`
        : [],
    );
  await send(opened, recipients(opened, 'everyone'), subjectOf(stopped[0] ?? back), (words) => [
    ...stopped.map((line) => sentenceOf(words, line)),
    sentenceOf(words, back),
    [
      words.say(Object.values(counts).some(Boolean) ? 'mail.summary' : 'mail.summary.none', counts),
      ...listed(words, notTaken(words)),
    ].join('\n'),
  ]);
}
