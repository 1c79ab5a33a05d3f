import type { SigningKey } from '../../../shared/crypto/keys.ts';
import type { Address, Device } from '../../../shared/identity/address.ts';
import type { Time } from '../../../shared/time.ts';
import type { Setting } from '../../core/vault/settings.ts';
import type { Worker } from '../../core/worker.ts';

export interface OwnKeys {
  /** The organisation's. */
  id: string;
  name: string;
  /** Only the main console has it. */
  key: SigningKey | null;
  console: Device;
  formerConsoles?: Device[];
  /** The secret of the invitation by which this console asked to join. */
  invitedBy?: string;
}

export const OWN_KEYS: Setting<OwnKeys> = { name: 'organisation' };

/** The other consoles that have been sent everything, and how long the key log then was. */
export const SIBLINGS: Setting<{ briefed: Address[]; logSize: number; restored?: true }> = {
  name: 'siblings',
  initially: { briefed: [], logSize: 0 },
};

export interface OpenConsoleInvitation {
  secret: string;
  at: Time;
  asking: { name: string; address: Address } | null;
}

export const CONSOLE_INVITATIONS: Setting<OpenConsoleInvitation[]> = {
  name: 'consoleInvitations',
  initially: [],
};

/** `restored`: only to see whether the key is still the organisation's. Otherwise the keys are to be replaced. */
export const KEYS_DUE: Setting<{ reason: 'restored' | 'lost' | 'new-kit'; by: Worker } | null> = {
  name: 'keysDue',
  initially: null,
};
