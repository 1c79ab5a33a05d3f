/** An approval or a vote to retire that one worker has signed, and that waits for a second. */
import type { ProposalView } from '../../../shared/circles/views.ts';
import { mayDo } from '../../../shared/client/member-options.ts';
import { HOUR, lapse } from '../../../shared/time.ts';
import type { Worker } from '../../core/worker.ts';
import { isSamePerson } from '../sync/colleagues.ts';
import type { ListedRecord } from '../sync/shared-records.ts';
import type { Place } from './place.ts';

const LIFE = HOUR;

/** Those that could still be countersigned. */
export function proposalsIn({
  services,
  person,
  circle,
  informed,
  sight,
}: Place): ListedRecord<'proposal'>[] {
  const waiting = informed ? services.records.list('proposal', person.id) : [];
  return waiting.filter(
    ({ value: { at, era, act } }) =>
      services.client.time.isFresh(at, LIFE) && era === circle?.era && mayDo(sight, act),
  );
}

export function proposalViews(place: Place, viewer: Worker | null): ProposalView[] {
  return proposalsIn(place).map(({ id, value: { act, by, at } }) => ({
    id,
    person: place.person,
    kind: act.kind,
    how: act.kind === 'vouch' ? act.how : null,
    by: by.name,
    yours: viewer !== null && isSamePerson(by, viewer),
    until: lapse(at, LIFE),
  }));
}
