/** Who is mailed about what. Mail is plain text, and only a sign-in mail carries a secret. */
import { describeLine } from '../../shared/care/describe.ts';
import { careVerifierKey, type CareLine } from '../../shared/care/log.ts';
import type { Reader } from '../../shared/care/state.ts';
import type { Audience } from '../../shared/care/values.ts';
import { timeInWords } from '../../shared/care/wording.ts';
import { careWords, type CareKey, type CareWords } from '../../shared/messages/care/index.ts';
import { languagesOf } from './languages.ts';
import type { OpenedCareLog } from './logs.ts';
import { queueMail } from './mail-queue.ts';

const LISTED = 40;

const addresses = (people: Iterable<{ email: string }>): string[] => [...people].map(({ email }) => email);

/** Someone's own words stay on one line, so that they cannot pass for a line of ours. */
const oneLine = (text: string): string => text.replace(/\s+/g, ' ');

function listed(words: CareWords, lines: string[]): string[] {
  return lines.length > LISTED
    ? [...lines.slice(0, LISTED), words.say('mail.more', { count: lines.length - LISTED })]
    : lines;
}

function report(words: CareWords, line: CareLine): string[] {
  const { sentence, changes, remark, origin } = describeLine(words, line);
  // What is sensitive comes first, so that no number of harmless changes can push it off the list.
  const details = [...changes]
    .sort((a, b) => Number(b.sensitive) - Number(a.sensitive))
    .map((change) => {
      const rows = change.rows.map(
        ({ label, before, after }) =>
          `  ${oneLine(words.say('mail.row', { label, before: before ?? '–', after: after ?? '–' }))}`,
      );
      return [...(changes.length > 1 ? [oneLine(change.sentence)] : []), ...rows].join('\n');
    });
  const facts = [
    remark && words.say(origin ? 'mail.reason' : 'mail.note', { reason: remark, note: remark }),
    words.say('mail.when', { time: timeInWords(words, line.time, line.zone) }),
    origin && words.say('mail.where', { ip: origin.ip, device: origin.device }),
  ];
  return [
    `${oneLine(sentence)}.`,
    ...listed(words, details),
    facts.flatMap((fact) => (fact ? oneLine(fact) : [])).join('\n'),
  ];
}

async function send(
  opened: OpenedCareLog,
  to: Iterable<string>,
  subject: CareKey,
  paragraphs: (words: CareWords) => string[],
  notice?: number,
): Promise<void> {
  const {
    care,
    store,
    log: { state },
  } = opened;
  const { publicUrl } = care.options;
  const readers = addresses(state.readers.values());
  const way = (words: CareWords): string =>
    publicUrl ? words.say('mail.open', { url: `${publicUrl}/family/` }) : words.say('mail.openConsole');
  for (const address of new Set(to)) {
    const wordings = (await languagesOf(opened, address)).map(careWords);
    const letters = wordings.map((words) =>
      [...paragraphs(words), ...(readers.includes(address) ? [way(words)] : [])].join('\n\n'),
    );
    await queueMail(care, store, state.id, {
      to: address,
      subject: wordings
        .map((words) => words.say(subject, { person: state.settings['person.name'] }))
        .join(' / '),
      text: `${letters.join('\n\n* * *\n\n')}\n`,
      notice,
    });
  }
}

function audienceOf({ log: { state } }: OpenedCareLog, { fact }: CareLine): Audience {
  if (fact?.action === 'alert.help') return state.settings['help.alerts'];
  return (
    (fact && 'reminder' in fact ? state.settings.reminders[fact.reminder.id]?.tell?.who : null) ?? 'everyone'
  );
}

/** Queues the mail for an entry that has just been applied. */
export async function announce(
  opened: OpenedCareLog,
  line: CareLine,
  readersBefore: Reader[],
): Promise<void> {
  const { state } = opened.log;
  const { fact, index } = line;
  const body = (words: CareWords): string[] => report(words, line);
  const before = addresses(readersBefore);
  const readers = addresses(state.readers.values());

  if (fact?.action.startsWith('alert.')) {
    const audience = audienceOf(opened, line);
    // With no family to tell, an alert for family alone would reach nobody.
    const caregivers =
      audience === 'family' && readers.length > 0 ? [] : addresses(state.caregivers.values());
    await send(
      opened,
      [...caregivers, ...(audience === 'caregivers' ? [] : readers)],
      `mail.subject.${fact.action}` as CareKey,
      body,
    );
  } else if (fact?.action === 'reader.reviewed') {
    const others = readers.filter((email) => email !== state.readers.get(fact.reader)?.email);
    if (fact.verdict === 'concern') await send(opened, others, 'mail.subject.concern', body);
  } else if (describeLine(careWords('en'), line).sensitive) {
    const actor = fact?.action === 'signed' ? fact.signed.body.caregiver : null;
    const colleagues = addresses(
      [...state.caregivers].filter(([key]) => key !== actor).map(([, caregiver]) => caregiver),
    );
    const noticed = state.readers.get(state.notices.get(index)?.reader ?? '')?.email;
    const person = oneLine(state.settings['person.name']);
    await send(
      opened,
      noticed ? [noticed] : [],
      'mail.subject.notice',
      (words) => [...body(words), words.say('mail.notice')],
      index,
    );
    await send(
      opened,
      readers.filter((email) => !before.includes(email)),
      'mail.subject.welcome',
      (words) => [words.say('mail.welcome', { person }), ...body(words)],
    );
    await send(
      opened,
      before.filter((email) => !readers.includes(email)),
      'mail.subject.gone',
      (words) => [...body(words), words.say('mail.gone')],
    );
    await send(
      opened,
      [...readers.filter((email) => before.includes(email) && email !== noticed), ...colleagues],
      'mail.subject.change',
      body,
    );
  }
}

/** Goes out even when nothing changed, so that silence itself is a sign. */
export async function sendDigest(opened: OpenedCareLog, checkpoint: string): Promise<void> {
  const { care, log, notes } = opened;
  const week = log.lines.slice(notes.digest.size);
  const sentences = (words: CareWords): string[] =>
    week
      .map((line) => describeLine(words, line))
      .sort((a, b) => Number(b.sensitive) - Number(a.sensitive))
      .map(({ sentence }) => `- ${oneLine(sentence)}`);
  await send(opened, addresses(log.state.readers.values()), 'mail.subject.digest', (words) => [
    [words.say('mail.digest', { count: week.length }), ...listed(words, sentences(words))].join('\n'),
    words.say('mail.checkpoint'),
    checkpoint.trimEnd(),
    words.say('mail.key', { key: careVerifierKey(care.key.key, log.state.id) }),
  ]);
}
