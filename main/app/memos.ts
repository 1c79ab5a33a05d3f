import type { Memo } from '../../shared/client/memo.ts';
import { fault } from '../core/fault.ts';
import { endEpisode } from '../features/duress/episodes.ts';
import { takeAnswer } from '../features/organisation/applying.ts';
import type { Services } from './services.ts';

/** Takes a memo from another console or an issuer, and does what follows from it. It runs inside the client's transaction. */
export function takeMemo(services: Services, memo: Memo): void {
  const { siblings, records, client, chores, builtIn } = services;
  if (takeAnswer(services, memo)) chores.hurry();
  for (const change of siblings.take(memo)) {
    const { kind, id } = change;
    if (kind === 'issuer') {
      client.recountAll();
      builtIn?.relay.pinIssuers().catch(fault);
    }
    if (kind === 'erased' || kind === 'consent' || kind === 'countersign-agreement') chores.hurry();
    if (change.kind === 'countersign-request' && change.value) {
      services.audit.append({
        action: 'policy.countersign-asked',
        worker: change.value.by,
        person: null,
        details: {},
      });
      services.alert();
    }
    const handling = records.get('handling', id);
    const isDuress = records.get('staff-alert', id)?.about === 'duress';
    if (kind === 'handling' && handling?.closed && isDuress) endEpisode(services, id);

    const isOpenAlert = kind === 'staff-alert' && !handling?.closed;
    // A duress alert's own console stays silent about it.
    const isHandedOver = kind === 'handling' && handling?.from && !isDuress;
    if (isOpenAlert || isHandedOver || (kind === 'proposal' && change.value)) services.alert();
  }
}
