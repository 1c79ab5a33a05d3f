import { StewardError } from '../../../shared/errors.ts';
import { handlersFor } from '../../core/actions/handlers.ts';
import { mayBeOnePerson } from '../countersigning/recent-changes.ts';
import { pretend } from '../duress/pretence.ts';
import { colleagues, isSamePerson } from '../sync/colleagues.ts';
import type { ListedRecord } from '../sync/shared-records.ts';
import { putExtras, workerRow } from '../workers/worker-row.ts';
import { places, type Place } from './place.ts';
import { proposalsIn } from './proposals.ts';
import { detailsOf } from './propose.ts';
import type { CircleShift } from './services.ts';
import { signAs } from './signing.ts';

/** @throws `no-longer-possible`. */
function find({ services }: CircleShift, id: string): { place: Place; proposal: ListedRecord<'proposal'> } {
  for (const place of places(services)) {
    const proposal = proposalsIn(place).find((one) => one.id === id);
    if (proposal) return { place, proposal };
  }
  throw new StewardError('no-longer-possible');
}

export const proposalHandlers = handlersFor<CircleShift>()({
  /** If either PIN was a duress PIN it does not count, and it looks done to both. */
  'case.countersign'(shift, { id }) {
    const { services, worker } = shift;
    const { place, proposal } = find(shift, id);
    const { act, by, episode } = proposal.value;
    if (isSamePerson(by, worker)) throw new StewardError('not-yourself');
    if (!colleagues(services).some((one) => one.id === by.id)) throw new StewardError('no-longer-possible');
    if (mayBeOnePerson(services, by, worker)) throw new StewardError('colleague-too-new');
    return services.client.commit(() => {
      const { db } = services.vault;
      putExtras(db, worker.id, { episode: workerRow(db, worker.id).episode ?? episode ?? undefined });
      services.records.put({ kind: 'proposal', id, circle: place.person.id, value: null });
      const both = { ...shift, duress: shift.duress || episode !== null };
      return signAs(both, place.person.id, act, { ...detailsOf(act), proposedBy: by.name });
    });
  },

  'case.dropProposal'(shift, { id }) {
    const { services, worker, duress } = shift;
    const { place, proposal } = find(shift, id);
    services.client.commit(() => {
      services.records[duress ? 'cover' : 'put']({
        kind: 'proposal',
        id,
        circle: place.person.id,
        value: null,
      });
      if (duress) pretend(shift, { gone: [id] });
      const details = { kind: proposal.value.act.kind };
      services.audit.append({ action: 'proposal.dropped', worker, person: place.person, details });
    });
  },
});
