/**
 * What members keep for a circle's phone: a share that reopens it after a lockout, their own role in the owner's
 * choices, and the way to the other circles in which the owner has a seat, which a new phone could not otherwise find.
 */
import { z } from 'zod';
import { isLive, type Circle } from '../circles/state.ts';
import { hashSchema, keySchema, timeSchema } from '../crypto/schemas.ts';
import { addressSchema } from '../identity/address.ts';
import type { Packet } from '../relay/packet.ts';
import type { Statement } from '../statement/statement.ts';
import type { Client } from './client.ts';
import { memoParcel, type Memo } from './memo.ts';
import type { CountedCircle, Replica } from './replica.ts';
import { MAX_ROLES, signedRoleSchema, withRole } from './roles.ts';
import type { CircleNotes, Parcel } from './store.ts';

export const MAX_KEPT_CIRCLES = 50;
export const KEPT_ADDRESSES = 4;

const keptCirclesSchema = z
  .array(z.strictObject({ circle: hashSchema, to: z.array(addressSchema).max(KEPT_ADDRESSES) }))
  .max(MAX_KEPT_CIRCLES);
export type KeptCircle = z.infer<typeof keptCirclesSchema>[number];

const keepSchema = z.object({
  kind: z.literal('keep'),
  circle: hashSchema,
  at: timeSchema,
  phone: addressSchema,
  /** Only for those whom the owner chose to answer a lockout. The address is the locked phone's. */
  door: z.strictObject({ address: addressSchema, share: hashSchema }).nullable(),
  places: keptCirclesSchema,
  /** Release 0.2 sends none, and nor does a new phone until its owner changes a choice. */
  role: signedRoleSchema.optional(),
});
export type Keep = z.infer<typeof keepSchema>;

/** What a member gives back. */
export const returnedSchema = z.discriminatedUnion('kind', [
  z.object({
    kind: z.literal('places'),
    places: keptCirclesSchema,
    phone: keySchema,
    roles: z.array(signedRoleSchema).max(MAX_ROLES).default([]),
  }),
  z.object({ kind: z.literal('reopen'), lockout: hashSchema, share: hashSchema, at: timeSchema }),
]);
type Returned = z.infer<typeof returnedSchema>;

/** The circle whose `keep` one of this device's own memos is, if it is one. */
export function keptCircle({ text }: Extract<Packet, { type: 'memo' }>): string | undefined {
  return z.object({ body: keepSchema }).safeParse(JSON.parse(text)).data?.body.circle;
}

/** Call it inside `commit`. A new phone's first memo is answered with what its predecessor left. */
export function takeKeep(client: Client, { signer, body }: Memo): void {
  const keep = keepSchema.safeParse(body).data;
  const replica = keep && client.find(keep.circle);
  const circle = replica?.truth.circle;
  if (!keep || !circle || replica.notes.role !== 'member' || !isLive(circle)) return;
  if (signer !== circle.phone.address.key || signer !== keep.phone.key) return;
  const { kept, roles = [] } = replica.notes;
  if (kept?.phone.key === signer && kept.at > keep.at) return;
  if (kept && kept.phone.key !== signer) {
    const memo: Returned = { kind: 'places', places: kept.places, phone: kept.phone.key, roles };
    client.post([memoParcel(client.device.signing, circle.phone.address, memo)]);
  }
  const { role, ...rest } = keep;
  replica.note({ kept: rest, roles: role?.signer === signer ? withRole(roles, role) : roles });
}

/** A locked phone cannot reach its device key, so it signs with one that it has told its responders of. */
export function isDoorLockout({ notes: { kept } }: Replica, circle: Circle, signal: Statement): boolean {
  const { kind, signer, device } = signal.body;
  const isCurrent = isLive(circle) && device === circle.phone.address.key && device === kept?.phone.key;
  return (
    kind === 'locked-out' && signal.circle === circle.id && isCurrent && signer === kept.door?.address.key
  );
}

/** The share goes back only for a confirmation that this device signed itself. */
export function reopen(
  client: Client,
  replica: Replica,
  { signals }: CountedCircle,
  circle: Circle,
): { parcels: Parcel[]; notes: Partial<CircleNotes> } {
  const { kept, reopened } = replica.notes;
  const own =
    kept?.door &&
    signals.findLast(({ body }) => body.kind === 'confirmed-in-person' && body.signer === client.address.key);
  if (!kept?.door || own?.body.kind !== 'confirmed-in-person' || own.id === reopened)
    return { parcels: [], notes: {} };
  const lockout = replica.get(own.body.lockout);
  const memo: Returned = { kind: 'reopen', lockout: own.body.lockout, share: kept.door.share, at: own.time };
  const isDue = lockout !== undefined && isDoorLockout(replica, circle, lockout);
  return {
    parcels: isDue ? [memoParcel(client.device.signing, kept.door.address, memo)] : [],
    notes: { reopened: own.id },
  };
}
