/** Putting a mail together. Mail is plain text. */
import { describeLine, type DescribedChange } from '../../shared/care/describe.ts';
import type { CareLine } from '../../shared/care/log.ts';
import { timeInWords } from '../../shared/care/wording.ts';
import { careWords, type CareKey, type CareWords } from '../../shared/messages/care/index.ts';
import type { OutgoingMail } from './care.ts';
import { followers } from './invitations.ts';
import { languagesOf } from './languages.ts';
import type { OpenedCareLog } from './logs.ts';
import { queueMail } from './mail-queue.ts';

const LISTED = 40;
/** More sensitive changes than this are first listed by a line each. */
const AT_A_GLANCE = 3;
/** A longer letter goes as several mails, so that no mail program clips it and no server refuses it. */
const PART_CHARACTERS = 30_000;

export const addresses = (people: Iterable<{ email: string }>): string[] =>
  [...people].map(({ email }) => email);

/** Someone's own words stay on one line, so that they cannot pass for a line of ours. */
export const oneLine = (text: string): string => text.replace(/\s+/g, ' ');

export function listed(words: CareWords, lines: string[]): string[] {
  return lines.length > LISTED
    ? [...lines.slice(0, LISTED), words.say('mail.more', { count: lines.length - LISTED })]
    : lines;
}

/** Every sensitive change is in it, however many there are. Only the others are cut short. */
export function report(words: CareWords, line: CareLine): string[] {
  const { sentence, changes, remark, origin } = describeLine(words, line);
  const inFull = (change: DescribedChange): string => {
    const rows = change.rows.map(
      ({ label, before, after }) =>
        `  ${oneLine(words.say('mail.row', { label, before: before ?? '–', after: after ?? '–' }))}`,
    );
    return [...(changes.length > 1 ? [oneLine(change.sentence)] : []), ...rows].join('\n');
  };
  const sensitive = changes.filter((change) => change.sensitive);
  const overview = sensitive.map((change) => `- ${oneLine(change.sentence)}`).join('\n');
  const facts = [
    remark && words.say(origin ? 'mail.reason' : 'mail.note', { reason: remark, note: remark }),
    words.say('mail.when', { time: timeInWords(words, line.time, line.zone) }),
    origin && words.say('mail.where', { ip: origin.ip, device: origin.device }),
  ];
  return [
    `${oneLine(sentence)}.`,
    ...(sensitive.length > AT_A_GLANCE ? [overview] : []),
    ...sensitive.map(inFull),
    ...listed(words, changes.filter((change) => !change.sensitive).map(inFull)),
    facts.flatMap((fact) => (fact ? oneLine(fact) : [])).join('\n'),
  ];
}

/** Cut between lines. */
function inParts(text: string): string[] {
  const parts: string[] = [];
  let part = '';
  for (const line of text.split('\n')) {
    if (part !== '' && part.length + line.length > PART_CHARACTERS) {
      parts.push(part);
      part = '';
    }
    part += `${line}\n`;
  }
  return [...parts, part];
}

interface Extras {
  /** The notice that it tells a reader of. */
  notice?: number;
  files?: (words: CareWords) => OutgoingMail['attachments'];
}

type Paragraphs = (words: CareWords, address: string) => string[];

/** To one address, whether or not it has accepted. */
export async function sendTo(
  opened: OpenedCareLog,
  address: string,
  subject: CareKey,
  paragraphs: Paragraphs,
  { notice, files }: Extras = {},
): Promise<void> {
  const { care, store, log } = opened;
  const wordings = (await languagesOf(opened, address)).map(careWords);
  const person = log.state.settings['person.name'];
  const title = wordings.map((words) => words.say(subject, { person })).join(' / ');
  const letters = wordings.map((words) => paragraphs(words, address).join('\n\n'));
  const parts = inParts(letters.join('\n\n* * *\n\n'));
  for (const [place, text] of parts.entries()) {
    const numbered = parts.length > 1 ? `${title} (${place + 1}/${parts.length})` : title;
    const attachments = place === 0 ? files?.(wordings[0] ?? careWords('en')) : undefined;
    await queueMail(care, store, log.state.id, { to: address, subject: numbered, text, notice, attachments });
  }
}

/** A reader who has not accepted is left out, unless the address is a caregiver's too. */
export async function send(
  opened: OpenedCareLog,
  to: Iterable<string>,
  subject: CareKey,
  paragraphs: Paragraphs,
  extras: Extras = {},
): Promise<void> {
  const { publicUrl } = opened.care.options;
  const readers = addresses(followers(opened));
  const caregivers = addresses(opened.log.state.caregivers.values());
  const way = (words: CareWords): string =>
    publicUrl ? words.say('mail.open', { url: `${publicUrl}/family/` }) : words.say('mail.openConsole');
  const letter: Paragraphs = (words, address) => [
    ...paragraphs(words, address),
    ...(readers.includes(address) ? [way(words)] : []),
  ];
  for (const address of new Set(to))
    if (!opened.invited.has(address) || caregivers.includes(address))
      await sendTo(opened, address, subject, letter, extras);
}
