import type { Time } from '../../../shared/time.ts';
import type { Setting } from '../../core/vault/settings.ts';
import type { Slot } from '../../core/vault/slots.ts';

/** The recovery kit, which holds a slot as a worker does. */
export const KIT: Setting<{ slot: Slot; madeAt: Time; by: { id: string; name: string } } | null> = {
  name: 'kit',
  initially: null,
};

/** Set from when a slot is taken away until the vault has a new key. */
export const REKEY_DUE: Setting<string | null> = { name: 'rekeyDue', initially: null };
