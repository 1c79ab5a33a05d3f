import type { Setting } from '../../core/vault/settings.ts';

export const EVENT_GROUPS: Setting<boolean> = { name: 'eventGroups', initially: false };
