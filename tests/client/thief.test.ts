// A thief with the phone, its PIN and a client of his own making, against real clients and a real relay.
import { expect, test } from 'vitest';
import { members } from '../../shared/circles/weights.ts';
import { keepChange } from '../../shared/client/kept-roster.ts';
import { sign } from '../../shared/client/member.ts';
import { newsIn, visibleEvents } from '../../shared/client/member-news.ts';
import { membershipIn, unconfirmedUntil } from '../../shared/client/member-options.ts';
import { messagesIn, say } from '../../shared/client/messages.ts';
import { headerFor, stampNow } from '../../shared/client/publish.ts';
import { admit } from '../../shared/drill/backstory.ts';
import { KINDS } from '../../shared/statement/kinds.ts';
import { signStatement, toWire } from '../../shared/statement/statement.ts';
import { DAY, HOUR } from '../../shared/time.ts';
import { startWorld } from '../relay/session.ts';

async function stolen(...names) {
  const world = await startWorld();
  const { resident, members: friends } = await world.circle('Maya', 'Sister', 'Friend', ...names);
  const { cast } = world;
  const sight = ({ client }) => ({
    client,
    replica: client.replica(resident.id),
    count: client.replica(resident.id).truth,
  });
  return {
    world,
    resident,
    friends,
    sight,
    async add(name) {
      const actor = typeof name === 'string' ? cast.person(name) : name;
      await admit(cast, resident, actor, await resident.current.invite());
      await cast.settle();
      return actor;
    },
    async suspend() {
      for (const one of friends.slice(0, 2)) await world.vote(one, resident, 'concern');
    },
    async restore(how = { device: 'new', phrase: false }, vouchers = friends.slice(0, 2)) {
      await resident.request(how);
      await cast.settle();
      const { id, phone } = [...resident.circle.requests.values()].at(-1);
      for (const one of vouchers)
        await world.vote(one, resident, {
          kind: 'vouch',
          request: id,
          key: phone.address.key,
          how: 'in-person',
        });
    },
    /** It has a receipt, and is sent to nobody. */
    dated({ client }, content) {
      const replica = client.replica(resident.id);
      const header = headerFor(client, replica, replica.truth, content.kind, ['pin']);
      return stampNow(client, signStatement(client.device.signing, header, content));
    },
    async deliver(...statements) {
      for (const { client } of friends) cast.bring(client.address, resident.id, statements, false);
      await cast.settle();
    },
  };
}

const caseHeldBy = ({ client }, { id }) =>
  client
    .replica(id)
    .truth.statements.filter(({ body }) => KINDS[body.kind].class === 'case')
    .map(({ body }) => body.kind);

test('a removal that is dated at the theft and delivered a month after the recovery changes nothing', async () => {
  const { world, resident, friends, dated, deliver, suspend, restore } = await stolen();
  const removal = await dated(resident.original, { kind: 'remove', member: friends[0].id });
  await world.pass(2 * DAY);
  await suspend();
  await restore();
  await world.pass(30 * DAY);
  await deliver(removal);

  for (const { client } of friends) {
    const { circle, world: counted } = client.replica(resident.id).truth;
    expect(counted.outcomes.get(removal.id)).toBe('unkept');
    expect(circle.phone.address.key).toBe(resident.phones[1].client.address.key);
  }
  expect(resident.phones.map(({ client }) => client.link.isOpen)).toEqual([false, true]);
});

test('nor does a voucher’s leaving, which counts from when it comes to light', async () => {
  const { world, resident, friends, dated, deliver, restore } = await stolen();
  const leaving = await dated(friends[1], { kind: 'leave' });
  await restore();
  await world.pass(30 * DAY);
  await deliver(leaving);
  const { circle } = friends[0].client.replica(resident.id).truth;
  expect(circle.earlier).toHaveLength(1);
  expect(circle.events.at(-1)).toMatchObject({ type: 'left', member: friends[1].id });
  expect(circle.events.at(-1).time).toBeGreaterThanOrEqual(world.time);
});

