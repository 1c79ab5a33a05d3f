import { checkInvitation, join } from '../../shared/client/member.ts';
import { StewardError } from '../../shared/errors.ts';
import { plainName } from '../../shared/identity/plain-name.ts';
import { circleAsShown, pretend } from '../duress/pretence.ts';
import { handlersFor, type Shift } from '../ipc/routes.ts';
import { circleView, personSummary } from './circle-view.ts';
import { recordConsent, safeContactChange } from './consent.ts';
import { signOrPropose } from './countersigning.ts';
import { placeOf, places, who } from './place.ts';
import { signAs } from './signing.ts';

export const circleHandlers = handlersFor<Shift>()({
  'people.list': ({ workspace }) =>
    places(workspace)
      .map(personSummary)
      .sort((a, b) => a.name.localeCompare(b.name)),

  'people.get': (shift, { person }) =>
    circleAsShown(shift, circleView(placeOf(shift.workspace, person), shift.worker)),

  'people.readInvitation'({ workspace }, { text }) {
    const { name, expires } = checkInvitation(workspace.client, text);
    return { name, expires };
  },

  async 'people.join'({ workspace, worker, factors, duress }, { text, consent, safeContact }) {
    const { client, siblings, records, audit } = workspace;
    if (!siblings.isCertified) throw new StewardError('console-not-certified');
    const as = { name: workspace.organisation.name, factors, duress };
    const { circle } = await join(client, text, as, ({ circle: id, name }, statements) => {
      audit.append({ action: 'signed.accept', worker, person: { id, name }, details: {} });
      siblings.joined(client.replica(id), statements, duress);
      records[duress ? 'cover' : 'put'](
        recordConsent(workspace, worker, { id, name }, consent),
        safeContactChange(id, safeContact),
        ...(records.get('erased', id) ? [{ kind: 'erased' as const, id, value: null }] : []),
      );
    });
    workspace.host.signed?.('accept', circle);
    return placeOf(workspace, circle).person;
  },

  'people.leave': (shift, { person }) => signAs(shift, person, { kind: 'leave' }),

  'people.welcome'(shift, { person, member }) {
    const { name } = who(placeOf(shift.workspace, person), member);
    return signAs(shift, person, { kind: 'welcome', member }, { member: name ?? '' });
  },

  'people.confirmInPerson': (shift, { person, lockout }) =>
    signAs(shift, person, { kind: 'confirmed-in-person', lockout }),

  'case.concern': (shift, { person }) => signAs(shift, person, { kind: 'concern' }),

  'case.clear': (shift, { person }) => signAs(shift, person, { kind: 'clear' }),

  'case.rotate'(shift, { person, typedName }) {
    if (plainName(typedName) !== plainName(placeOf(shift.workspace, person).person.name))
      throw new StewardError('bad-input');
    return signOrPropose(shift, person, { kind: 'rotate', confirmed: true });
  },

  'outbox.discard'({ workspace, worker, station, duress }, { id }) {
    const { client, audit } = workspace;
    const signing = client.store.openSignings().find(({ statement }) => statement.id === id);
    if (signing?.state !== 'saved' && signing?.state !== 'stale')
      throw new StewardError('no-longer-possible');
    const { circle, body } = signing.statement;
    client.commit(() => {
      if (duress) pretend({ station, worker }, { gone: [id] });
      else client.outbox.discard(signing);
      audit.append({
        action: 'outbox.discarded',
        worker,
        person: placeOf(workspace, circle).person,
        details: { kind: body.kind },
      });
    });
  },
});
