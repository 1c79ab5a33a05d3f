import { checkInvitation, join } from '../../shared/client/member.ts';
import { StewardError } from '../../shared/errors.ts';
import { plainName } from '../../shared/identity/plain-name.ts';
import { handlersFor, type Shift } from '../ipc/routes.ts';
import { circleView, personSummary } from './circle-view.ts';
import { putMark } from './marks.ts';
import { placeOf, places } from './place.ts';
import { FACTORS, signAs } from './signing.ts';
import { acknowledgeable, today } from './today.ts';

export const circleHandlers = handlersFor<Shift>()({
  'today.get': ({ workspace }) => today(workspace),

  'today.acknowledge'({ workspace, worker }, { id }) {
    for (const place of places(workspace)) {
      const open = acknowledgeable(place);
      const index = open.findIndex((item) => item.id === id);
      const item = open[index];
      if (!item) continue;
      // Earlier beacons go with it. A later one, which the worker has not seen, stays.
      const settled =
        item.type === 'beacon' ? open.slice(index).filter(({ type }) => type === 'beacon') : [item];
      workspace.vault.transaction(() => {
        for (const one of settled) putMark(workspace.vault.db, place.person.id, 'acknowledged', one.id);
        workspace.audit.append({
          action: 'alert.acknowledged',
          worker,
          person: place.person,
          details: { type: item.type },
        });
      });
    }
  },

  'people.list': ({ workspace }) =>
    places(workspace)
      .map(personSummary)
      .sort((a, b) => a.name.localeCompare(b.name)),

  'people.get': ({ workspace }, { person }) => circleView(placeOf(workspace, person)),

  'people.readInvitation'({ workspace }, { text }) {
    const { name, expires } = checkInvitation(workspace.client, text);
    return { name, expires };
  },

  async 'people.join'({ workspace, worker }, { text }) {
    const { circle } = await join(
      workspace.client,
      text,
      { name: workspace.organisation.name, factors: FACTORS },
      (invitation) => {
        const person = { id: invitation.circle, name: invitation.name };
        workspace.audit.append({ action: 'signed.accept', worker, person, details: {} });
      },
    );
    workspace.host.signed?.('accept', circle);
    return placeOf(workspace, circle).person;
  },

  'people.leave': (shift, { person }) => signAs(shift, person, { kind: 'leave' }),

  'people.confirmInPerson': (shift, { person, lockout }) =>
    signAs(shift, person, { kind: 'confirmed-in-person', lockout }),

  'case.concern': (shift, { person }) => signAs(shift, person, { kind: 'concern' }),

  'case.clear': (shift, { person }) => signAs(shift, person, { kind: 'clear' }),

  'case.rotate'(shift, { person, typedName }) {
    if (plainName(typedName) !== plainName(placeOf(shift.workspace, person).person.name))
      throw new StewardError('bad-input');
    return signAs(shift, person, { kind: 'rotate', confirmed: true });
  },

  'outbox.discard'({ workspace, worker }, { id }) {
    const { client, audit } = workspace;
    const signing = client.store.openSignings().find(({ statement }) => statement.id === id);
    if (signing?.state !== 'saved' && signing?.state !== 'stale')
      throw new StewardError('no-longer-possible');
    const { circle, body } = signing.statement;
    client.commit(() => {
      client.outbox.discard(signing);
      audit.append({
        action: 'outbox.discarded',
        worker,
        person: placeOf(workspace, circle).person,
        details: { kind: body.kind },
      });
    });
  },
});
