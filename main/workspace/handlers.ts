import type { StatusView } from '../../shared/ipc/views.ts';
import { today } from '../circles/today.ts';
import { handlersFor, type Shift } from '../ipc/routes.ts';
import type { Workspace } from './workspace.ts';

function clockState({ builtIn, client }: Workspace): StatusView['clock'] {
  const jump = builtIn?.clock.jump;
  if (jump) return { state: 'jumped', ...jump };
  const { difference } = client.time;
  return difference === null ? { state: 'fine' } : { state: 'differs', by: difference };
}

export const statusHandlers = handlersFor<Shift>()({
  'status.get': ({ workspace, paused }) => ({
    now: workspace.now(),
    paused,
    relay: workspace.watch.relay(workspace.client, workspace.builtIn?.relay.portInUse ?? false),
    clock: clockState(workspace),
    logConflict: workspace.witnessing.conflict,
    attention: today(workspace).items.length,
    care: null,
  }),

  'clock.confirm'({ workspace, worker }) {
    const clock = workspace.builtIn?.clock;
    const jump = clock?.jump;
    if (!jump) return;
    workspace.audit.append({ action: 'clock.confirmed', worker, person: null, details: jump });
    clock.confirm();
  },
});
