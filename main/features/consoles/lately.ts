import { DAY, type Time } from '../../../shared/time.ts';
import { setting } from '../../core/vault/settings.ts';
import { CONSOLE_INVITATIONS, type OpenConsoleInvitation } from '../sync/settings.ts';
import type { ConsoleServices } from './services.ts';
import { LOST_REVOKED_AT } from './settings.ts';

const LOSS_SHOWN_FOR = 7 * DAY;

export function openInvitations({
  vault,
  client,
}: Pick<ConsoleServices, 'vault' | 'client'>): OpenConsoleInvitation[] {
  return setting(vault.db, CONSOLE_INVITATIONS).filter(({ at }) => client.time.isFresh(at, DAY));
}

/** When a lost main console was revoked from here, for a week afterwards. */
export function recentLoss({ vault, client }: Pick<ConsoleServices, 'vault' | 'client'>): Time | null {
  const at = setting(vault.db, LOST_REVOKED_AT);
  return at !== null && client.time.isFresh(at, LOSS_SHOWN_FOR) ? at : null;
}
