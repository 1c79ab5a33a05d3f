import type { Time } from '../time.ts';

/**
 * The first three wait for the relay. `outdated`: the backup is from before the keys were replaced. `not-main`: the
 * backup is of a lost console that only the main one can revoke.
 */
export type KeysDueState = 'restored' | 'lost' | 'new-kit' | 'outdated' | 'not-main';

export interface ConsolesView {
  isMain: boolean;
  isCertified: boolean;
  hasKit: boolean;
  /** The organisation's key, sealed to the kit of the console that is named. */
  spare: { main: string; kitMadeAt: Time } | null;
  /** When a lost main console was revoked from here, if that was lately. */
  lostRevokedAt: Time | null;
  consoles: { key: string; name: string | null; fingerprint: string; own: boolean }[];
  /** The names of those that were revoked lately, and that the relay has not said it refuses. */
  unrefused: string[];
  /** The names of the computers that have used an invitation and wait for approval. */
  waiting: string[];
  keySince: Time;
  /** The relay's address is on this computer, where no other can reach it. */
  localOnly: boolean;
}
