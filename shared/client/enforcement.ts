/** A client's part in having the relay refuse a phone, and in keeping the relay from refusing the wrong one. */
import { evidence } from '../circle/audience.ts';
import { evaluate } from '../circle/evaluate.ts';
import type { Circle } from '../circle/state.ts';
import { errorCode } from '../errors.ts';
import { MAX_EVIDENCE } from '../relay/protocol.ts';
import { toWire, verifyNew } from '../statement/statement.ts';
import type { Client } from './client.ts';
import type { Replica } from './replica.ts';

const refusedIn = (circle: Circle | undefined): string[] => [...(circle?.refused.keys() ?? [])].sort();
const same = (a: readonly string[], b: readonly string[] | null): boolean => a.join() === b?.join();

function ownRosterChanges(client: Client, replica: Replica): string[] {
  return replica.truth.statements
    .filter(
      ({ body }) => (body.kind === 'admit' || body.kind === 'remove') && body.signer === client.address.key,
    )
    .map(({ id }) => id);
}

export function owesRelay(client: Client, replica: Replica): boolean {
  const { role, reported, registered } = replica.notes;
  if (role === 'owner') return ownRosterChanges(client, replica).length !== registered;
  return role === 'member' && !same(refusedIn(replica.truth.circle), reported);
}

/** The relay may count differently in a new session, or with other issuers pinned. */
export function askAgainIfUnconfirmed(client: Client): void {
  const unconfirmed = client.replicas().filter(({ notes }) => {
    return notes.role === 'member' && notes.reported !== null && !same(notes.relayRefuses, notes.reported);
  });
  if (unconfirmed.length === 0) return;
  client.commit(() => {
    for (const replica of unconfirmed) {
      replica.note({ reported: null });
      client.changed(replica);
    }
  });
}

/** So that former members cannot show the relay a roster from before their removal. */
async function registerRoster(client: Client, id: string): Promise<void> {
  const ids = ownRosterChanges(client, client.replica(id));
  await client.link.session.call('register-roster', { ids: ids.slice(-1000) });
  client.commit(() => {
    client.replica(id).note({ registered: ids.length });
  });
}

/**
 * The relay has counted something that this client has not. Reads its evidence, and returns whether that does
 * reach a level: a relay must not be able to draw out a circle's votes just by asking.
 */
async function relayHasGrounds(client: Client, id: string): Promise<boolean> {
  const { statements } = await client.link.session.call('read-evidence', { circle: id });
  const verified = await verifyNew(statements, client.relay.key, () => undefined);
  client.commit(() => {
    const replica = client.replica(id);
    if (replica.add(verified).length > 0) client.changed(replica);
  });
  return refusedIn(evaluate(verified, client.pins(), client.time.now()).circles.get(id)).length > 0;
}

async function exchangeEvidence(
  client: Client,
  id: string,
): Promise<{ reported: string[]; relayRefuses: string[] }> {
  const { notes, truth } = client.replica(id);
  const unchanged = { reported: refusedIn(truth.circle), relayRefuses: notes.relayRefuses };
  if (notes.reported === null) {
    if (same(unchanged.reported, notes.relayRefuses)) return unchanged;
    const everCutOff = truth.circle?.events.some(
      ({ type }) => type === 'suspended' || type === 'restored-new-phone',
    );
    if (!(await relayHasGrounds(client, id)) && !everCutOff) return unchanged;
  }
  const { world, circle, statements } = client.replica(id).truth;
  if (!circle) return unchanged;
  const wires = evidence(world, circle, statements).slice(0, MAX_EVIDENCE).map(toWire);
  const { refused } = await client.link.session.call('give-evidence', { circle: id, statements: wires });
  return { reported: refusedIn(circle), relayRefuses: refused };
}

export async function tellRelay(client: Client, id: string): Promise<void> {
  if (client.replica(id).notes.role === 'owner') return registerRoster(client, id);
  const notes = await exchangeEvidence(client, id).catch((error: unknown) => {
    // A refusal is an answer, and the screens show that the relay has not confirmed. Anything else is tried again.
    if (!['not-allowed', 'too-large', 'bad-input'].includes(errorCode(error))) throw error;
    return { reported: refusedIn(client.replica(id).truth.circle) };
  });
  client.commit(() => {
    client.replica(id).note(notes);
  });
}
