/** Who is mailed about what. Mail is plain text, and only a sign-in mail carries a secret that opens the log. */
import { mayConsentNow } from '../../shared/care/aliases.ts';
import { describeLine, type Described } from '../../shared/care/describe.ts';
import { careVerifierKey, type CareLine } from '../../shared/care/log.ts';
import type { Reader } from '../../shared/care/state.ts';
import { careWords, type CareWords } from '../../shared/messages/care/index.ts';
import { announceAlerts } from './alert-letters.ts';
import { addresses, listed, oneLine, report, send, sendTo } from './compose.ts';
import { careInParagraphs, countDoses } from './digest-care.ts';
import { inviter } from './invitations.ts';
import type { OpenedCareLog } from './logs.ts';
import { invitationSecret, linkTo, objectionSecret } from './mailed-links.ts';

const personIn = ({ log }: OpenedCareLog): string => oneLine(log.state.settings['person.name']);

/** It may reach a stranger, so it has two names and nothing else from the log. */
function sendInvitation(opened: OpenedCareLog, email: string, line: CareLine): Promise<void> {
  const log = opened.log.state.id;
  const url = linkTo(opened, { to: 'accept', log, secret: invitationSecret(opened, email) });
  const person = personIn(opened);
  const by = inviter(line);
  return sendTo(opened, email, 'mail.subject.invitation', (words) => [
    by === null
      ? words.say('mail.invitation.moved', { person })
      : words.say('mail.invitation', { person, by: oneLine(by) }),
    url ? words.say('mail.accept', { url }) : words.say('mail.acceptConsole'),
    words.say('mail.invitation.ignore'),
  ]);
}

export function sendWelcome(opened: OpenedCareLog, email: string): Promise<void> {
  const person = personIn(opened);
  return send(opened, [email], 'mail.subject.welcome', (words) => [words.say('mail.welcome', { person })]);
}

/** The way for one reader to object to a notice. */
function objection(opened: OpenedCareLog, notice: number, words: CareWords, email: string): string {
  const log = opened.log.state.id;
  const url = linkTo(opened, { to: 'object', log, notice, secret: objectionSecret(opened, notice, email) });
  return url ? words.say('mail.object', { url }) : words.say('mail.objectConsole');
}

/** Names the readers who can cut a notice's 7 days short, if there are any. */
function shortcut({ log: { state } }: OpenedCareLog, index: number, words: CareWords): string[] {
  const notice = state.notices.get(index);
  const names = [...state.readers].flatMap(([id, { name, email }]) =>
    notice && id !== notice.reader && mayConsentNow(state, notice, id) ? `${oneLine(name)} (${email})` : [],
  );
  return names.length > 0 ? [words.say('mail.notice.sooner', { names: names.join(', ') })] : [];
}

/** The link with which a reader's device finds out whether anything up to this mail was erased. */
function checking(opened: OpenedCareLog, checkpoint: string, words: CareWords): string[] {
  const url = linkTo(opened, { to: 'check', log: opened.log.state.id, checkpoint });
  return url ? [words.say('mail.check', { url })] : [];
}

/** To the reader whom it names. */
export async function sendNotice(opened: OpenedCareLog, index: number, checkpoint: string): Promise<void> {
  const { state, lines } = opened.log;
  const line = lines[index];
  const reader = state.readers.get(state.notices.get(index)?.reader ?? '');
  if (!line || !reader || opened.invited.has(reader.email)) return;
  const paragraphs = (words: CareWords): string[] => [
    // The link comes before the caregiver's own words, which could hold one that does nothing.
    words.say('mail.notice'),
    ...shortcut(opened, index, words),
    objection(opened, index, words, reader.email),
    ...report(words, line),
    ...checking(opened, checkpoint, words),
  ];
  await send(opened, [reader.email], 'mail.subject.notice', paragraphs, { notice: index });
}

/** Queues the mail for an entry that has just been applied. */
export async function announce(
  opened: OpenedCareLog,
  line: CareLine,
  readersBefore: Reader[],
  signCheckpoint: () => string,
): Promise<void> {
  const { state } = opened.log;
  const { fact, index } = line;
  const body = (words: CareWords): string[] => report(words, line);
  const before = addresses(readersBefore);
  const readers = addresses(state.readers.values());

  if (fact?.action.startsWith('alert.')) {
    await announceAlerts(opened, [line]);
  } else if (fact?.action === 'reader.reviewed') {
    const others = readers.filter((email) => email !== state.readers.get(fact.reader)?.email);
    if (fact.verdict === 'concern') await send(opened, others, 'mail.subject.concern', body);
  } else if (describeLine(careWords('en'), line).sensitive) {
    const actor = fact?.action === 'signed' ? fact.signed.body.caregiver : null;
    const colleagues = addresses(
      [...state.caregivers].filter(([key]) => key !== actor).map(([, caregiver]) => caregiver),
    );
    const noticed = state.readers.get(state.notices.get(index)?.reader ?? '')?.email;
    const added = readers.filter((email) => !before.includes(email));
    const checkpoint = signCheckpoint();
    const follows = (email: string): boolean => readers.includes(email) && !opened.invited.has(email);
    await sendNotice(opened, index, checkpoint);
    for (const email of added)
      if (opened.invited.get(email)?.state === 'mailed') await sendInvitation(opened, email, line);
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
      (words, email) => [
        ...body(words),
        ...added.map((address) => words.say('mail.unaccepted', { email: address })),
        ...(noticed && follows(email)
          ? [...shortcut(opened, index, words), objection(opened, index, words, email)]
          : []),
        ...(follows(email) ? checking(opened, checkpoint, words) : []),
      ],
    );
  }
}

/** Each sensitive change has a line, however many there are. Only what is neither that, an alert nor a concern is cut. */
function weekInLines(words: CareWords, week: CareLine[]): string[] {
  const linesOf = ({ sentence, changes }: Described): string[] => [
    `- ${oneLine(sentence)}`,
    ...changes.flatMap((one) => (one.sensitive && changes.length > 1 ? `  - ${oneLine(one.sentence)}` : [])),
  ];
  const changes: string[] = [];
  const alerts: string[] = [];
  const rest: string[] = [];
  for (const line of week) {
    const described = describeLine(words, line);
    const isConcern = line.fact?.action === 'reader.reviewed' && line.fact.verdict === 'concern';
    const isAlert = line.fact?.action.startsWith('alert.') === true;
    const list = described.sensitive || isConcern ? (isAlert ? alerts : changes) : rest;
    list.push(...linesOf(described));
  }
  return [...changes, ...alerts, ...listed(words, rest)];
}

/** Goes out even when nothing changed, so that silence itself is a sign. */
export async function sendDigest(opened: OpenedCareLog, checkpoint: string): Promise<void> {
  const { care, log, notes, invited } = opened;
  const { id, readers } = log.state;
  const week = log.lines.slice(notes.digest.size);
  const doses = await countDoses(opened);
  const unaccepted = addresses(readers.values()).filter((email) => invited.get(email)?.closed === false);
  await send(opened, addresses(readers.values()), 'mail.subject.digest', (words) => [
    ...careInParagraphs(words, opened, doses),
    [words.say('mail.digest', { count: week.length }), ...weekInLines(words, week)].join('\n'),
    ...unaccepted.map((email) => words.say('mail.unaccepted', { email })),
    ...checking(opened, checkpoint, words),
    words.say('mail.checkpoint'),
    checkpoint.trimEnd(),
    words.say('mail.key', { key: careVerifierKey(care.key.key, id) }),
  ]);
}
