import { StewardError } from '../../shared/errors.ts';
import { placeIn, placeOf } from '../circles/place.ts';
import { policyOf, putPolicy } from '../consoles/policy.ts';
import { handlersFor, type Shift } from '../ipc/routes.ts';
import { report } from './report.ts';
import { endedAt, erasePerson, erasesAt } from './retention.ts';

export const recordHandlers = handlersFor<Shift>()({
  'records.get': ({ workspace }) => ({
    retention: policyOf(workspace).retention,
    isMain: workspace.siblings.isMain,
    people: workspace.client
      .replicas()
      .filter(({ notes }) => notes.role === 'member')
      .map((replica) => placeIn(workspace, replica))
      .map((place) => ({
        ...place.person,
        membership: place.membership,
        hold: workspace.records.get('hold', place.person.id),
        erasesAt: erasesAt(place),
      }))
      .sort((a, b) => a.name.localeCompare(b.name)),
  }),

  'records.setRetention'({ workspace, worker }, { retention }) {
    const details = {
      signals: retention.signals ?? 0,
      people: retention.people ?? 0,
      log: retention.log ?? 0,
    };
    putPolicy(workspace, { retention }, { action: 'records.retention', worker, person: null, details });
    workspace.chores.hurry();
  },

  'records.setHold'({ workspace, worker }, { person: id, reason }) {
    const { person } = placeOf(workspace, id);
    const value = reason === null ? null : { reason: reason.trim(), by: worker.name, at: workspace.now() };
    workspace.client.commit(() => {
      workspace.records.put({ kind: 'hold', id, circle: id, value });
      const details = value ? { reason: value.reason } : undefined;
      workspace.audit.append({
        action: value ? 'records.held' : 'records.released',
        worker,
        person,
        details: { ...details },
      });
    });
    workspace.chores.hurry();
  },

  'records.erase'({ workspace, worker }, { person }) {
    const { replica } = placeOf(workspace, person);
    const place = placeIn(workspace, replica, replica.truth);
    if (workspace.records.get('hold', person)) throw new StewardError('legal-hold');
    if (endedAt(place) === null) throw new StewardError('still-member');
    // Another console may have placed a hold.
    if (workspace.siblings.addresses().length > 0 && workspace.client.link.state !== 'connected')
      throw new StewardError('relay-unreachable');
    erasePerson(place, worker);
    workspace.vault.files?.scrub();
  },

  async 'records.export'({ workspace, worker, platform }, { person: id }) {
    const { person } = placeOf(workspace, id);
    const day = new Date(workspace.now()).toISOString().slice(0, 10);
    // The file's name may end up in lists of recent files, so it is not the person's.
    const path = await platform.askWhereToSave(`steward-one-person-${day}.jsonl`);
    if (path === null) return null;
    workspace.audit.append({ action: 'records.exported', worker, person, details: {} });
    return { entries: await workspace.audit.exportAbout(id, path), path };
  },

  'records.report.get': ({ workspace }, period) => report(workspace, period),
});
