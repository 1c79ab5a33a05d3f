import { SIGNED_KINDS } from '../../../shared/audit/facts.ts';
import type { DeliveryView } from '../../../shared/circles/views.ts';
import { isOvertaken } from '../../../shared/client/member-options.ts';
import type { Signing } from '../../../shared/client/store.ts';
import type { Place } from './place.ts';

export function deliveryOf({ person, sight, services }: Place, signing: Signing): DeliveryView[] {
  const { statement, state, recipients, duress } = signing;
  const kind = SIGNED_KINDS.find((one) => one === statement.body.kind);
  // Colleagues must see how things really stand.
  if (!kind || (duress && !services.client.pretends())) return [];
  return [
    {
      id: statement.id,
      person,
      kind,
      signedAt: statement.body.at,
      state: state === 'dated' ? 'saved' : state,
      collected: recipients.filter(({ collected }) => collected).length,
      recipients: recipients.length,
      overtaken: isOvertaken(sight, signing),
    },
  ];
}
