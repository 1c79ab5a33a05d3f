/** A client's side of the roster that the relay keeps. */
import { evidence, rosterRecord } from '../circles/audience.ts';
import { StewardError, unlessRefused } from '../errors.ts';
import { MAX_LISTED_IDS, shortId } from '../relay/packet.ts';
import type { Wire } from '../statement/schema.ts';
import { isKind, toWire, verifyNew, verifyStatement, type Statement } from '../statement/statement.ts';
import type { Client } from './client.ts';
import { isSignal, type CountedCircle, type Replica } from './replica.ts';

/** So many fit in a frame. */
export const MAX_GIVEN = 3000;

/** A member may know of a flag, of which the relay must not hear. The phone knows only of cases that are over. */
function recordOf({ notes }: Replica, { world, circle, statements }: CountedCircle): Statement[] {
  if (!circle) return [];
  const all = evidence(world, circle, statements);
  return notes.role === 'owner' ? all : rosterRecord(world, circle, all);
}

const latest = (statements: Statement[]): Wire[] => [...new Set(statements)].slice(-MAX_GIVEN).map(toWire);

/**
 * Has the relay keep a change, with all that it rests on, and returns the relay's word that it does.
 * @throws `relay-unreachable`, `not-allowed` or `too-large`.
 */
export async function keepChange(client: Client, replica: Replica, change: Statement): Promise<Statement> {
  if (!client.link.isRevised) throw new StewardError('relay-unreachable');
  const { by } = change.body;
  const { truth } = replica;
  // Someone who withdraws an acceptance is in no record yet.
  const signers = truth.statements.filter(
    ({ id, body }) =>
      by !== null &&
      (id === by ||
        (body.kind === 'accept' && body.by === by) ||
        (truth.world.organisations.has(by) && body.circle === by)),
  );
  const record = recordOf(replica, replica.supposing(change, truth)).filter(({ sig }) => sig !== '');
  const params = {
    circle: replica.id,
    change: change.id,
    statements: latest([...record, ...signers, change]),
  };
  const { kept } = await client.link.session.call('keep-roster', params);
  const word = kept && (await verifyStatement(kept, client.relay.key));
  const isGenuine =
    word && isKind(word, 'kept') && word.body.signer === client.relay.key && word.body.change === change.id;
  if (!isGenuine) throw new StewardError('relay-unreachable');
  return word;
}

/** Members' changes that wait for the relay's word. Whoever holds one takes it there, since a member on release 0.2 does not. */
export function unkeptIn({ truth: { world, statements }, notes, id: circle }: Replica): Statement[] {
  return statements.filter(
    (one) =>
      world.outcomes.get(one.id) === 'unkept' &&
      one.circle === circle &&
      one.body.by !== null &&
      !notes.unkeepable?.includes(one.id),
  );
}

export async function handIn(client: Client, id: string): Promise<void> {
  for (const change of unkeptIn(client.replica(id))) {
    const word = await unlessRefused(keepChange(client, client.replica(id), change));
    client.commit(() => {
      const replica = client.replica(id);
      replica.add(word ? [word] : []);
      // Tried again tomorrow, if it still waits then.
      replica.note({ unkeepable: [...(replica.notes.unkeepable ?? []), change.id] });
      client.changed(replica);
    });
  }
}

/** For a relay that has lost it. */
export async function giveRoster(client: Client, id: string): Promise<void> {
  const statements = latest(recordOf(client.replica(id), client.replica(id).truth));
  await unlessRefused(client.link.session.call('keep-roster', { circle: id, change: null, statements }));
  client.commit(() => client.replica(id).note({ giveRoster: false }));
}

/**
 * Takes in what the relay holds of a circle, less the statements in `held`, and returns it. `confirmed` is whether the
 * relay counts this member as confirmed. `alongside` runs in the same transaction.
 */
export async function readFromRelay(
  client: Client,
  id: string,
  held: readonly string[],
  alongside?: (replica: Replica) => void,
): Promise<{ statements: Statement[]; confirmed: boolean }> {
  const { session, isRevised } = client.link;
  const { statements, confirmed } = isRevised
    ? await session.call('read-roster', { circle: id, held: held.slice(-MAX_LISTED_IDS).map(shortId) })
    : { ...(await session.call('read-evidence', { circle: id })), confirmed: false };
  const verified = await verifyNew(statements, client.relay.key, () => undefined);
  client.commit(() => {
    const replica = client.replica(id);
    replica.note({ readRoster: false });
    if (replica.add(verified.filter((one) => !isSignal(one))).length > 0) client.changed(replica);
    alongside?.(replica);
  });
  return { statements: verified, confirmed };
}
