/** Consent, safe contacts and messages. */
import { markRead, messagesIn, say } from '../../../shared/client/messages.ts';
import { StewardError } from '../../../shared/errors.ts';
import { handlersFor } from '../../core/actions/handlers.ts';
import { pretend } from '../duress/pretence.ts';
import { recordConsent, safeContactChange } from './consent.ts';
import { mayUseMessages, messageViews } from './messages.ts';
import { placeOf, type Place } from './place.ts';
import type { CircleShift } from './services.ts';
import { signAs } from './signing.ts';

/** @throws `no-longer-possible` once the organisation is out of the circle. */
function currentPlace({ services }: CircleShift, person: string): Place {
  const place = placeOf(services, person);
  if (place.membership === 'ended') throw new StewardError('no-longer-possible');
  return place;
}

/** @throws `no-consent`. */
function talkingPlace(shift: CircleShift, person: string): Place {
  const place = currentPlace(shift, person);
  if (!mayUseMessages(place)) throw new StewardError('no-consent');
  return place;
}

export const dailyHandlers = handlersFor<CircleShift>()({
  'people.setConsent'(shift, { person, consent }) {
    const { services, worker, duress } = shift;
    const place = currentPlace(shift, person);
    services.client.commit(() => {
      const change = recordConsent(services, worker, place.person, consent);
      services.records[duress ? 'cover' : 'put'](change);
      const { scope, by, at, expires } = change.value;
      if (duress) pretend(shift, { consents: { [person]: { scope, by, at, expires, expired: false } } });
    });
  },

  /** One step: it signs to leave, and has the notes, messages and locations erased unless they are under a hold. */
  'people.withdrawConsent'(shift, { person }) {
    const { services, worker, duress } = shift;
    const { records, audit } = services;
    const place = currentPlace(shift, person);
    const at = services.now();
    const value = { scope: [], by: worker.name, at, expires: at, withdrawn: true };
    return services.client.commit(() => {
      const signed = signAs(shift, person, { kind: 'leave' });
      records[duress ? 'cover' : 'put']({ kind: 'consent', id: person, circle: person, value });
      audit.append({ action: 'consent.withdrawn', worker, person: place.person, details: {} });
      services.chores.hurry();
      return signed;
    });
  },

  'people.setSafeContact'(shift, { person, text }) {
    const { services, worker, duress } = shift;
    const place = currentPlace(shift, person);
    services.client.commit(() => {
      services.records[duress ? 'cover' : 'put'](safeContactChange(person, text));
      if (duress) pretend(shift, { safeContacts: { [person]: text.trim() } });
      // The note stays out of the log, which is exported and kept for long.
      services.audit.append({ action: 'records.safe-contact', worker, person: place.person, details: {} });
    });
  },

  'messages.list'({ services }, { person }) {
    const place = placeOf(services, person);
    return mayUseMessages(place) ? { messages: messageViews(place) } : null;
  },

  async 'messages.send'(shift, { person, text }) {
    const { services, worker } = shift;
    const place = talkingPlace(shift, person);
    if (text.trim() === '') throw new StewardError('bad-input');
    await say(services.client, person, text.trim(), 'message', () =>
      services.audit.append({ action: 'message.sent', worker, person: place.person, details: {} }),
    );
  },

  'messages.markRead'(shift, { person, until }) {
    const { client, records } = shift.services;
    const { replica } = talkingPlace(shift, person);
    const since = records.get('read', person)?.until ?? 0;
    const read = messagesIn(replica).filter(({ time }) => time > since && time <= until);
    const last = read.at(-1);
    if (!last) return;
    client.commit(() => {
      records.put({ kind: 'read', id: person, circle: person, value: { until: last.time } });
      markRead(
        client,
        replica,
        read.map(({ id }) => id),
      );
    });
  },
});
