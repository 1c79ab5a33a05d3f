import type { Time } from '../../../shared/time.ts';
import type { Setting } from '../../core/vault/settings.ts';

export const LOST_REVOKED_AT: Setting<Time | null> = { name: 'lostRevokedAt', initially: null };
