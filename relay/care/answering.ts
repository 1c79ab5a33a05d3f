/** A reader's answer to an invitation, and an objection by the link in a notice. */
import type { CareParams, CareReply } from '../../shared/care/protocol.ts';
import { elapsesAt, readerWith } from '../../shared/care/readers.ts';
import { StewardError } from '../../shared/errors.ts';
import type { Care } from './care.ts';
import { dropInvitation, updateInvitation } from './invitations.ts';
import { sendNotice, sendWelcome } from './letters.ts';
import { append, checkpointOf, type OpenedCareLog } from './logs.ts';
import { holderOf, invitationSecret, objectionSecret } from './mailed-links.ts';

async function accept(opened: OpenedCareLog, email: string): Promise<void> {
  const { log, notes, invited } = opened;
  const ofTheLast = [...log.state.notices].filter(([, one]) => elapsesAt(log.state, one, invited) === null);
  await dropInvitation(opened, email);
  await sendWelcome(opened, email);
  // Someone who was the last reader had no need to object. Now they have, so their 7 days begin again.
  for (const [index, notice] of ofTheLast) {
    if (elapsesAt(log.state, notice, invited) === null) continue;
    Reflect.deleteProperty(notes.told, index);
    await sendNotice(opened, index, checkpointOf(opened));
  }
}

async function answer(opened: OpenedCareLog, email: string | undefined, accepts: boolean): Promise<void> {
  if (email === undefined || !readerWith(opened.log.state, email))
    throw new StewardError('invitation-withdrawn');
  const invitation = opened.invited.get(email);
  if (!invitation && accepts) return;
  if (!invitation) throw new StewardError('no-longer-possible');
  if (invitation.closed) throw new StewardError('invitation-withdrawn');
  if (accepts) await accept(opened, email);
  else await updateInvitation(opened, email, { ...invitation, state: 'declined' });
  opened.revision += 1;
}

/** Accepting twice does no harm. @throws `invitation-withdrawn`. */
export function answerInvitation(care: Care, log: string, email: string, accepts: boolean): Promise<void> {
  return care.logs.with(care, log, (opened) => answer(opened, email, accepts));
}

/** @throws `invitation-withdrawn`. */
export function acceptByLink(
  care: Care,
  { log, secret }: CareParams<'accept-by-link'>,
): Promise<CareReply<'accept-by-link'>> {
  return care.logs.with(care, log, async (opened) => {
    const holder = holderOf(opened, secret, (email) => invitationSecret(opened, email));
    await answer(opened, holder?.email, true);
    return { person: opened.log.state.settings['person.name'] };
  });
}

/** It needs no session, since an objection only leaves things as they are. @throws `notice-ended`. */
export function objectByLink(
  care: Care,
  { log, notice, secret }: CareParams<'object-by-link'>,
): Promise<CareReply<'object-by-link'>> {
  return care.logs.with(care, log, async (opened) => {
    const { notices, settings } = opened.log.state;
    const holder = holderOf(opened, secret, (email) => objectionSecret(opened, notice, email));
    if (!holder || opened.invited.has(holder.email) || !notices.has(notice))
      throw new StewardError('notice-ended');
    await append(opened, { action: 'reader.answered', reader: holder.reader, notice, answer: 'object' });
    return { person: settings['person.name'] };
  });
}
