/** An approval or a vote to retire that one worker has signed, and that waits for a second. */
import { mayDo } from '../../shared/client/member-options.ts';
import type { ProposalView } from '../../shared/ipc/staff-views.ts';
import { HOUR, lapse } from '../../shared/time.ts';
import { isSamePerson } from '../consoles/colleagues.ts';
import type { ListedRecord } from '../consoles/records.ts';
import type { Worker } from '../staff/staff.ts';
import type { Place } from './place.ts';

const LIFE = HOUR;

/** Those that could still be countersigned. */
export function proposalsIn({
  workspace,
  person,
  circle,
  informed,
  sight,
}: Place): ListedRecord<'proposal'>[] {
  const waiting = informed ? workspace.records.list('proposal', person.id) : [];
  return waiting.filter(
    ({ value: { at, era, act } }) =>
      workspace.client.time.isFresh(at, LIFE) && era === circle?.era && mayDo(sight, act),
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
