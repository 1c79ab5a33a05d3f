import type { OrganisationView } from '../../../shared/organisation/views.ts';
import type { Time } from '../../../shared/time.ts';
import type { Setting } from '../../core/vault/settings.ts';

export const APPLICATION: Setting<OrganisationView['application']> = { name: 'application', initially: null };

export const ARRIVED_BADGE: Setting<string | null> = { name: 'arrivedBadge', initially: null };

/** The checked name that came with each badge, by the badge's id. */
export const BADGE_NAMES: Setting<Record<string, string>> = { name: 'badgeNames' };

/** The expiry of the badge whose end has been announced. */
export const BADGE_WARNED_OF: Setting<Time | null> = { name: 'badgeWarnedOf', initially: null };
