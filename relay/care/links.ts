/** Family signs in by a link or a code from a mail. Neither is stored, and only a POST spends them. */
import type { CareParams, CareReply } from '../../shared/care/protocol.ts';
import { randomText } from '../../shared/crypto/bytes.ts';
import { errorCode, StewardError } from '../../shared/errors.ts';
import { inFours, randomCode, readRequestCode } from '../../shared/identity/codes.ts';
import { careWords } from '../../shared/messages/care/index.ts';
import type { Language } from '../../shared/messages/languages.ts';
import { HOUR, MINUTE, within } from '../../shared/time.ts';
import { lock, type Store } from '../database.ts';
import { answerInvitation } from './answering.ts';
import type { Care } from './care.ts';
import { followedBy, invitationsFor } from './invitations.ts';
import { logsOf } from './logs.ts';
import { queueMail } from './mail-queue.ts';

export const LINK_LIFE = 10 * MINUTE;
const SESSION_LIFE = 12 * HOUR;
/** Past this many, the reader already has mails that work. A new link never cancels an old one, so nobody can be locked out. */
const LIVE_LINKS = 5;

/** An address alone, or with the log whose invitation the mail offered to accept. */
type LinkBody = string | { email: string; accepts: string };

/**
 * Someone who follows nobody and has one invitation can have no other reason to sign in. Their mail says that doing so
 * accepts it, which is also the way in for an app that knows nothing of invitations.
 */
async function onlyInvitation(care: Care, store: Store, email: string): Promise<string | undefined> {
  if ((await followedBy(care, store, email, 1)).length > 0) return undefined;
  const { invitations } = await invitationsFor(care, store, email);
  return invitations.length === 1 ? invitations[0]?.log : undefined;
}

export async function sendLink(care: Care, email: string, language: Language = 'en'): Promise<void> {
  const { sealer, options } = care;
  const now = Math.floor(care.clock());
  const who = sealer.blind('who', email);
  await care.store.transaction().execute(async (store) => {
    await lock(store, `links ${who}`);
    const links = await store
      .selectFrom('care_links')
      .select('made_at')
      .where('who', '=', who)
      .where('made_at', '>', now - LINK_LIFE / 2)
      .execute();
    if (links.length >= LIVE_LINKS || (await logsOf(care, store, email)).length === 0) return;

    // 60 bits cannot be guessed in ten minutes, so the code needs no limit on tries that someone else could use up.
    const token = randomText();
    const code = randomCode();
    const row = {
      token: sealer.blind('token', token),
      code: sealer.blind('code', email, code),
      who,
      made_at: now,
    };
    const accepts = await onlyInvitation(care, store, email);
    const body: LinkBody = accepts ? { email, accepts } : email;
    await store
      .insertInto('care_links')
      .values({ ...row, body: sealer.seal(`link ${row.token}`, body) })
      .execute();
    const words = careWords(language);
    const paragraphs = [
      ...(accepts ? [words.say('mail.signInAccepts')] : []),
      ...(options.publicUrl
        ? [words.say('mail.link', { url: `${options.publicUrl}/family/#${token}` })]
        : []),
      words.say('mail.code', { code: inFours(code) }),
      words.say('mail.ignore'),
    ];
    await queueMail(
      care,
      store,
      null,
      { to: email, subject: words.say('mail.subject.link'), text: `${paragraphs.join('\n\n')}\n` },
      LINK_LIFE,
    );
  });
}

/** @throws `request-code-format`, or `link-spent` for one that is wrong, used or late. */
export async function openLink(care: Care, given: CareParams<'open-link'>): Promise<CareReply<'open-link'>> {
  const { sealer } = care;
  const now = Math.floor(care.clock());
  const [column, value] =
    'token' in given
      ? (['token', sealer.blind('token', given.token)] as const)
      : (['code', sealer.blind('code', given.email, readRequestCode(given.code))] as const);
  const session = randomText();
  const opened = await care.store.transaction().execute(async (store) => {
    // Whoever deletes the row has spent it, so two requests cannot both succeed.
    const link = await store
      .deleteFrom('care_links')
      .where(column, '=', value)
      .returningAll()
      .executeTakeFirst();
    if (!link || !within(link.made_at, LINK_LIFE, now)) throw new StewardError('link-spent');
    const terms = sealer.open(`link ${link.token}`, link.body) as LinkBody;
    const token = sealer.blind('session', session);
    const body = sealer.seal(`session ${token}`, typeof terms === 'string' ? terms : terms.email);
    await store
      .insertInto('care_sessions')
      .values({ token, body, ends_at: now + SESSION_LIFE })
      .execute();
    return terms;
  });
  if (typeof opened !== 'string') {
    await answerInvitation(care, opened.accepts, opened.email, true).catch((error: unknown) => {
      if (errorCode(error) !== 'invitation-withdrawn') throw error;
    });
  }
  return { session, expires: now + SESSION_LIFE };
}

/** The address that a session stands for. @throws `session-ended`. */
export async function emailOf({ sealer, store, clock }: Care, session: string): Promise<string> {
  const token = sealer.blind('session', session);
  const row = await store
    .selectFrom('care_sessions')
    .selectAll()
    .where('token', '=', token)
    .executeTakeFirst();
  if (!row || row.ends_at <= clock()) throw new StewardError('session-ended');
  return sealer.open(`session ${token}`, row.body) as string;
}

export async function closeLink({ sealer, store }: Care, session: string): Promise<void> {
  await store.deleteFrom('care_sessions').where('token', '=', sealer.blind('session', session)).execute();
}

export async function dropExpiredLinks({ store, clock }: Care): Promise<void> {
  const now = Math.floor(clock());
  await store
    .deleteFrom('care_links')
    .where('made_at', '<', now - 2 * LINK_LIFE)
    .execute();
  await store.deleteFrom('care_sessions').where('ends_at', '<', now).execute();
}
