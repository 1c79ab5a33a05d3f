// The relay's file is put back as it was, with nothing to mark that it has been.
import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { nodeNetwork } from '../../relay/index.ts';
import { withdrawBadges } from '../../shared/identity/badge.ts';
import { admit } from '../../shared/drill/backstory.ts';
import { fetchInfo, publishWithdrawal } from '../../shared/relay/sessionless.ts';
import { DAY } from '../../shared/time.ts';
import { startWorld } from '../relay/session.ts';
import { scratchFolder } from '../vault/scratch.ts';

async function withBackups() {
  const [file, copy] = ['relay.db', 'copy.db'].map((name) => join(scratchFolder(), name));
  const world = await startWorld({ file });
  async function restart(meanwhile = () => undefined) {
    await world.cast.settle();
    await world.relay.close();
    meanwhile();
    await world.startRelay();
    await world.cast.settle();
  }
  return {
    world,
    restart,
    backUp: () => restart(() => copyFileSync(file, copy)),
    restore: () => restart(() => copyFileSync(copy, file)),
  };
}

async function suspend(world, resident, members) {
  for (const member of members) await world.vote(member, resident, 'concern');
}

test('a phone that was suspended after the backup is refused again', async () => {
  const { world, backUp, restore } = await withBackups();
  const { resident, members } = await world.circle('Maya', 'Sister', 'Friend');
  await backUp();
  await suspend(world, resident, members);
  await restore();
  expect(resident.original.client.link.isOpen).toBe(false);
});

test('an owner who was restored after the backup is let in again', async () => {
  const { world, backUp, restore } = await withBackups();
  const { resident, members } = await world.circle('Maya', 'Sister', 'Friend');
  await suspend(world, resident, members);
  await backUp();
  await resident.request({ device: 'same', phrase: false });
  await world.cast.settle();
  const [{ id, phone }] = resident.circle.requests.values();
  for (const member of members)
    await world.vote(member, resident, {
      kind: 'vouch',
      request: id,
      key: phone.address.key,
      how: 'in-person',
    });
  await restore();
  expect(resident.original.client.link.isOpen).toBe(true);
});

test('a circle that was made after the backup is kept again, its card finds it, and its flag stays its own', async () => {
  const { world, backUp, restore } = await withBackups();
  await backUp();
  const { resident, members } = await world.circle('Maya', 'Sister', 'Friend');
  await world.vote(members[0], resident, 'concern');
  const kept = () => world.store.rows(`SELECT id FROM kept WHERE circle = '${resident.id}' ORDER BY id`);
  const before = await kept();
  await resident.original.client.stop();
  await restore();
  expect(await kept()).toEqual(before);
  expect(await world.store.rows(`SELECT id FROM evidence`)).toEqual([]);

  await resident.request({ device: 'new', phrase: true });
  await world.cast.settle();
  expect(members.map(({ client }) => client.replica(resident.id).truth.circle.requests.size)).toEqual([1, 1]);
});

test('a badge that was withdrawn after the backup is withdrawn again', async () => {
  const { world, backUp, restore } = await withBackups();
  const { resident } = await world.circle('Maya');
  const shelter = await world.cast.organisation('Harbour House', {
    issuer: world.issuer,
    expires: world.time + 99 * DAY,
  });
  await admit(world.cast, resident, shelter, await resident.original.invite());
  await backUp();
  await publishWithdrawal(nodeNetwork, world.relay.url, withdrawBadges(world.issuer, shelter.id, world.time));
  await restore();
  expect((await fetchInfo(nodeNetwork, world.relay.url)).directory.withdrawals).toHaveLength(1);
});

test('a restart that loses nothing has nothing given again', async () => {
  const { world, restart } = await withBackups();
  await world.circle('Maya', 'Sister', 'Friend');
  const left = async () => [
    await world.store.rows('SELECT * FROM marks'),
    await world.store.rows('SELECT sequence FROM envelopes'),
  ];
  const before = await left();
  await restart();
  expect(await left()).toEqual(before);
});
