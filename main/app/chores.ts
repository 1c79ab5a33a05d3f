import type { Chore } from '../core/chores.ts';
import { backUpIfDue } from '../features/backup/schedule.ts';
import { shareSpare } from '../features/consoles/spare-key.ts';
import { forgetOldChanges } from '../features/countersigning/recent-changes.ts';
import { settleRequest } from '../features/countersigning/second-administrator.ts';
import { installArrivedBadge } from '../features/organisation/applying.ts';
import { warnOfBadge } from '../features/organisation/badge-warning.ts';
import { sweep } from '../features/records/retention.ts';
import { rekeyRetry } from '../features/workers/keys.ts';
import type { Services } from './services.ts';

/** What each feature does by itself, about once a minute. None is done on a clock in doubt, or during a backlog. */
export function choresOf(services: Services, uptime: () => number): Chore[] {
  return [
    () => installArrivedBadge(services),
    () => (services.client.link.state === 'connected' ? sweep(services) : undefined),
    () => warnOfBadge(services),
    () => settleRequest(services),
    () => forgetOldChanges(services),
    rekeyRetry(services, uptime),
    () => shareSpare(services),
    () => backUpIfDue(services),
  ];
}
