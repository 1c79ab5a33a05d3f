/** What a client does with the packets that arrive. */
import { memberDevices } from '../circles/audience.ts';
import { evaluate } from '../circles/evaluate.ts';
import { beaconPhone, beaconSource, isGenuine } from '../circles/signals.ts';
import type { Seat } from '../circles/state.ts';
import { devicesOf, members, speaksFor } from '../circles/weights.ts';
import type { Arrival } from '../relay/assembler.ts';
import { shortId } from '../relay/packet.ts';
import type { Kind, Wire } from '../statement/schema.ts';
import { verifyNew, type Statement } from '../statement/statement.ts';
import type { Client } from './client.ts';
import { takeRecount } from './enforcement.ts';
import { answer, askFor } from './exchange.ts';
import { takeInvitation } from './invitations.ts';
import { isDoorLockout, takeKeep } from './keeping.ts';
import { readMemo, type Memo } from './memo.ts';
import { scheduleReceipts } from './messages.ts';
import { takeOutline } from './outlines.ts';
import { statementParcels } from './parcels.ts';
import { mayHold, otherPeers, peerWithKey } from './peers.ts';
import { takeReading } from './readers.ts';
import { isSignal, type Replica } from './replica.ts';

interface Checked {
  statements: Statement[];
  memo?: Memo | null;
}

/** Signed by someone who may know only one member's address, or may not know who is confirmed. */
const PASSED_ON: readonly Kind[] = ['request', 'attest', 'halt', 'phrase-cancel', 'concern', 'clear'];

/**
 * A phone that is locked or cut off does not know who has joined since, nor who has changed devices, and one that is
 * asking knows only some. Those it reached pass it on.
 */
function passOnBeacon(client: Client, replica: Replica, beacon: Statement): void {
  const { world, circle } = replica.truth;
  if (!circle || !beaconSource(circle, beacon)) return;
  if (!memberDevices(world, circle).some(({ key }) => key === client.address.key)) return;
  const phone = beaconPhone(circle, beacon);
  // An undone phone may have removed members who are now back.
  const mayKnow = (seat: Seat): boolean =>
    phone !== undefined && !circle.undone.includes(phone) && seat.admittedBy === phone.address.key;
  const missed = members(circle).flatMap((seat) => {
    const known = mayKnow(seat) ? replica.get(seat.acceptance)?.body.signer : undefined;
    return devicesOf(world, seat.member).filter(({ key }) => key !== known && key !== client.address.key);
  });
  client.post(missed.flatMap((address) => statementParcels(address, replica.id, [beacon])));
}

function passOn(client: Client, replica: Replica, statement: Statement): void {
  const { truth } = replica;
  const { kind, signer } = statement.body;
  if (kind === 'beacon' || kind === 'erased') passOnBeacon(client, replica, statement);
  if (!PASSED_ON.includes(kind) || truth.world.outcomes.get(statement.id) === 'stranger') return;
  const peers = otherPeers(client, replica).filter(
    (peer) => peer.address.key !== signer && mayHold(peer, truth, [statement]).length > 0,
  );
  client.post(peers.flatMap(({ address }) => statementParcels(address, replica.id, [statement])));
}

function takeSignals(replica: Replica, signals: Statement[]): Statement[] {
  if (signals.length === 0) return [];
  const { world, circle } = replica.truth;
  // A beacon may come from a phone whose enrolment is still on its way, so it is kept and judged when shown.
  const wanted = (signal: Statement): boolean =>
    signal.body.kind === 'beacon' ||
    (circle !== undefined && (isGenuine(world, circle, signal) || isDoorLockout(replica, circle, signal)));
  return replica.add(signals.filter((signal) => signal.body.kind !== 'signpost' && wanted(signal)));
}

function takeStatements(
  client: Client,
  replica: Replica,
  from: string,
  all: Statement[],
  pass: boolean,
): void {
  const added = [
    ...replica.add(all.filter((one) => !isSignal(one))),
    ...takeSignals(replica, all.filter(isSignal)),
  ];
  if (added.length === 0) return;

  for (const statement of added) {
    if (pass) passOn(client, replica, statement);
    if (statement.body.kind === 'message') scheduleReceipts(client, replica, statement);
  }
  const links = added.flatMap(({ body }) => body.after).filter((id) => !replica.get(id));
  const sender = links.length > 0 && replica.notes.role === 'member' && peerWithKey(client, replica, from);
  if (sender) client.post(askFor(replica, sender.address, links.map(shortId)));
  // A backlog is mostly chat, from which nothing urgent follows.
  const isChat = added.every(({ body }) => body.kind === 'message' || body.kind === 'message-receipt');
  if (isChat && client.link.isCatchingUp) client.changedQuietly(replica);
  else client.changed(replica);
}

/** An organisation's key log is taken from its own consoles, as the log itself shows them. */
function takeKeyLog(client: Client, replica: Replica, from: string, statements: Statement[]): void {
  const log = statements.filter((one) => one.circle === replica.id && !isSignal(one));
  if (log.length === 0) return;
  const { time } = client;
  const after = evaluate([...replica.truth.statements, ...log], client.pins(), time.now(), time.latest());
  const isOurs = [replica.truth.world, after].some((world) => speaksFor(world, replica.id, from));
  if (isOurs && replica.add(log).length > 0) client.recountAll();
}

/** The relay refuses this console, and shows the key log that says why. */
export async function takeRevocation(client: Client, keyLog: Wire[]): Promise<void> {
  const own = client.find(client.identity ?? '');
  if (own?.notes.role !== 'self') return;
  const fresh = await verifyNew(keyLog, client.relay.key, (id) => own.get(id));
  const log = fresh.filter((one) => one.circle === own.id && !isSignal(one));
  if (log.length === 0) return;
  client.commit(() => {
    client.replica(own.id).add(log);
    client.recountAll();
  });
}

function take(client: Client, { from, packet }: Arrival, { statements, memo }: Checked): void {
  for (const alert of statements.filter(({ body }) => body.kind === 'duress'))
    client.listener.duress?.(alert);
  if (memo && ![takeOutline, takeInvitation, takeReading].some((takeMemo) => takeMemo(client, memo))) {
    takeKeep(client, memo);
    client.listener.memo?.(memo);
  }
  if (!packet || packet.type === 'memo') return;
  const replica = client.find(packet.circle);
  if (replica?.notes.role === 'self') takeKeyLog(client, replica, from, statements);
  if (!replica || replica.notes.role === 'self') return;

  if (packet.type === 'statements') {
    takeStatements(client, replica, from, statements, packet.pass);
  } else if (packet.type !== 'recount') {
    client.post(answer(client, replica, from, packet));
  } else if (from === client.relay.key && replica.notes.role === 'member') {
    takeRecount(client, replica, packet.refused);
  }
}

async function check(client: Client, { packet }: Arrival): Promise<Checked> {
  if (packet?.type === 'memo') return { statements: [], memo: await readMemo(packet, client.keys) };
  if (packet?.type !== 'statements') return { statements: [] };
  const replica = client.find(packet.circle);
  return { statements: await verifyNew(packet.statements, client.relay.key, (id) => replica?.get(id)) };
}

/** Checks every signature first, then stores the whole batch in one transaction. */
export async function receive(client: Client, arrivals: Arrival[]): Promise<void> {
  const checked = await Promise.all(arrivals.map((arrival) => check(client, arrival)));
  if (arrivals.every(({ packet }) => !packet)) return;
  client.commit(() => {
    arrivals.forEach((arrival, index) => {
      take(client, arrival, checked[index] ?? { statements: [] });
    });
  });
  await client.store.saved?.();
}
