import { inFours } from '../../shared/identity/codes.ts';
import type { StatusView } from '../../shared/ipc/views.ts';
import { today } from '../circles/today.ts';
import { policyOf } from '../consoles/policy.ts';
import { itemsAsShown, pretenceOf, pretend } from '../duress/pretence.ts';
import { handlersFor, type Shift } from '../ipc/routes.ts';
import { setting } from './settings.ts';

function clockState(shift: Shift): StatusView['clock'] {
  const { builtIn, client } = shift.station.workspace;
  const jump = builtIn?.clock.jump;
  if (jump) return pretenceOf(shift).clockConfirmed ? { state: 'fine' } : { state: 'jumped', ...jump };
  const { difference } = client.time;
  return difference === null ? { state: 'fine' } : { state: 'differs', by: difference };
}

export const statusHandlers = handlersFor<Shift>()({
  'status.get'(shift) {
    const { workspace, worker, paused, station } = shift;
    // A decoy that stayed connected with the cable out would give itself away.
    const { watch, client, builtIn } = station.workspace;
    const { siblings, issuerDesk } = workspace;
    const { joinCode, isRevoked: revoked } = siblings;
    return {
      now: workspace.now(),
      paused,
      relay: watch.relay(client, builtIn?.relay.portInUse ?? false),
      clock: clockState(shift),
      logConflict: workspace.witnessing.conflict,
      attention: worker.role === 'auditor' ? 0 : itemsAsShown(shift, today(workspace, worker).items).length,
      care: null,
      console: {
        joinCode: joinCode === null ? null : inFours(joinCode),
        revoked,
        groups: setting(workspace.vault.db, 'eventGroups'),
        isIssuer: issuerDesk !== null,
        countersign: policyOf(workspace).countersign,
      },
    };
  },

  'session.active': ({ station }, { screen }) => station.touch(screen),

  'clock.confirm'(shift) {
    const { workspace, worker, station, duress } = shift;
    // A decoy shows the real clock's warning.
    const clock = station.workspace.builtIn?.clock;
    const jump = clock?.jump;
    if (!jump) return;
    workspace.audit.append({ action: 'clock.confirmed', worker, person: null, details: jump });
    if (duress || station.decoy) {
      pretend(shift, { clockConfirmed: true });
      return;
    }
    clock.confirm();
    workspace.client.time.compare(clock.now());
  },
});
