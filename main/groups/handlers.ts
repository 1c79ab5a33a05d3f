import { StewardError } from '../../shared/errors.ts';
import type { Groups } from '../../shared/groups/groups.ts';
import { qrCode } from '../../shared/qr.ts';
import { handlersFor, type Shift } from '../ipc/routes.ts';
import { putSetting, setting } from '../workspace/settings.ts';

function groupsIn({ workspace }: Shift): Groups {
  if (!setting(workspace.vault.db, 'eventGroups')) throw new StewardError('groups-off');
  return workspace.groups;
}

export const groupHandlers = handlersFor<Shift>()({
  'groups.get': (shift) => ({
    groups: groupsIn(shift).views(),
    practiceCode: shift.workspace.host.lastSms?.() ?? null,
  }),

  'groups.qr.get': (shift, { group }) =>
    qrCode(
      groupsIn(shift)
        .views()
        .find(({ id }) => id === group)?.link ?? ' ',
    ),

  // The audit log is told nothing, since it would tie a worker to a pseudonym.
  'groups.act': (shift, { deed }) => groupsIn(shift).act(deed),
  'groups.sign': (shift, { deed }) => groupsIn(shift).act(deed),

  'groups.turn'({ workspace: { vault, audit }, worker }, { on }) {
    vault.transaction(() => {
      putSetting(vault.db, 'eventGroups', on);
      audit.append({
        action: on ? 'policy.groups-on' : 'policy.groups-off',
        worker,
        person: null,
        details: {},
      });
    });
  },
});