test('a change that he has kept and sends to nobody reaches the voters from the relay', async () => {
  const { world, resident, friends, dated, sight } = await stolen();
  const { client, replica } = resident.original;
  await keepChange(
    client,
    replica,
    await dated(resident.original, { kind: 'remove', member: friends[0].id }),
  );
  await world.cast.settle();
  expect(friends.map((one) => newsIn(sight(one)).at(-1).about)).toEqual(['removed-you', 'removed']);
});

test('the relay keeps no admission without its acceptance, no late change, and none from another key', async () => {
  const { world, resident, friends, dated } = await stolen();
  const phone = resident.original;
  const keep = ({ client }, change) =>
    client.link.session.call('keep-roster', {
      circle: resident.id,
      change: change.id,
      statements: [toWire(change)],
    });
  await expect(keep(phone, await dated(phone, { kind: 'admit', acceptance: resident.id }))).rejects.toThrow(
    'not-allowed',
  );
  const removal = await dated(phone, { kind: 'remove', member: friends[0].id });
  await expect(keep(friends[1], removal)).rejects.toThrow('not-allowed');
  await world.pass(HOUR);
  await expect(keep(phone, removal)).rejects.toThrow('not-allowed');
});

test('a plant is sent no vote, no held message and no request, and gets no beacon after the recovery', async () => {
  const { world, resident, friends, add, sight, suspend, restore } = await stolen();
  const plant = await add('Plant');
  await say(friends[0].client, resident.id, 'Before the flag');
  await world.vote(friends[0], resident, 'concern');
  await say(friends[0].client, resident.id, 'She is at the shelter');
  await suspend();
  await world.pass(9 * DAY);
  expect(unconfirmedUntil(sight(plant))).not.toBeNull();
  const { session } = plant.client.link;
  const { statements } = await session.call('read-roster', { circle: resident.id, held: [] });
  expect(statements.filter(({ body }) => KINDS[body.kind].class === 'case')).toEqual([]);
  await expect(session.call('give-evidence', { circle: resident.id, statements })).rejects.toThrow(
    'not-allowed',
  );

  await restore({ device: 'new', phrase: true }, [friends[0]]);
  const beacon = await resident.current.beacon(null);
  await world.cast.settle();
  const held = plant.client.replica(resident.id);
  expect(caseHeldBy(plant, resident)).toEqual([]);
  expect(messagesIn(held).map(({ text }) => text)).toEqual(['Before the flag']);
  expect([held.truth.circle.level, held.get(beacon.id)]).toEqual(['normal', undefined]);
  expect(members(resident.circle).map(({ member }) => member)).toEqual(friends.map(({ id }) => id));
});

test('a signpost that a plant leaves for the card brings him no request', async () => {
  const { world, resident, add, suspend } = await stolen();
  const plant = await add('Plant');
  await suspend();
  await world.pass(9 * DAY);
  const content = { kind: 'signpost', address: plant.client.address, rotatesAt: null, undoUntil: null };
  const signpost = signStatement(
    plant.client.device.signing,
    { circle: resident.id, at: world.time },
    content,
  );
  world.cast.bring(resident.circle.recovery, resident.id, [signpost], false);
  await world.cast.settle();
  await resident.request({ device: 'new', phrase: true });
  await world.cast.settle();
  expect([resident.circle.requests.size, caseHeldBy(plant, resident)]).toEqual([1, []]);
});

test('a flagged phone is sent nothing of the flag, and the relay has nothing to tell it', async () => {
  const { world, resident, friends } = await stolen();
  const { client, replica } = resident.original;
  const seen = async () => [
    replica.ids(),
    await client.link.session.call('read-roster', { circle: resident.id, held: [] }),
  ];
  const before = await seen();
  await world.vote(friends[0], resident, 'concern');
  await world.pass(2 * DAY);
  expect(await seen()).toEqual(before);
});

