import { SIGNED_KINDS } from '../../shared/audit/actions.ts';
import type { Signing } from '../../shared/client/store.ts';
import type { Delivery } from '../../shared/ipc/views.ts';
import type { Place } from './place.ts';

export function deliveryOf(
  { person, world, workspace }: Place,
  { statement, state, recipients, duress }: Signing,
): Delivery[] {
  const kind = SIGNED_KINDS.find((one) => one === statement.body.kind);
  // Colleagues must see how things really stand.
  if (!kind || (duress && !workspace.client.pretends())) return [];
  const outcome = world.outcomes.get(statement.id) ?? 'counted';
  return [
    {
      id: statement.id,
      person,
      kind,
      signedAt: statement.body.at,
      state: state === 'dated' ? 'saved' : state,
      collected: recipients.filter(({ collected }) => collected).length,
      recipients: recipients.length,
      overtaken: outcome !== 'counted' && outcome !== 'held' && kind !== 'leave',
    },
  ];
}

/** What is signed and has no receipt yet, so that the circle's own count knows nothing of it. */
export function savedSignings({ workspace, person }: Place): Signing[] {
  return workspace.client.store
    .openSignings()
    .filter(({ state, statement }) => state === 'saved' && statement.circle === person.id)
    .filter(({ duress }) => !duress || workspace.client.pretends());
}
