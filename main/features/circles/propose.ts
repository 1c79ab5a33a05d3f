import { randomText } from '../../../shared/crypto/bytes.ts';
import type { Signature } from '../../core/actions/handlers.ts';
import { policyOf } from '../sync/policy.ts';
import type { RecordValue } from '../sync/record-kinds.ts';
import { workerRow } from '../workers/worker-row.ts';
import { placeOf } from './place.ts';
import { proposalsIn } from './proposals.ts';
import type { CircleShift } from './services.ts';
import { requirePossible, signAs } from './signing.ts';

type GraveAct = RecordValue<'proposal'>['act'];

export const detailsOf = (act: GraveAct): Record<string, string> =>
  act.kind === 'vouch' ? { how: act.how } : {};

/** Signs an approval or a vote to retire or, where the organisation asks for two workers, leaves it for the second. */
export function signOrPropose(
  shift: CircleShift & Signature,
  person: string,
  act: GraveAct,
): { id: string; proposed?: true } {
  const { services, worker, duress } = shift;
  if (!policyOf(services).countersign) return signAs(shift, person, act, detailsOf(act));
  const place = placeOf(services, person);
  requirePossible(place, act);
  const episode = duress ? (workerRow(services.vault.db, worker.id).episode ?? null) : null;
  // A second one takes the place of the first, so one that is made freely cannot vouch for one made under duress.
  const twin = proposalsIn(place).find(({ value }) => JSON.stringify(value.act) === JSON.stringify(act));
  const id = twin?.id ?? randomText();
  const value = {
    act,
    era: place.circle?.era ?? person,
    by: { id: worker.id, name: worker.name },
    at: services.client.time.latest(),
    episode,
  };
  services.client.commit(() => {
    services.records.put({ kind: 'proposal', id, circle: person, value });
    services.audit.append({
      action: 'proposal.made',
      worker,
      person: place.person,
      details: { kind: act.kind },
    });
  });
  return { id, proposed: true };
}
