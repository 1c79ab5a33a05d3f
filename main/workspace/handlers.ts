import { inFours } from '../../shared/identity/codes.ts';
import type { StatusView } from '../../shared/ipc/views.ts';
import { today } from '../circles/today.ts';
import { policyOf } from '../consoles/policy.ts';
import { handlersFor, type Shift } from '../ipc/routes.ts';
import { setting } from './settings.ts';
import type { Workspace } from './workspace.ts';

function clockState({ builtIn, client }: Workspace): StatusView['clock'] {
  const jump = builtIn?.clock.jump;
  if (jump) return { state: 'jumped', ...jump };
  const { difference } = client.time;
  return difference === null ? { state: 'fine' } : { state: 'differs', by: difference };
}

export const statusHandlers = handlersFor<Shift>()({
  'status.get'({ workspace, worker, paused, station }) {
    // A decoy that stayed connected with the cable out would give itself away.
    const { watch, client, builtIn } = station.workspace;
    const { siblings, issuerDesk } = workspace;
    const { joinCode, isRevoked: revoked } = siblings;
    return {
      now: workspace.now(),
      paused,
      relay: watch.relay(client, builtIn?.relay.portInUse ?? false),
      clock: clockState(station.workspace),
      logConflict: workspace.witnessing.conflict,
      attention: worker.role === 'auditor' ? 0 : today(workspace, worker).items.length,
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

  'clock.confirm'({ workspace, worker }) {
    const clock = workspace.builtIn?.clock;
    const jump = clock?.jump;
    if (!jump) return;
    workspace.audit.append({ action: 'clock.confirmed', worker, person: null, details: jump });
    clock.confirm();
    workspace.client.time.compare(clock.now());
  },
});
