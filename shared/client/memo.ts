/** A signed word from one device to another, outside any circle: between consoles, and to and from an issuer's desk. */
import { z } from 'zod';
import { signText, verifyText, type SigningKey } from '../crypto/keys.ts';
import { StewardError } from '../errors.ts';
import type { Address } from '../identity/address.ts';
import type { Network } from '../relay/network.ts';
import type { Packet } from '../relay/packet.ts';
import { drop } from '../relay/sessionless.ts';
import { asDeposits, parcel, sealParcel } from './parcels.ts';
import type { Parcel } from './store.ts';

const CONTEXT = 'steward/memo/v1';
const textSchema = z.strictObject({ to: z.string(), body: z.unknown() });

export interface Memo {
  signer: string;
  /** Whoever takes it checks its form, and whether the signer may say it. It may come more than once. */
  body: unknown;
}

/** It names its recipient, who therefore cannot pass it off as written to someone else. */
export function memoParcel(signer: SigningKey, to: Address, body: { kind: string }): Parcel {
  const text = JSON.stringify({ to: to.key, body });
  return parcel(to, { type: 'memo', signer: signer.key, text, sig: signText(signer, CONTEXT, text) });
}

/** Null unless it is signed, and written to one of `keys`. */
export async function readMemo(
  { signer, text, sig }: Extract<Packet, { type: 'memo' }>,
  keys: readonly string[],
): Promise<Memo | null> {
  if (!(await verifyText(signer, CONTEXT, text, sig))) return null;
  try {
    const { to, body } = textSchema.parse(JSON.parse(text));
    return keys.includes(to) ? { signer, body } : null;
  } catch {
    return null;
  }
}

/**
 * Leaves a memo with the relay now or not at all. It needs no session.
 * @throws `relay-unreachable`, `rate-limited` or `mailbox-full`.
 */
export async function dropMemo(
  { network, relay }: { network: Network; relay: { url: string } },
  signer: SigningKey,
  to: Address,
  body: { kind: string },
): Promise<void> {
  const sealed = await sealParcel(memoParcel(signer, to, body));
  if (sealed.envelopes.length === 0) throw new StewardError('bad-input');
  const [sequence] = await drop(network, relay.url, signer, asDeposits([sealed]));
  if (sequence === null) throw new StewardError('mailbox-full');
}
