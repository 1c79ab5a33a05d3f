/**
 * A tablet that cannot make calls asks a contact to call. A contact has no address, so caregivers and family are
 * mailed. It is no entry of the log, since a press alone must not write one that release 0.2 cannot read.
 */
import type { CallRequest } from '../../shared/care/calls/tablet.ts';
import type { CareReply } from '../../shared/care/protocol.ts';
import { timeInWords } from '../../shared/care/wording.ts';
import { DAY, HOUR } from '../../shared/time.ts';
import { recipients } from './alert-letters.ts';
import { oneLine, send } from './compose.ts';
import type { OpenedCareLog } from './logs.ts';

/** Someone who forgets that they have asked will ask all day. */
const MAILS = { apart: HOUR, forOneContact: 3, inADay: 8 };

export async function passOnRequest(
  opened: OpenedCareLog,
  { contact: id, at }: CallRequest,
): Promise<CareReply<'ask-to-call'>> {
  const { care, notes, now } = opened;
  const { settings } = opened.log.state;
  const contact = settings.contacts[id];
  if (!contact || contact.blocked || !care.options.sendMail) return 'untold';

  const mailed = (notes.calls ?? []).filter((one) => Math.abs(now - one.at) < DAY);
  const same = mailed.filter((one) => one.contact === id);
  const isTooSoon = same.some((one) => Math.abs(now - one.at) < MAILS.apart);
  if (isTooSoon || same.length >= MAILS.forOneContact || mailed.length >= MAILS.inADay)
    return same.length > 0 ? 'told-before' : 'untold';

  notes.calls = [...mailed, { contact: id, at: now }];
  const names = { person: oneLine(settings['person.name']), name: oneLine(contact.name) };
  await send(opened, recipients(opened, 'everyone'), 'mail.subject.call', (words) => [
    words.say('mail.call', { ...names, numbers: oneLine(contact.numbers.join(', ')) }),
    words.say('mail.when', { time: timeInWords(words, Math.min(at, now), settings['person.zone']) }),
    words.say('mail.call.limit', { count: MAILS.forOneContact }),
  ]);
  return 'told';
}
