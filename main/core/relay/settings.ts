import type { SigningKey } from '../../../shared/crypto/keys.ts';
import type { Relay } from '../../../shared/relay/network.ts';
import type { Time } from '../../../shared/time.ts';
import type { Setting } from '../vault/settings.ts';

export interface BuiltIn {
  port: number;
  key: SigningKey;
  /** Hexadecimal. */
  databaseKey: string;
}

export const BUILT_IN_RELAY: Setting<BuiltIn> = { name: 'builtInRelay' };

/** Null while the built-in relay is in use. */
export const HOSTED_RELAY: Setting<Relay | null> = { name: 'hostedRelay' };

export const RELAY_MOVING: Setting<boolean> = { name: 'relayMoving', initially: false };

/** When the console last ran, when it last knew that it had heard everything, and whether it has since lost the relay. */
export const WATCH: Setting<{ ranAt: Time; heardAt: Time; lost: boolean }> = { name: 'watch' };
