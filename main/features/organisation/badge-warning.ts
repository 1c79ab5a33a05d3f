import { DAY, type Time } from '../../../shared/time.ts';
import { putSetting, setting } from '../../core/vault/settings.ts';
import type { CircleServices } from '../circles/services.ts';
import { BADGE_WARNED_OF } from './settings.ts';
import { badgeView } from './trust.ts';

const BADGE_WARNING = 30 * DAY;

/** When the badge ends, from a month before that until a month after. */
export function badgeEnding(services: CircleServices): Time | null {
  const badge = badgeView(services);
  if (badge?.state !== 'valid' && badge?.state !== 'expired') return null;
  return Math.abs(badge.expires - services.client.time.now()) <= BADGE_WARNING ? badge.expires : null;
}

export function warnOfBadge(services: CircleServices): void {
  const { vault } = services;
  const expires = badgeEnding(services);
  if (expires === null || setting(vault.db, BADGE_WARNED_OF) === expires) return;
  vault.transaction(() => putSetting(vault.db, BADGE_WARNED_OF, expires));
  services.alert();
}
