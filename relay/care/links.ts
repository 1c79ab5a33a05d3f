/** Family signs in by a link or a code from a mail. Neither is stored, and only a POST spends them. */
import type { CareParams, CareReply } from '../../shared/care/protocol.ts';
import { randomText } from '../../shared/crypto/bytes.ts';
import { StewardError } from '../../shared/errors.ts';
import { inFours, randomCode, readRequestCode } from '../../shared/identity/codes.ts';
import { careWords } from '../../shared/messages/care/index.ts';
import type { Language } from '../../shared/messages/languages.ts';
import { HOUR, MINUTE, within } from '../../shared/time.ts';
import { lock } from '../database.ts';
import type { Care } from './care.ts';
import { logsOf } from './logs.ts';
import { queueMail } from './mail-queue.ts';

export const LINK_LIFE = 10 * MINUTE;
const SESSION_LIFE = 12 * HOUR;
/** Past this many, the reader already has mails that work. A new link never cancels an old one, so nobody can be locked out. */
const LIVE_LINKS = 5;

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
    await store
      .insertInto('care_links')
      .values({ ...row, body: sealer.seal(`link ${row.token}`, email) })
      .execute();
    const words = careWords(language);
    const paragraphs = [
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
export function openLink(care: Care, given: CareParams<'open-link'>): Promise<CareReply<'open-link'>> {
  const { sealer } = care;
  const now = Math.floor(care.clock());
  const [column, value] =
    'token' in given
      ? (['token', sealer.blind('token', given.token)] as const)
      : (['code', sealer.blind('code', given.email, readRequestCode(given.code))] as const);
  return care.store.transaction().execute(async (store) => {
    // Whoever deletes the row has spent it, so two requests cannot both succeed.
    const link = await store
      .deleteFrom('care_links')
      .where(column, '=', value)
      .returningAll()
      .executeTakeFirst();
    if (!link || !within(link.made_at, LINK_LIFE, now)) throw new StewardError('link-spent');
    const session = randomText();
    const token = sealer.blind('session', session);
    const body = sealer.seal(`session ${token}`, sealer.open(`link ${link.token}`, link.body));
    await store
      .insertInto('care_sessions')
      .values({ token, body, ends_at: now + SESSION_LIFE })
      .execute();
    return { session, expires: now + SESSION_LIFE };
  });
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
