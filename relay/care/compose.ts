/** Putting a mail together. Mail is plain text. */
import { describeLine } from '../../shared/care/describe.ts';
import type { CareLine } from '../../shared/care/log.ts';
import { timeInWords } from '../../shared/care/wording.ts';
import { careWords, type CareKey, type CareWords } from '../../shared/messages/care/index.ts';
import { languagesOf } from './languages.ts';
import type { OpenedCareLog } from './logs.ts';
import { queueMail } from './mail-queue.ts';

const LISTED = 40;

export const addresses = (people: Iterable<{ email: string }>): string[] =>
  [...people].map(({ email }) => email);

/** Someone's own words stay on one line, so that they cannot pass for a line of ours. */
export const oneLine = (text: string): string => text.replace(/\s+/g, ' ');

export function listed(words: CareWords, lines: string[]): string[] {
  return lines.length > LISTED
    ? [...lines.slice(0, LISTED), words.say('mail.more', { count: lines.length - LISTED })]
    : lines;
}

export function report(words: CareWords, line: CareLine): string[] {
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

export async function send(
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
