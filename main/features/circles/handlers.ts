import { checkInvitation, join } from '../../../shared/client/member.ts';
import { StewardError } from '../../../shared/errors.ts';
import { plainName } from '../../../shared/identity/plain-name.ts';
import { handlersFor } from '../../core/actions/handlers.ts';
import { circleAsShown, pretend } from '../duress/pretence.ts';
import { circleView, personSummary } from './circle-view.ts';
import { recordConsent, safeContactChange } from './consent.ts';
import { placeOf, places, who } from './place.ts';
import { signOrPropose } from './propose.ts';
import type { CircleShift } from './services.ts';
import { signAs } from './signing.ts';

export const circleHandlers = handlersFor<CircleShift>()({
  'people.list': ({ services }) =>
    places(services)
      .map(personSummary)
      .sort((a, b) => a.name.localeCompare(b.name)),

  'people.get': (shift, { person }) =>
    circleAsShown(shift, circleView(placeOf(shift.services, person), shift.worker)),

  'people.readInvitation'({ services }, { text }) {
    const { name, expires } = checkInvitation(services.client, text);
    return { name, expires };
  },

  async 'people.join'({ services, worker, factors, duress }, { text, consent, safeContact }) {
    const { client, siblings, records, audit } = services;
    if (!siblings.isCertified) throw new StewardError('console-not-certified');
    const as = { name: services.organisation.name, factors, duress };
    const { circle } = await join(client, text, as, ({ circle: id, name }, statements) => {
      audit.append({ action: 'signed.accept', worker, person: { id, name }, details: {} });
      siblings.joined(client.replica(id), statements, duress);
      records[duress ? 'cover' : 'put'](
        recordConsent(services, worker, { id, name }, consent),
        safeContactChange(id, safeContact),
        ...(records.get('erased', id) ? [{ kind: 'erased' as const, id, value: null }] : []),
      );
    });
    services.signed('accept', circle);
    return placeOf(services, circle).person;
  },

  'people.leave': (shift, { person }) => signAs(shift, person, { kind: 'leave' }),

  'people.welcome'(shift, { person, member }) {
    const { name } = who(placeOf(shift.services, person), member);
    return signAs(shift, person, { kind: 'welcome', member }, { member: name ?? '' });
  },

  'people.confirmInPerson': (shift, { person, lockout }) =>
    signAs(shift, person, { kind: 'confirmed-in-person', lockout }),

  'case.concern': (shift, { person }) => signAs(shift, person, { kind: 'concern' }),

  'case.clear': (shift, { person }) => signAs(shift, person, { kind: 'clear' }),

  'case.rotate'(shift, { person, typedName }) {
    if (plainName(typedName) !== plainName(placeOf(shift.services, person).person.name))
      throw new StewardError('bad-input');
    return signOrPropose(shift, person, { kind: 'rotate', confirmed: true });
  },

  'outbox.discard'({ services, worker, real, duress }, { id }) {
    const { client, audit } = services;
    const signing = client.store.openSignings().find(({ statement }) => statement.id === id);
    if (signing?.state !== 'saved' && signing?.state !== 'stale')
      throw new StewardError('no-longer-possible');
    const { circle, body } = signing.statement;
    client.commit(() => {
      if (duress) pretend({ real, worker }, { gone: [id] });
      else client.outbox.discard(signing);
      audit.append({
        action: 'outbox.discarded',
        worker,
        person: placeOf(services, circle).person,
        details: { kind: body.kind },
      });
    });
  },
});
