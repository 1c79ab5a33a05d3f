// One circle with clients of both releases in it.
import { describe, expect, onTestFinished, test } from 'vitest';
import { hasMoved } from '../../shared/circles/state.ts';
import { members } from '../../shared/circles/weights.ts';
import { DAY } from '../../shared/time.ts';
import { World } from '../world.ts';
import { released, releasePresent } from './released.ts';

/** The phone and Priya are on the current release. Imogen and Bartholomew are on 0.2. */
async function circle() {
  const old = await released(
    'shared/drill/cast.ts',
    'shared/client/member.ts',
    'shared/client/owner.ts',
    'relay/node-network.ts',
  );
  const world = await World.start();
  const {
    resident,
    members: [priya],
  } = await world.circle('Zoë Müller', 'Priya Nair');
  const cast = new old.Cast({ ...world.cast.venue, network: old.nodeNetwork });
  onTestFinished(() => cast.stop().then(() => world.stop()));
  async function settle() {
    for (let round = 0; round < 3; round++) await cast.settle().then(() => world.cast.settle());
  }
  const olds = [cast.person('Imogen Thackeray'), cast.person('Bartholomew Quill')];
  for (const { client, name } of olds) {
    await client.link.connect();
    const { id } = await old.join(client, await resident.original.invite(), { name, factors: ['pin'] });
    await settle();
    await resident.original.admit(id);
  }
  world.time += 8 * DAY;
  await settle();
  async function vote(act, ...voters) {
    for (const { client } of voters) old.sign(client, resident.id, act, { factors: ['pin'], duress: false });
    await settle();
  }
  return { old, cast, world, resident, priya, olds, settle, vote };
}

describe.skipIf(!releasePresent)('in a circle that has moved to rules 2', () => {
  test('members on 0.2 suspend the phone and vouch for a new one', async () => {
    const { resident, olds, settle, vote } = await circle();
    expect(hasMoved(resident.circle)).toBe(true);
    await vote({ kind: 'concern' }, ...olds);
    expect([resident.circle.level, resident.original.client.link.isOpen]).toEqual(['suspended', false]);

    await resident.request({ device: 'new', phrase: false });
    await settle();
    const [{ id, phone }] = resident.circle.requests.values();
    await vote({ kind: 'vouch', request: id, key: phone.address.key, how: 'in-person' }, ...olds);
    expect(members(resident.phones[1].replica.truth.circle)).toHaveLength(3);
    for (const { client } of olds)
      expect(client.replica(resident.id).truth.circle.phone.address.key).toBe(phone.address.key);
  });

  test('a member on 0.2 can leave', async () => {
    const { resident, priya, olds, vote } = await circle();
    await vote({ kind: 'leave' }, olds[0]);
    const left = members(priya.client.replica(resident.id).truth.circle).map(({ member }) => member);
    expect(left).toEqual([priya.id, olds[1].id]);
  });

  test('a thief who runs 0.2 on the phone changes nothing for the current release or the relay', async () => {
    const { old, cast, world, resident, priya, settle } = await circle();
    const { client: real, replica } = resident.original;
    const thief = new old.Owner(cast.client(real.device, resident.id), { device: real.device });
    const readable = replica.truth.statements.filter(({ body }) => !['rules', 'kept'].includes(body.kind));
    thief.client.commit(() => thief.replica.add(readable));
    await real.stop();
    await thief.client.link.connect();
    await thief.remove(priya.id);
    world.time += 3 * DAY;
    await settle();

    expect(members(priya.client.replica(resident.id).truth.circle)).toHaveLength(3);
    const { statements } = await priya.client.link.session.call('read-roster', {
      circle: resident.id,
      held: [],
    });
    expect(statements.map(({ body }) => body.kind)).toContain('admit');
    expect(statements.map(({ body }) => body.kind)).not.toContain('remove');
  });
});
