/** A client's part in having the relay refuse a phone or a console, and in keeping the relay from refusing the wrong one. */
import { evidence, settledAt } from '../circles/audience.ts';
import { evaluate } from '../circles/evaluate.ts';
import { hasMoved, isLive, type Circle } from '../circles/state.ts';
import { unlessRefused } from '../errors.ts';
import { KINDS } from '../statement/kinds.ts';
import type { Kind } from '../statement/schema.ts';
import { signStatement, toWire, type Statement } from '../statement/statement.ts';
import { DAY, within } from '../time.ts';
import type { Client } from './client.ts';
import { MAX_GIVEN, readFromRelay } from './kept-roster.ts';
import { knowsItIsConfirmed } from './peers.ts';
import type { Replica } from './replica.ts';
import type { CircleNotes } from './store.ts';

/** What a console has signed that shows whose it is, and nothing of a case. */
const HARMLESS: readonly Kind[] = ['accept', 'message-receipt'];

const refusedIn = (circle: Circle | undefined): string[] => [...(circle?.refused.keys() ?? [])].sort();
const same = (a: readonly string[], b: readonly string[] | null): boolean => a.join() === b?.join();

function ownRosterChanges(client: Client, replica: Replica): string[] {
  return replica.truth.statements
    .filter(
      ({ body }) => (body.kind === 'admit' || body.kind === 'remove') && body.signer === client.address.key,
    )
    .map(({ id }) => id);
}

export function owesRegistration(client: Client, replica: Replica): boolean {
  const { notes, truth } = replica;
  if (notes.role !== 'owner' || !truth.circle || hasMoved(truth.circle)) return false;
  return ownRosterChanges(client, replica).length !== notes.registered;
}

/** Under rules 1, so that former members cannot show the relay a roster from before their removal. */
export async function registerRoster(client: Client, id: string): Promise<void> {
  const ids = ownRosterChanges(client, client.replica(id));
  await client.link.session.call('register-roster', { ids: ids.slice(-1000) });
  client.commit(() => {
    client.replica(id).note({ registered: ids.length });
  });
}

/** The relay is given each level that cuts the phone off, since a member who was told of none may have to ask it. */
function cutOffBy(circle: Circle | undefined): string | undefined {
  return circle && hasMoved(circle) && !isLive(circle) ? circle.levelCause : undefined;
}

