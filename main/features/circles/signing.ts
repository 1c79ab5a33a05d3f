import type { AuditFact } from '../../../shared/audit/facts.ts';
import { mayDo, savedTwin } from '../../../shared/client/member-options.ts';
import { sign, type MemberAct } from '../../../shared/client/member.ts';
import { StewardError } from '../../../shared/errors.ts';
import { isTimely } from '../../../shared/statement/receipt.ts';
import type { Signature } from '../../core/actions/handlers.ts';
import { placeOf, type Place } from './place.ts';
import type { CircleShift } from './services.ts';

/** @throws `no-longer-possible`. */
export function requirePossible(place: Place, act: MemberAct): void {
  if (!mayDo(place.sight, act)) throw new StewardError('no-longer-possible');
}

/**
 * Signs for the organisation. The statement, its audit entry and its place in the outbox are one transaction.
 * @throws `no-longer-possible`, or `clock-differs` if the relay could never date it.
 */
export function signAs(
  { services, worker, factors, duress }: Pick<CircleShift, 'services' | 'worker' | 'duress'> & Signature,
  person: string,
  act: MemberAct,
  details: AuditFact['details'] = {},
): { id: string } {
  const { client, audit } = services;
  const place = placeOf(services, person);
  // Pressing the button twice during an outage must not send it twice.
  const twin = savedTwin(place.sight, act);
  if (twin) return { id: twin.id };
  requirePossible(place, act);
  if (!isTimely(client.clock(), services.now())) throw new StewardError('clock-differs');

  const { id } = sign(client, person, act, { factors, duress }, () => {
    for (const { state, statement } of client.store.signings(person)) {
      if (state === 'stale' && statement.body.kind === act.kind) client.store.deleteSigning(statement.id);
    }
    audit.append({ action: `signed.${act.kind}`, worker, person: place.person, details });
  });
  services.signed(act.kind, person);
  return { id };
}
