import type { PolicyView } from '../../../shared/staff/views.ts';
import type { Setting } from '../../core/vault/settings.ts';
import { NO_EMERGENCY } from './door.ts';

export const SCREEN_POLICY: Setting<PolicyView> = {
  name: 'desk',
  initially: { idleMinutes: 5, sound: true, emergency: NO_EMERGENCY },
};
