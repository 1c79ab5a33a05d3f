/** Messages, and shadow mode, which lives here on the other members' clients and never on the flagged phone. */
import { outgoingMessage, shadowDelays } from '../circle/signals.ts';
import { isLive } from '../circle/state.ts';
import { signStatement, type Statement } from '../statement/statement.ts';
import type { Client } from './client.ts';
import { statementParcels } from './parcels.ts';
import { headerFor, publish, stampNow } from './publish.ts';
import type { Replica } from './replica.ts';
import type { CircleNotes } from './store.ts';

export interface Message {
  id: string;
  /** Null for the owner. */
  by: string | null;
  text: string;
  /** The phone sent it while it was flagged. */
  unverified: boolean;
  /** How many members' devices have said that they have it, and that it was read. */
  delivered: number;
  read: number;
}

/** @throws `relay-unreachable` or `clock-differs`. */
export async function say(client: Client, circle: string, text: string): Promise<Statement> {
  const header = headerFor(client, client.replica(circle), client.replica(circle).truth, 'message', []);
  const message = await stampNow(
    client,
    signStatement(client.device.signing, header, { kind: 'message', text }),
  );
  client.commit(() => {
    const replica = client.replica(circle);
    const { level = 'normal' } = replica.truth.circle ?? {};
    client.post(publish(client, replica, message));
    if (outgoingMessage(level) === 'hold')
      replica.note({ heldBack: [...replica.notes.heldBack, message.id] });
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
  const receipts = (id: string, state: string): number =>
    signals.filter(
      ({ body }) => body.kind === 'message-receipt' && body.message === id && body.state === state,
    ).length;

  return [...signals]
    .sort((a, b) => a.time - b.time)
    .flatMap(({ id, body, time }) => {
      if (body.kind !== 'message') return [];
      const unverified = body.by === null && wasFlagged(time);
      return {
        id,
        by: body.by,
        text: body.text,
        unverified,
        delivered: receipts(id, 'delivered'),
        read: receipts(id, 'read'),
      };
    });
}

const chance = (): number => (crypto.getRandomValues(new Uint32Array(1))[0] ?? 0) / 2 ** 32;

/** "Delivered" takes as long either way. Only a flagged phone is told "read" without anyone reading. */
export function scheduleReceipts(client: Client, replica: Replica, message: Statement): void {
  if (message.body.by !== null || replica.notes.role !== 'member') return;
  const delays = shadowDelays(chance);
  const states =
    replica.truth.circle?.level === 'flagged' ? (['delivered', 'read'] as const) : (['delivered'] as const);
  const due = states.map((state) => ({ message: message.id, state, at: client.time.now() + delays[state] }));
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
  const messages = replica.notes.heldBack.flatMap((id) => replica.get(id) ?? []);
  client.post(
    statementParcels(
      address,
      replica.id,
      messages.filter(({ body }) => body.device === address.key),
    ),
  );
  replica.note({ heldBack: [] });
}
