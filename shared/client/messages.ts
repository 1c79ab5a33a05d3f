/** Messages, and shadow mode, which lives here on the other members' clients and never on the flagged phone. */
import { outgoingMessage, shadowDelays } from '../circles/signals.ts';
import { isLive, type Circle } from '../circles/state.ts';
import { signStatement, type Statement } from '../statement/statement.ts';
import { HOUR, type Time } from '../time.ts';
import type { Client } from './client.ts';
import { statementParcels } from './parcels.ts';
import { headerFor, publish, stampNow } from './publish.ts';
import { mayRead } from './readers.ts';
import type { Replica } from './replica.ts';
import type { CircleNotes } from './store.ts';

export interface Message {
  id: string;
  /** Null for the owner. */
  by: string | null;
  text: string;
  time: Time;
  /** The owner's request for help. It gets no receipt but a real one. */
  help: boolean;
  /** The phone sent it while it was flagged. */
  unverified: boolean;
  /** How many members' devices have said that they have it, and that it was read. */
  delivered: number;
  read: number;
}

/** `alongside` runs in the same transaction. @throws `relay-unreachable` or `clock-differs`. */
export async function say(
  client: Client,
  circle: string,
  text: string,
  kind: 'message' | 'help' = 'message',
  alongside?: () => void,
): Promise<Statement> {
  const header = headerFor(client, client.replica(circle), client.replica(circle).truth, kind, []);
  const message = await stampNow(client, signStatement(client.device.signing, header, { kind, text }));
  client.commit(() => {
    const replica = client.replica(circle);
    const { level = 'normal' } = replica.truth.circle ?? {};
    client.post(publish(client, replica, message));
    if (outgoingMessage(level) === 'hold')
      replica.note({ heldBack: [...replica.notes.heldBack, message.id] });
    alongside?.();
    client.changed(replica);
  });
  return message;
}

export function messagesIn(replica: Replica): Message[] {
  const { circle, signals } = replica.shown;
  const wasFlagged = (time: number): boolean =>
    circle?.events.findLast(
      (event) => event.time <= time && /^(?:flagged|unflagged|suspended|restored-.*)$/.test(event.type),
    )?.type === 'flagged';
  // By member, since an organisation's consoles each answer, and shadow mode may answer before a person does.
  const answered = new Map<string, Set<string | null>>();
  for (const { body } of signals) {
    if (body.kind !== 'message-receipt') continue;
    const name = `${body.message} ${body.state}`;
    answered.set(name, (answered.get(name) ?? new Set<string | null>()).add(body.by));
  }
  const receipts = (id: string, state: string): number => answered.get(`${id} ${state}`)?.size ?? 0;

  return [...signals]
    .sort((a, b) => a.time - b.time)
    .flatMap(({ id, body, time }) => {
      if (body.kind !== 'message' && body.kind !== 'help') return [];
      const unverified = body.by === null && wasFlagged(time);
      return {
        id,
        by: body.by,
        text: body.text,
        time,
        help: body.kind === 'help',
        unverified,
        delivered: receipts(id, 'delivered'),
        read: receipts(id, 'read'),
      };
    });
}

/** A phone is flagged some time after it is taken. */
const DOUBT_BEFORE_A_FLAG = HOUR;

export function isUnverified(circle: Circle | undefined, { unverified, by, time }: Message): boolean {
  if (unverified || by !== null || !circle || circle.level === 'normal') return unverified;
  const flaggedAt = circle.events.findLast(({ type }) => type === 'flagged' || type === 'undone')?.time;
  return time >= (flaggedAt ?? circle.levelSince ?? 0) - DOUBT_BEFORE_A_FLAG;
}

const chance = (): number => (crypto.getRandomValues(new Uint32Array(1))[0] ?? 0) / 2 ** 32;

/** "Delivered" takes as long either way. Only a flagged phone is told "read" without anyone reading. */
export function scheduleReceipts(client: Client, replica: Replica, message: Statement): void {
  if (message.body.by !== null || replica.notes.role !== 'member' || !mayRead(client, replica)) return;
  const delays = shadowDelays(chance);
  const states =
    replica.truth.circle?.level === 'flagged' ? (['delivered', 'read'] as const) : (['delivered'] as const);
  const due = states.map((state) => ({ message: message.id, state, at: client.time.now() + delays[state] }));
  replica.note({ receiptsDue: [...replica.notes.receiptsDue, ...due] });
}

/** A person has read these. Only the circle's phone is told, and once. Call it inside `commit`. */
export function markRead(client: Client, replica: Replica, ids: readonly string[]): void {
  const told = new Set([
    ...replica.notes.receiptsDue.flatMap(({ message, state }) => (state === 'read' ? [message] : [])),
    ...replica.truth.signals.flatMap(({ body }) =>
      body.kind === 'message-receipt' && body.state === 'read' && body.by === client.identity
        ? [body.message]
        : [],
    ),
  ]);
  const due = ids
    .filter((id) => replica.get(id)?.body.by === null && !told.has(id))
    .map((message) => ({ message, state: 'read' as const, at: client.time.now() }));
  replica.note({ receiptsDue: [...replica.notes.receiptsDue, ...due] });
}

export function dueReceipts(client: Client, replica: Replica): CircleNotes['receiptsDue'] {
  return replica.notes.receiptsDue.filter(({ at }) => at <= client.time.now());
}

export async function sendDueReceipts(client: Client, circle: string): Promise<void> {
  for (const { message, state } of dueReceipts(client, client.replica(circle))) {
    const header = headerFor(
      client,
      client.replica(circle),
      client.replica(circle).truth,
      'message-receipt',
      [],
    );
    const content = { kind: 'message-receipt', message, state } as const;
    const receipt = await stampNow(client, signStatement(client.device.signing, header, content));
    client.commit(() => {
      const replica = client.replica(circle);
      client.post(publish(client, replica, receipt));
      const rest = replica.notes.receiptsDue.filter((one) => one.message !== message || one.state !== state);
      replica.note({ receiptsDue: rest });
    });
  }
}

/** Once the flag lifts, sends the phone what was held back. A new phone gets no past messages. */
export function releaseHeldBack(client: Client, replica: Replica): void {
  const { circle } = replica.truth;
  if (
    replica.notes.heldBack.length === 0 ||
    !circle ||
    !isLive(circle) ||
    outgoingMessage(circle.level) === 'hold'
  )
    return;
  const { address } = circle.phone;
  const messages = replica.notes.heldBack
    .flatMap((id) => replica.get(id) ?? [])
    .filter(({ body }) => body.device === address.key);
  client.post(statementParcels(address, replica.id, messages));
  replica.note({ heldBack: [] });
}
