import { expect, test } from 'vitest';
import { openValue, sealValue } from '../../shared/phone/storage.ts';
import { signStatement } from '../../shared/statement/statement.ts';
import { DAY, SECOND } from '../../shared/time.ts';
import { eventually } from '../console/test-console.ts';
import { circle } from './handset.ts';

const without = (record, ...fields) =>
  Object.fromEntries(Object.entries(record).filter(([field]) => !fields.includes(field)));

test('storage in the first format opens with its choices, its wait and its unsent beacon', async () => {
  const { world, maya, members } = await circle('Priya');
  const [priya] = members;
  const { records, self } = maya.account;
  const { route } = maya.phone.lockScreen.state;
  const header = { circle: route.circle, device: route.phone, at: world.time };
  const beacon = signStatement(route.beacon, header, { kind: 'beacon', position: null });
  maya.loseSignal();
  await maya.reload();
  records.put('self', without(self, 'chosenAt', 'inherited'));
  await records.saved();
  const key = maya.storage.get('key');
  const lockScreen = await openValue(key, 'outside', maya.storage.get('outside'));
  const first = { v: 1, beacons: [beacon], failures: 3, failedAt: world.time - DAY };
  const kept = without(lockScreen, 'presses', 'failedBy', 'clockOffset');
  maya.storage.set('outside', await sealValue(key, 'outside', { ...kept, ...first }));

  await maya.reload();
  expect([maya.phone.wait, maya.phone.beacons.state, maya.host.clock()]).toEqual([
    30 * SECOND,
    'waiting',
    world.time,
  ]);
  maya.offline = false;
  await priya.sees({ id: route.circle }, { alerts: [{ id: beacon.id }] });
  world.time += 30 * SECOND;
  await maya.unlock();
  expect(maya.own.choices.duressContacts).toEqual([priya.id]);
  await eventually(() =>
    expect(priya.account.live.client.replica(maya.id).notes.roles.at(-1).role).toMatchObject({
      at: 0,
      duressContact: true,
    }),
  );
});
