/** What voters leave in the recovery key's mailbox, by which the phrase alone finds its circle. */
import type { EventType } from '../circles/events.ts';
import { rotatesAt } from '../circles/levels.ts';
import { undoable } from '../circles/phrase-powers.ts';
import type { Circle } from '../circles/state.ts';
import { MAX_LINKS } from '../statement/schema.ts';
import { signStatement } from '../statement/statement.ts';
import type { Client } from './client.ts';
import { statementParcels } from './parcels.ts';
import type { Replica } from './replica.ts';
import type { FollowUp } from './store.ts';

const DONE_BY_PHRASE: readonly EventType[] = ['halted', 'undone', 'phrase-cancelled'];

/** The way to this voter, anything that the phrase could still stop, and in `after` what it has stopped. */
function pointTheWay(client: Client, { notes }: Replica, circle: Circle): FollowUp {
  const { id, recovery, events } = circle;
  const content = {
    kind: 'signpost',
    address: client.address,
    rotatesAt: rotatesAt(circle),
    undoUntil: undoable(circle, client.time.now())?.undoUntil ?? null,
  } as const;
  const after = events
    .filter(({ type }) => DONE_BY_PHRASE.includes(type))
    .map(({ cause }) => cause)
    .slice(-MAX_LINKS);
  const label = JSON.stringify([recovery?.key, content, ...after]);
  if (!recovery || label === notes.signpost) return { parcels: [], notes: { signpost: label } };
  const statement = signStatement(client.device.signing, { circle: id, at: client.clock(), after }, content);
  return { parcels: statementParcels(recovery, id, [statement]), notes: { signpost: label } };
}

/** A dead card's signposts stay where they are, so its holder has to be told. */
function markDeadCards(client: Client, { notes }: Replica, circle: Circle): FollowUp {
  const dead = circle.formerRecoveries.filter(({ address }) => address.key !== circle.recovery?.key);
  // They are left again whenever the signpost is forgotten, since a relay keeps nothing for ever.
  const marked = notes.signpost === null ? [] : (notes.cardsReplaced ?? []);
  const parcels = dead
    .filter(({ address }) => !marked.includes(address.key))
    .flatMap(({ address, until }) => {
      const header = { circle: circle.id, at: client.clock() };
      const notice = signStatement(client.device.signing, header, { kind: 'card-replaced', since: until });
      return statementParcels(address, circle.id, [notice]);
    });
  return { parcels, notes: { cardsReplaced: dead.map(({ address }) => address.key) } };
}

/** The phone points no way. It marks dead cards too, since the success that spent one may have ended every member's vote. */
export function signpost(client: Client, replica: Replica, circle: Circle): FollowUp {
  const way =
    replica.notes.role === 'member'
      ? pointTheWay(client, replica, circle)
      : { parcels: [], notes: { signpost: 'none' } };
  const dead = markDeadCards(client, replica, circle);
  return { parcels: [...way.parcels, ...dead.parcels], notes: { ...way.notes, ...dead.notes } };
}
