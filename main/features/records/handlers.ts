import { StewardError } from '../../../shared/errors.ts';
import { handlersFor } from '../../core/actions/handlers.ts';
import { placeIn, placeOf } from '../circles/place.ts';
import type { CircleShift } from '../circles/services.ts';
import { policyOf, putPolicy } from '../sync/policy.ts';
import { report } from './report.ts';
import { endedAt, erasePerson, erasesAt } from './retention.ts';

export const recordHandlers = handlersFor<CircleShift>()({
  'records.get': ({ services }) => ({
    retention: policyOf(services).retention,
    isMain: services.siblings.isMain,
    people: services.client
      .replicas()
      .filter(({ notes }) => notes.role === 'member')
      .map((replica) => placeIn(services, replica))
      .map((place) => ({
        ...place.person,
        membership: place.membership,
        hold: services.records.get('hold', place.person.id),
        erasesAt: erasesAt(place),
      }))
      .sort((a, b) => a.name.localeCompare(b.name)),
  }),

  'records.setRetention'({ services, worker }, { retention }) {
    const details = {
      signals: retention.signals ?? 0,
      people: retention.people ?? 0,
      log: retention.log ?? 0,
    };
    putPolicy(services, { retention }, { action: 'records.retention', worker, person: null, details });
    services.chores.hurry();
  },

  'records.setHold'({ services, worker }, { person: id, reason }) {
    const { person } = placeOf(services, id);
    const value = reason === null ? null : { reason: reason.trim(), by: worker.name, at: services.now() };
    services.client.commit(() => {
      services.records.put({ kind: 'hold', id, circle: id, value });
      const details = value ? { reason: value.reason } : undefined;
      services.audit.append({
        action: value ? 'records.held' : 'records.released',
        worker,
        person,
        details: { ...details },
      });
    });
    services.chores.hurry();
  },

  'records.erase'({ services, worker }, { person }) {
    const { replica } = placeOf(services, person);
    const place = placeIn(services, replica, replica.truth);
    if (services.records.get('hold', person)) throw new StewardError('legal-hold');
    if (endedAt(place) === null) throw new StewardError('still-member');
    // Another console may have placed a hold.
    if (services.siblings.addresses().length > 0 && services.client.link.state !== 'connected')
      throw new StewardError('relay-unreachable');
    erasePerson(place, worker);
    services.vault.files?.scrub();
  },

  async 'records.export'({ services, worker, platform }, { person: id }) {
    const { person } = placeOf(services, id);
    const day = new Date(services.now()).toISOString().slice(0, 10);
    // The file's name may end up in lists of recent files, so it is not the person's.
    const path = await platform.askWhereToSave(`steward-one-person-${day}.jsonl`);
    if (path === null) return null;
    services.audit.append({ action: 'records.exported', worker, person, details: {} });
    return { entries: await services.audit.exportAbout(id, path), path };
  },

  'records.report.get': ({ services }, period) => report(services, period),
});
