import { StewardError } from '../../../shared/errors.ts';
import type { Groups } from '../../../shared/groups/groups.ts';
import { qrCode } from '../../../shared/qr.ts';
import { handlersFor } from '../../core/actions/handlers.ts';
import { putSetting, setting } from '../../core/vault/settings.ts';
import type { GroupShift } from './services.ts';
import { EVENT_GROUPS } from './settings.ts';

function groupsIn({ services }: GroupShift): Groups {
  if (!setting(services.vault.db, EVENT_GROUPS)) throw new StewardError('groups-off');
  return services.groups;
}

export const groupHandlers = handlersFor<GroupShift>()({
  'groups.get': (shift) => ({
    groups: groupsIn(shift).views(),
    practiceCode: shift.services.lastSms(),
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

  'groups.turn'({ services: { vault, audit }, worker }, { on }) {
    vault.transaction(() => {
      putSetting(vault.db, EVENT_GROUPS, on);
      audit.append({
        action: on ? 'policy.groups-on' : 'policy.groups-off',
        worker,
        person: null,
        details: {},
      });
    });
  },
});
