/** Gives a newcomer, or a restored phone, the outline of the cases that it is not told of, and takes one in. */
import { z } from 'zod';
import { settledAt, type Peer } from '../circles/audience.ts';
import {
  isFinished,
  levelChangesBefore,
  levelChangeSchema,
  MAX_LEVEL_CHANGES,
  type LevelChange,
} from '../circles/outline.ts';
import { hasMoved } from '../circles/state.ts';
import { confirmedVoters, speaksFor } from '../circles/weights.ts';
import { hashSchema } from '../crypto/schemas.ts';
import type { Client } from './client.ts';
import { memoParcel, type Memo } from './memo.ts';
import { knowsItIsConfirmed, ownSeat } from './peers.ts';
import type { CountedCircle, Replica } from './replica.ts';
import type { Parcel } from './store.ts';

const outlineSchema = z.object({
  kind: z.literal('outline'),
  circle: hashSchema,
  changes: z.array(levelChangeSchema).max(MAX_LEVEL_CHANGES),
  /** The recipient's acceptance, if the sender counts them as confirmed. */
  confirmed: hashSchema.nullable(),
});
type OutlineMemo = z.infer<typeof outlineSchema>;

export function outlineFor(
  client: Client,
  replica: Replica,
  { address, seat }: Peer,
  count: CountedCircle = replica.truth,
): Parcel[] {
  const { circle } = count;
  const isOwner = replica.notes.role === 'owner';
  if (!circle || !hasMoved(circle) || seat?.confirmed?.how === 'rules-1') return [];
  if (seat ? !isOwner && !knowsItIsConfirmed(client, replica, count) : circle.restorations.length === 0)
    return [];
  const confirmed = isOwner ? null : seat?.confirmed;
  const memo: OutlineMemo = {
    kind: 'outline',
    circle: circle.id,
    changes: levelChangesBefore(circle, confirmed?.toldFrom ?? settledAt(circle) + 1).slice(
      -MAX_LEVEL_CHANGES,
    ),
    confirmed: confirmed && seat ? seat.acceptance : null,
  };
  return [memoParcel(client.device.signing, address, memo)];
}

function countWith(replica: Replica, changes: LevelChange[]): CountedCircle | null {
  const isHeld = JSON.stringify(changes) === JSON.stringify(replica.notes.outline?.changes ?? []);
  const count = isHeld ? replica.truth : replica.count(replica.truth.statements, changes);
  return count.circle && hasMoved(count.circle) && isFinished(count.circle, changes) ? count : null;
}

/** A restored phone takes an outline from someone who vouched for it, and after that only a fuller one. */
function takeAsOwner(client: Client, replica: Replica, signer: string, { changes }: OutlineMemo): void {
  const count = countWith(replica, changes);
  const request = count?.circle?.restorations.at(-1);
  if (!count || request?.phone.address.key !== client.address.key) return;
  const { outline } = replica.notes;
  if (request.id === outline?.of && changes.length <= outline.changes.length) return;
  if (request.restoredAt < (count.circle?.movedAt ?? 0)) return;
  if (changes.some(({ time }) => time > request.restoredAt)) return;
  if (![...request.vouches.keys()].some((member) => speaksFor(count.world, member, signer))) return;
  replica.note({ outline: { of: request.id, changes } });
  client.changed(replica);
}

/**
 * The first outline, which may be the phone's, fixes all that was settled before this member's admission. A thief who
 * holds that phone later must not be able to redraw it. Confirmed voters can then add only flags that came after.
 * The restored phone can show a member who was never told of the case that its success put them out.
 */
function takeAsMember(client: Client, replica: Replica, signer: string, memo: OutlineMemo): void {
  const offered = countWith(replica, memo.changes);
  const seat = offered && ownSeat(client, offered);
  if (!offered?.circle || !seat || seat.confirmed?.how === 'rules-1') return;
  const { world, circle } = offered;
  const isVoters = confirmedVoters(circle, client.time.now()).some(
    (one) => one !== seat && speaksFor(world, one.member, signer),
  );
  const isPutOut = seat.gone === 'put-out' && signer === circle.phone.address.key;
  if (isPutOut && !knowsItIsConfirmed(client, replica)) {
    replica.note({ outline: { of: seat.acceptance, changes: memo.changes } });
    client.changed(replica);
    return;
  }
  const limit = seat.confirmed?.toldFrom ?? seat.joinedAt;
  if (memo.changes.some(({ time }) => time > limit)) return;

  const { outline } = replica.notes;
  if (outline?.of !== seat.acceptance) {
    if (!isVoters && signer !== circle.phone.address.key) return;
    replica.note({ outline: { of: seat.acceptance, changes: memo.changes } });
  } else if (isVoters) {
    const fixedUntil =
      circle.restorations.findLast(({ restoredAt }) => restoredAt <= seat.joinedAt)?.restoredAt ?? 0;
    const last = Math.max(fixedUntil, ...outline.changes.map(({ time }) => time));
    const added = memo.changes.filter(({ time }) => time > last);
    const changes = [...outline.changes, ...added];
    if (added.length > 0 && countWith(replica, changes)) replica.note({ outline: { ...outline, changes } });
  }
  if (isVoters && memo.confirmed === seat.acceptance) replica.note({ confirmed: seat.acceptance });
  client.changed(replica);
}

/** Returns whether the memo was an outline. Call it inside `commit`. */
export function takeOutline(client: Client, { signer, body }: Memo): boolean {
  const memo = outlineSchema.safeParse(body).data;
  const replica = memo && client.find(memo.circle);
  if (memo && replica?.notes.role === 'owner') takeAsOwner(client, replica, signer, memo);
  if (memo && replica?.notes.role === 'member') takeAsMember(client, replica, signer, memo);
  return memo !== undefined;
}