test('the same phone, once restored, knows that the plant is out and not who voted', async () => {
  const { world, resident, friends, add, suspend, restore } = await stolen();
  await add('Plant');
  await suspend();
  await world.pass(9 * DAY);
  await restore({ device: 'same', phrase: false });
  expect(members(resident.original.replica.truth.circle).map(({ member }) => member)).toEqual(
    friends.map(({ id }) => id),
  );
  expect(caseHeldBy(resident.original, resident).sort()).toEqual(['request', 'vouch', 'vouch']);
});

test('a later member counts as the others do, and is neither given nor shown the finished case', async () => {
  const { world, resident, friends, add, sight, suspend, restore } = await stolen();
  await add('Plant');
  await resident.original.remove(friends[0].id);
  await suspend();
  await world.pass(9 * DAY);
  // Her vouch counts only because the suspension kept her a voter.
  await restore({ device: 'new', phrase: true }, [friends[0]]);
  const cousin = await add('Cousin');
  expect(membershipIn(sight(cousin))).toBe('member');
  await world.pass(8 * DAY);

  expect(unconfirmedUntil(sight(cousin))).toBeNull();
  expect(members(sight(cousin).count.circle).map(({ member }) => member)).toEqual([friends[1].id, cousin.id]);
  expect(caseHeldBy(cousin, resident).sort()).toEqual(['request', 'vouch']);
  expect(new Set(visibleEvents(sight(cousin)).map(({ type }) => type))).toEqual(
    new Set(['joined', 'removed', 'confirmed']),
  );
});

test('someone who was removed learns no name of anyone admitted later', async () => {
  const { world, resident, friends, add } = await stolen();
  await resident.original.remove(friends[0].id);
  const cousin = await add('Cousin');
  await world.pass(HOUR);
  expect(friends.map(({ client }) => client.replica(resident.id).truth.world.names.get(cousin.id))).toEqual([
    undefined,
    'Cousin',
  ]);
});

test('an honest newcomer who was put out can be invited again', async () => {
  const { resident, add, sight, restore } = await stolen();
  const cousin = await add('Cousin');
  await restore({ device: 'same', phrase: false });
  await add(cousin);
  expect(membershipIn(sight(cousin))).toBe('member');
  expect(sight(cousin).count.circle.roster).toBe(resident.circle.roster);
});

test('a member who was offline through a flag does not take a plant for confirmed when his week ends', async () => {
  const { world, resident, friends, add, sight } = await stolen('Neighbour');
  const plant = await add('Plant');
  const { client } = friends[2];
  client.link.session.end();
  await world.cast.drain();
  sign(friends[0].client, resident.id, { kind: 'concern' }, { factors: ['pin'], duress: false });
  await world.cast.drain();
  world.time += 8 * DAY;
  client.time.compare(world.time);
  await world.cast.drain();
  expect(sight(friends[2]).count.circle.seats.at(-1).confirmed).not.toBeNull();
  await world.cast.settle();
  expect(unconfirmedUntil(sight(plant))).not.toBeNull();
});

test('a plant’s clear that is held back does not lift a suspension that the members have counted', async () => {
  const { world, resident, friends, add, dated, deliver } = await stolen();
  const plants = [await add('Plant'), await add('Other plant')];
  await world.vote(friends[0], resident, 'concern');
  await world.vote(plants[0], resident, 'concern');
  const clear = await dated(plants[0], { kind: 'clear', era: resident.id });
  await world.vote(plants[1], resident, 'concern');
  await world.pass(2 * DAY);
  await deliver(clear);
  const { world: counted, circle } = friends[1].client.replica(resident.id).truth;
  expect([counted.outcomes.get(clear.id), circle.level]).toEqual(['counted', 'suspended']);
  expect(resident.original.client.link.isOpen).toBe(false);
});