export function owesEvidence(client: Client, replica: Replica): boolean {
  const { role, reported, reportedCause } = replica.notes;
  const { circle } = replica.truth;
  const isNews = !same(refusedIn(circle), reported) || (cutOffBy(circle) ?? reportedCause) !== reportedCause;
  return role === 'member' && isNews && knowsItIsConfirmed(client, replica);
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

/** The relay has a new verdict. A voter who disagrees will correct it. Call it inside `commit`. */
export function takeRecount(client: Client, replica: Replica, refused: string[]): void {
  const agrees = same(refusedIn(replica.truth.circle), refused);
  replica.note({ relayRefuses: refused, reported: agrees ? refused : null });
  client.changed(replica);
}

/** Whether the relay's own evidence reaches a level: it must not be able to draw out a circle's votes just by asking. */
async function relayHasGrounds(client: Client, id: string): Promise<boolean> {
  const { statements } = await readFromRelay(client, id, []);
  return refusedIn(evaluate(statements, client.pins(), client.time.now()).circles.get(id)).length > 0;
}

async function exchangeEvidence(
  client: Client,
  id: string,
): Promise<Pick<CircleNotes, 'reported' | 'relayRefuses'>> {
  const hasGrounds = client.replica(id).notes.reported === null && (await relayHasGrounds(client, id));
  const { world, circle, statements } = client.replica(id).truth;
  const wasCutOff = circle?.events.some(({ type }) => type === 'suspended' || type === 'restored-new-phone');
  // A flag is none of the relay's business, unless it is needed to correct the relay's count.
  if (!circle || (!hasGrounds && !wasCutOff && client.replica(id).notes.reported === null)) {
    return { reported: refusedIn(circle), relayRefuses: [] };
  }
  const isCorrection = hasGrounds || client.replica(id).notes.relayRefuses.includes(circle.phone.address.key);
  const isCase = ({ body }: Statement): boolean => KINDS[body.kind].class === 'case';
  const isPrivate = (one: Statement): boolean =>
    isLive(circle) && !isCorrection && one.circle === id && isCase(one) && one.time > settledAt(circle);
  const all = evidence(world, circle, statements).filter((one) => !isPrivate(one));
  // The case goes first, so that a thief cannot crowd it out with changes that the relay keeps anyway.
  const wires = [...all.filter(isCase), ...all.filter((one) => !isCase(one))].slice(0, MAX_GIVEN).map(toWire);
  const { refused } = await client.link.session.call('give-evidence', { circle: id, statements: wires });
  return { reported: refusedIn(circle), relayRefuses: refused };
}

export async function giveEvidence(client: Client, id: string): Promise<void> {
  const reportedCause = cutOffBy(client.replica(id).truth.circle);
  // A refusal is an answer, and the screens show that the relay has not confirmed. Anything else is tried again.
  const notes = (await unlessRefused(exchangeEvidence(client, id))) ?? {
    reported: refusedIn(client.replica(id).truth.circle),
  };
  client.commit(() => {
    client.replica(id).note({ ...notes, reportedCause });
    client.changed(client.replica(id));
  });
}

/** A console's word that it is this organisation's, without which the relay would not refuse it once it is revoked. */
export function declareOrganisation(client: Client, replica: Replica): void {
  const { key } = client.address;
  const { world, statements } = replica.truth;
  if (!world.organisations.get(replica.id)?.consoles.has(key)) return;
  if (statements.some(({ body }) => body.kind === 'serves' && body.signer === key)) return;
  const header = { circle: replica.id, by: replica.id, at: client.time.now() };
  replica.add([signStatement(client.device.signing, header, { kind: 'serves' })]);
}

export function owesKeyLog(client: Client, { id, notes, truth }: Replica): boolean {
  const isCertified = truth.world.organisations.get(id)?.consoles.has(client.address.key) ?? false;
  return notes.role === 'self' && isCertified && truth.statements.length !== notes.registered;
}

export async function giveKeyLog(client: Client, id: string): Promise<void> {
  const log = client.replica(id).truth.statements;
  const signed = client.replicas().flatMap(({ truth }) => [...truth.statements, ...truth.signals]);
  // A console that ran only release 0.2 never declared its organisation.
  const proofs = log.flatMap(({ body: revocation }) => {
    if (revocation.kind !== 'revoke-console') return [];
    return (
      signed.find(
        ({ body }) => body.signer === revocation.key && body.by === id && HARMLESS.includes(body.kind),
      ) ?? []
    );
  });
  const statements = [...log.filter(({ body }) => body.kind !== 'badge'), ...proofs]
    .slice(-MAX_GIVEN)
    .map(toWire);
  const answer = await unlessRefused(
    client.link.session.call('give-key-log', { organisation: id, statements }),
  );
  client.commit(() => {
    client.replica(id).note({ registered: log.length, relayRefuses: answer?.refused ?? [] });
    client.changed(client.replica(id));
  });
}

/** The consoles that were revoked lately, and that the relay has not said it refuses. */
export function unrefusedKeys(client: Client): string[] {
  const { notes, truth } = client.replica(client.identity ?? '');
  return truth.statements
    .filter(
      ({ id, time }) =>
        truth.world.outcomes.get(id) === 'counted' && within(time, 30 * DAY, client.time.now()),
    )
    .flatMap(({ body }) =>
      body.kind === 'revoke-console' && !notes.relayRefuses.includes(body.key) ? [body.key] : [],
    );
}
