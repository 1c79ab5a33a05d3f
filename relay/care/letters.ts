/** Who is mailed about what. Mail is plain text, and only a sign-in mail carries a secret. */
import { describeLine } from '../../shared/care/describe.ts';
import { careVerifierKey, type CareLine } from '../../shared/care/log.ts';
import type { Reader } from '../../shared/care/state.ts';
import { careWords, type CareWords } from '../../shared/messages/care/index.ts';
import { announceAlert } from './alert-letters.ts';
import { addresses, listed, oneLine, report, send } from './compose.ts';
import type { OpenedCareLog } from './logs.ts';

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
    await announceAlert(opened, line);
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
