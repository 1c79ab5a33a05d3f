// A member whose first week ends while a case is kept from them.
import { expect, test } from 'vitest';
import { playDrill } from '../../cli/play-drill.ts';
import { members } from '../../shared/circles/weights.ts';
import { ticketFor } from '../../shared/client/member.ts';
import { requestOptions, unconfirmedUntil } from '../../shared/client/member-options.ts';
import { admit } from '../../shared/drill/backstory.ts';
import { checkDrill } from '../../shared/drill/schema.ts';
import { DAY } from '../../shared/time.ts';
import { startWorld } from '../relay/session.ts';

/** The two old members are removed. `names` are admitted first, in that order. */
async function emptied(...names) {
  const world = await startWorld();
  const { resident, members: friends } = await world.circle('Maya', 'Sister', 'Friend');
  const newcomers = names.map((name) => world.cast.person(name));
  for (const one of newcomers) {
    await admit(world.cast, resident, one, await resident.original.invite());
    await world.pass(1000);
  }
  for (const { id } of friends) await resident.original.remove(id);
  await world.cast.settle();
  const sight = ({ client }) => {
    const replica = client.replica(resident.id);
    return { client, replica, count: replica.truth };
  };
  return { world, resident, friends, newcomers, sight };
}

test('with nobody left to tell them, they are confirmed on the relay’s word', async () => {
  const { world, newcomers, sight } = await emptied('Cousin', 'Neighbour');
  await world.pass(9 * DAY);
  expect(newcomers.map((one) => unconfirmedUntil(sight(one)))).toEqual([null, null]);
});

test.each([[['Cousin', 'Plant']], [['Plant', 'Cousin']]])(
  'under a suspension they stay unconfirmed, and pass no request to a plant',
  async (names) => {
    const { world, resident, friends, newcomers, sight } = await emptied(...names);
    const [cousin, plant] = ['Cousin', 'Plant'].map((name) => newcomers[names.indexOf(name)]);
    for (const one of friends) await world.vote(one, resident, 'concern');
    await world.pass(9 * DAY);
    expect(newcomers.map((one) => unconfirmedUntil(sight(one)))).not.toContain(null);

    await resident.request({ device: 'new', phrase: true }, ticketFor(cousin.client, resident.id));
    await world.pass(DAY);
    const { circle } = sight(cousin).count;
    const [request] = circle.requests.values();
    expect(requestOptions(sight(cousin), circle, request).effect).toBe('unknown');
    expect(sight(plant).count.circle.requests.size).toBe(0);

    // The removed members' pages are closed, so only the relay can tell her of the case.
    for (const { client } of friends) await client.stop();
    const { id, phone } = request;
    await world.vote(cousin, resident, {
      kind: 'vouch',
      request: id,
      key: phone.address.key,
      how: 'in-person',
    });
    const restored = resident.current.replica.truth.circle;
    expect(members(restored).map(({ member }) => member)).toEqual([cousin.id]);
    expect(sight(plant).replica.get(id)).toBeUndefined();
  },
);

const by = (who, what, more) => ({ by: who, do: what, ...more });
const each = (names, what) => [...names].map((name) => by(name, what));
const removing = (names) => [...names].map((member) => by('owner', 'remove', { member }));
const ADMITTED = [by('owner', 'admit', { member: 'n' }), by('owner', 'admit', { member: 'plant' })];
const RETIRED = [...each('ab', 'concern'), ...each('abc', 'rotate')];

/** The first steps fall late on the seventh day, and the others early on the eighth. */
test.each([
  ['a retired phone needs a second member', RETIRED, 'new', ['n', 'a'], ['a', 'b', 'c', 'n']],
  ['removed members hear of the vouch', [...removing('abc'), ...RETIRED], 'new', ['n', 'a'], ['n']],
  ['a flag puts the plant out of a new phone', [by('a', 'concern')], 'new', ['n'], ['a', 'b', 'c', 'n']],
  ['a flag puts the plant out of the same phone', [by('a', 'concern')], 'same', ['n'], ['a', 'b', 'c', 'n']],
  [
    'so does a flag whose signer’s vote the success ends',
    [...removing('a'), by('a', 'concern')],
    'same',
    ['n'],
    ['b', 'c', 'n'],
  ],
])('when they vouch, %s', async (_, before, device, vouchers, left) => {
  const at = (hour, steps) => steps.map((step, index) => ({ at: `${hour}:${10 + index}:00`, ...step }));
  const after = [by('owner', 'request', { device, phrase: true }), ...each(vouchers, 'vouch')];
  const steps = [...at('00', ADMITTED), ...at(160, before), ...at(170, after)];
  const played = await playDrill(checkDrill({ members: { a: {}, b: {}, c: {} }, steps }));
  expect(played.flatMap(({ faults }) => faults)).toEqual([]);
  expect(played.at(-2).result.waiting).toBe(1);
  expect(played.at(-1).result).toMatchObject({ level: 'normal', waiting: 0, members: left });
});

test('their own flag does not make them think that they know the whole case', async () => {
  const { world, resident, friends, newcomers } = await emptied('Cousin');
  const [cousin] = newcomers;
  await world.vote(cousin, resident, 'concern');
  for (const one of friends) await world.vote(one, resident, 'concern');
  await world.pass(9 * DAY);
  for (const { client } of friends) await client.stop();
  await resident.request({ device: 'same', phrase: true }, ticketFor(cousin.client, resident.id));
  await world.cast.settle();
  const [{ id, phone }] = resident.circle.requests.values();
  await world.vote(cousin, resident, {
    kind: 'vouch',
    request: id,
    key: phone.address.key,
    how: 'in-person',
  });
  expect(resident.original.client.link.isOpen).toBe(true);
  expect(resident.original.replica.truth.circle.restorations).toMatchObject([{ id }]);
});

test('with nobody else left, an earlier newcomer’s flag comes to light when a later one vouches', async () => {
  const steps = [
    ...['first', 'second'].map((member) => by('owner', 'admit', { member })),
    ...removing('a'),
    by('first', 'concern'),
  ].map((step, index) => ({ at: `00:1${index}:00`, ...step }));
  steps.push(
    { at: '200:00:00', ...by('owner', 'request', { device: 'same', phrase: true }) },
    { at: '200:01:00', ...by('second', 'vouch') },
  );
  const played = await playDrill(checkDrill({ members: { a: {} }, steps }));
  expect(played.flatMap(({ faults }) => faults)).toEqual([]);
  expect(played.at(-1).result.members).toEqual(['second']);
});
