import { randomText } from '../../shared/crypto/bytes.ts';
import { StewardError } from '../../shared/errors.ts';
import { colleagues, isSamePerson } from '../consoles/colleagues.ts';
import { policyOf } from '../consoles/policy.ts';
import type { RecordValue } from '../consoles/record-kinds.ts';
import type { ListedRecord } from '../consoles/records.ts';
import { pretend } from '../duress/pretence.ts';
import { handlersFor, type Shift } from '../ipc/routes.ts';
import { mayBeOnePerson } from '../staff/recent-changes.ts';
import { putExtras, workerRow } from '../staff/worker-row.ts';
import { placeOf, places, type Place } from './place.ts';
import { proposalsIn } from './proposals.ts';
import { requirePossible, signAs } from './signing.ts';

type GraveAct = RecordValue<'proposal'>['act'];

const detailsOf = (act: GraveAct): Record<string, string> => (act.kind === 'vouch' ? { how: act.how } : {});

/** Signs an approval or a vote to retire or, where the organisation asks for two workers, leaves it for the second. */
export function signOrPropose(shift: Shift, person: string, act: GraveAct): { id: string; proposed?: true } {
  const { workspace, worker, duress } = shift;
  if (!policyOf(workspace).countersign) return signAs(shift, person, act, detailsOf(act));
  const place = placeOf(workspace, person);
  requirePossible(place, act);
  const episode = duress ? (workerRow(workspace.vault.db, worker.id).episode ?? null) : null;
  // A second one takes the place of the first, so one that is made freely cannot vouch for one made under duress.
  const twin = proposalsIn(place).find(({ value }) => JSON.stringify(value.act) === JSON.stringify(act));
  const id = twin?.id ?? randomText();
  const value = {
    act,
    era: place.circle?.era ?? person,
    by: { id: worker.id, name: worker.name },
    at: workspace.client.time.latest(),
    episode,
  };
  workspace.client.commit(() => {
    workspace.records.put({ kind: 'proposal', id, circle: person, value });
    workspace.audit.append({
      action: 'proposal.made',
      worker,
      person: place.person,
      details: { kind: act.kind },
    });
  });
  return { id, proposed: true };
}

/** @throws `no-longer-possible`. */
function find({ workspace }: Shift, id: string): { place: Place; proposal: ListedRecord<'proposal'> } {
  for (const place of places(workspace)) {
    const proposal = proposalsIn(place).find((one) => one.id === id);
    if (proposal) return { place, proposal };
  }
  throw new StewardError('no-longer-possible');
}

export const countersignHandlers = handlersFor<Shift>()({
  /** If either PIN was a duress PIN it does not count, and it looks done to both. */
  'case.countersign'(shift, { id }) {
    const { workspace, worker } = shift;
    const { place, proposal } = find(shift, id);
    const { act, by, episode } = proposal.value;
    if (isSamePerson(by, worker)) throw new StewardError('not-yourself');
    if (!colleagues(workspace).some((one) => one.id === by.id)) throw new StewardError('no-longer-possible');
    if (mayBeOnePerson(workspace, by, worker)) throw new StewardError('colleague-too-new');
    return workspace.client.commit(() => {
      const { db } = workspace.vault;
      putExtras(db, worker.id, { episode: workerRow(db, worker.id).episode ?? episode ?? undefined });
      workspace.records.put({ kind: 'proposal', id, circle: place.person.id, value: null });
      const both = { ...shift, duress: shift.duress || episode !== null };
      return signAs(both, place.person.id, act, { ...detailsOf(act), proposedBy: by.name });
    });
  },

  'case.dropProposal'(shift, { id }) {
    const { workspace, worker, duress } = shift;
    const { place, proposal } = find(shift, id);
    workspace.client.commit(() => {
      workspace.records[duress ? 'cover' : 'put']({
        kind: 'proposal',
        id,
        circle: place.person.id,
        value: null,
      });
      if (duress) pretend(shift, { gone: [id] });
      const details = { kind: proposal.value.act.kind };
      workspace.audit.append({ action: 'proposal.dropped', worker, person: place.person, details });
    });
  },
});
