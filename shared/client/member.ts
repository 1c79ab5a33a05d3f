/** What a member does in someone else's circle. */
import { invitationHash } from '../circles/roster.ts';
import type { Circle, Outcome } from '../circles/state.ts';
import { isMember, seatOf } from '../circles/weights.ts';
import { StewardError } from '../errors.ts';
import { addressOf, type Device } from '../identity/address.ts';
import type { SigningKey } from '../crypto/keys.ts';
import type { Content, Factor } from '../statement/schema.ts';
import { compose, signStatement, trusted, type Statement } from '../statement/statement.ts';
import type { Time } from '../time.ts';
import type { Client } from './client.ts';
import { credentials } from './follow-up.ts';
import { asCover, statementParcels } from './parcels.ts';
import { knowsItIsConfirmed } from './peers.ts';
import { headerFor, stampNow } from './publish.ts';
import type { CountedCircle, Replica } from './replica.ts';
import { invitationToken, type Invitation, type Ticket } from './tokens.ts';

/** What a member can sign. The client adds the era to a vote. */
export type MemberAct =
  | { kind: 'concern' | 'clear' }
  | { kind: 'rotate'; confirmed: true }
  | Content<'vouch' | 'object' | 'welcome' | 'leave' | 'confirmed-in-person'>;

/** An organisation's first record, whose id is the organisation's. */
export function foundOrganisation(key: SigningKey, console: Device, at: Time): Statement {
  return signStatement(key, { circle: null, at }, { kind: 'organisation', console: addressOf(console) });
}

/** Someone whom a recovery or an undo put out is not told so, and must be able to accept a new invitation. */
function isSeatCurrent(
  client: Client,
  replica: Replica,
  circle: Circle,
  { phone, secret }: Invitation,
): boolean {
  const isSamePhone = phone.key === circle.phone.address.key;
  return (
    (isSamePhone && knowsItIsConfirmed(client, replica)) || circle.invitations.has(invitationHash(secret))
  );
}

/** @throws `invitation-unreadable`, `invitation-expired`, `invitation-other-relay` or `already-member`. */
export function checkInvitation(client: Client, text: string): Invitation {
  const invitation = invitationToken.read(text);
  if (invitation.relay.key !== client.relay.key) throw new StewardError('invitation-other-relay');
  if (invitation.expires <= client.time.now()) throw new StewardError('invitation-expired');
  const known = client.find(invitation.circle);
  const isSeatedIn = ({ circle }: CountedCircle): boolean => {
    const seat = circle && seatOf(circle, client.identity ?? '');
    return Boolean(
      known && circle && seat && isMember(seat) && isSeatCurrent(client, known, circle, invitation),
    );
  };
  // A suspension that was only pretended can hide a real removal.
  const isSeated = known !== undefined && [known.shown, known.truth].every(isSeatedIn);
  if (isSeated || (known && known.notes.role !== 'member')) throw new StewardError('already-member');
  return invitation;
}

/**
 * Accepts an invitation, and returns the acceptance, which the owner has yet to confirm. `alongside` runs in the
 * same transaction.
 * @throws as `checkInvitation` does, `relay-unreachable` or `clock-differs`.
 */
export async function join(
  client: Client,
  text: string,
  as: { name: string; factors: Factor[]; duress?: boolean },
  alongside?: (invitation: Invitation, statements: Statement[]) => void,
): Promise<Statement> {
  const invitation = checkInvitation(client, text);
  const { circle, phone, secret } = invitation;
  const header = { circle, by: client.identity, device: phone.key, at: client.clock(), factors: as.factors };
  const { signing } = client.device;
  const acceptance = await stampNow(client, signStatement(signing, header, { kind: 'accept', secret }));
  const named = signStatement(
    signing,
    { ...header, after: [acceptance.id] },
    { kind: 'name', name: as.name },
  );
  const signed = [acceptance, await stampNow(client, named)];
  const statements = [...credentials(client), ...signed];

  client.commit(() => {
    const replica = client.track(circle, 'member');
    if (replica.notes.invitation === text) replica.note({ cameBack: acceptance.id });
    replica.note({ joining: { name: invitation.name, phone, acceptance: acceptance.id }, invitation: null });
    replica.add(signed, as.duress);
    replica.add(statements);
    const parcels = statementParcels(phone, circle, statements);
    client.post(as.duress ? parcels.map(asCover) : parcels);
    alongside?.(invitation, statements);
    client.changed(replica);
  });
  return acceptance;
}

function contentOf(act: MemberAct, circle: Circle | undefined, id: string): Content {
  const era = circle?.era ?? id;
  switch (act.kind) {
    case 'concern':
    case 'clear':
      return { kind: act.kind, era };
    case 'rotate':
      return { ...act, era };
    default:
      return act;
  }
}

/**
 * Signs, and saves the signature for the outbox. It does not ask the rules: `suppose` does that.
 * `alongside` runs in the same transaction.
 */
export function sign(
  client: Client,
  circle: string,
  act: MemberAct,
  how: { factors: Factor[]; duress: boolean },
  alongside?: () => void,
): Statement {
  const replica = client.replica(circle);
  const count = how.duress ? replica.pretended : replica.truth;
  const header = headerFor(client, replica, count, act.kind, how.factors);
  const statement = signStatement(client.device.signing, header, contentOf(act, count.circle, circle));
  client.commit(() => {
    client.store.putSigning({ statement, duress: how.duress, state: 'saved', recipients: [] });
    alongside?.();
  });
  return statement;
}

/** What the circle would be if the member signed this now. */
export function suppose(
  client: Client,
  replica: Replica,
  shown: CountedCircle,
  act: MemberAct,
): CountedCircle & { outcome: Outcome } {
  const { key } = client.address;
  const body = compose(
    key,
    headerFor(client, replica, shown, act.kind, ['pin']),
    contentOf(act, shown.circle, replica.id),
  );
  // The relay would date it after all that has counted, even if this device's clock is a little behind.
  const time = shown.statements
    .filter(
      ({ id, body, receipt }) =>
        (receipt !== null || body.kind === 'kept') && shown.world.outcomes.get(id) === 'counted',
    )
    .reduce((latest, one) => Math.max(latest, one.time + 1), client.time.now());
  const statement = trusted({
    body,
    sig: '',
    receipt: { v: 1, relay: client.relay.key, time, session: key, sig: '' },
  });
  const count = replica.supposing(statement, shown);
  return { ...count, outcome: count.world.outcomes.get(statement.id) ?? 'no-effect' };
}

/** Lets a new phone send its request through this member. */
export function ticketFor(client: Client, circle: string): Ticket {
  return { relay: client.relay, circle, to: [client.address] };
}
