/** Consent, safe contacts and messages. */
import { markRead, messagesIn, say } from '../../shared/client/messages.ts';
import { StewardError } from '../../shared/errors.ts';
import { pretend } from '../duress/pretence.ts';
import { handlersFor, type Shift } from '../ipc/routes.ts';
import { recordConsent, safeContactChange } from './consent.ts';
import { mayUseMessages, messageViews } from './messages.ts';
import { placeOf, type Place } from './place.ts';
import { signAs } from './signing.ts';

/** @throws `no-longer-possible` once the organisation is out of the circle. */
function currentPlace({ workspace }: Shift, person: string): Place {
  const place = placeOf(workspace, person);
  if (place.membership === 'ended') throw new StewardError('no-longer-possible');
  return place;
}

/** @throws `no-consent`. */
function talkingPlace(shift: Shift, person: string): Place {
  const place = currentPlace(shift, person);
  if (!mayUseMessages(place)) throw new StewardError('no-consent');
  return place;
}

export const dailyHandlers = handlersFor<Shift>()({
  'people.setConsent'(shift, { person, consent }) {
    const { workspace, worker, duress } = shift;
    const place = currentPlace(shift, person);
    workspace.client.commit(() => {
      const change = recordConsent(workspace, worker, place.person, consent);
      workspace.records[duress ? 'cover' : 'put'](change);
      const { scope, by, at, expires } = change.value;
      if (duress) pretend(shift, { consents: { [person]: { scope, by, at, expires, expired: false } } });
    });
  },

  /** One step: it signs to leave, and has the notes, messages and locations erased unless they are under a hold. */
  'people.withdrawConsent'(shift, { person }) {
    const { workspace, worker, duress } = shift;
    const { records, audit } = workspace;
    const place = currentPlace(shift, person);
    const at = workspace.now();
    const value = { scope: [], by: worker.name, at, expires: at, withdrawn: true };
    return workspace.client.commit(() => {
      const signed = signAs(shift, person, { kind: 'leave' });
      records[duress ? 'cover' : 'put']({ kind: 'consent', id: person, circle: person, value });
      audit.append({ action: 'consent.withdrawn', worker, person: place.person, details: {} });
      workspace.chores.hurry();
      return signed;
    });
  },

  'people.setSafeContact'(shift, { person, text }) {
    const { workspace, worker, duress } = shift;
    const place = currentPlace(shift, person);
    workspace.client.commit(() => {
      workspace.records[duress ? 'cover' : 'put'](safeContactChange(person, text));
      if (duress) pretend(shift, { safeContacts: { [person]: text.trim() } });
      // The note stays out of the log, which is exported and kept for long.
      workspace.audit.append({ action: 'records.safe-contact', worker, person: place.person, details: {} });
    });
  },

  'messages.list'({ workspace }, { person }) {
    const place = placeOf(workspace, person);
    return mayUseMessages(place) ? { messages: messageViews(place) } : null;
  },

  async 'messages.send'(shift, { person, text }) {
    const { workspace, worker } = shift;
    const place = talkingPlace(shift, person);
    if (text.trim() === '') throw new StewardError('bad-input');
    await say(workspace.client, person, text.trim(), 'message', () =>
      workspace.audit.append({ action: 'message.sent', worker, person: place.person, details: {} }),
    );
  },

  'messages.markRead'(shift, { person, until }) {
    const { client, records } = shift.workspace;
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
