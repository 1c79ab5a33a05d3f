import { inFours } from '../../../shared/identity/codes.ts';
import type { StatusView } from '../../../shared/session/views.ts';
import { handlersFor } from '../../core/actions/handlers.ts';
import { setting } from '../../core/vault/settings.ts';
import { itemsAsShown, pretenceOf, pretend } from '../duress/pretence.ts';
import { EVENT_GROUPS } from '../groups/settings.ts';
import { policyOf } from '../sync/policy.ts';
import type { StatusShift } from './services.ts';

function clockState(shift: StatusShift): StatusView['clock'] {
  const { builtIn, client } = shift.real;
  const jump = builtIn?.clock.jump;
  if (jump) return pretenceOf(shift).clockConfirmed ? { state: 'fine' } : { state: 'jumped', ...jump };
  const { difference } = client.time;
  return difference === null ? { state: 'fine' } : { state: 'differs', by: difference };
}

export const statusHandlers = handlersFor<StatusShift>()({
  'status.get'(shift) {
    const { services, worker, paused, real } = shift;
    // A decoy that stayed connected with the cable out would give itself away.
    const { watch, client, builtIn } = real;
    const { siblings, issuerDesk } = services;
    const { joinCode, isRevoked: revoked } = siblings;
    return {
      now: services.now(),
      paused,
      relay: watch.relay(client, builtIn?.relay.portInUse ?? false),
      clock: clockState(shift),
      backlog: client.link.backlog,
      logConflict: services.witnessing.conflict,
      attention:
        worker.role === 'auditor' ? 0 : itemsAsShown(shift, services.today.view(worker).items).length,
      care: null,
      console: {
        joinCode: joinCode === null ? null : inFours(joinCode),
        revoked,
        groups: setting(services.vault.db, EVENT_GROUPS),
        isIssuer: issuerDesk !== null,
        countersign: policyOf(services).countersign,
      },
    };
  },

  'session.active': ({ station }, { screen }) => station.touch(screen),

  'clock.confirm'(shift) {
    const { services, worker, real, duress } = shift;
    // A decoy shows the real clock's warning.
    const clock = real.builtIn?.clock;
    const jump = clock?.jump;
    if (!jump) return;
    services.audit.append({ action: 'clock.confirmed', worker, person: null, details: jump });
    if (duress || services !== real) {
      pretend(shift, { clockConfirmed: true });
      return;
    }
    clock.confirm();
    services.client.time.compare(clock.now());
  },
});
