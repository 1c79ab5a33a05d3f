// Seeded. Whatever comes in, the answer is a value or one of our refusals, and the relay reports no fault.
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { nodeNetwork } from '../../relay/index.ts';
import { CARE_CALLS } from '../../shared/care/protocol.ts';
import { randomText } from '../../shared/crypto/bytes.ts';
import { CALLS } from '../../shared/relay/protocol.ts';
import { writeFrame } from '../../shared/relay/frame.ts';
import { toWire } from '../../shared/statement/statement.ts';
import { household } from '../care/start.ts';
import { damaged } from '../damaged.ts';
import { signIn, startWorld } from './session.ts';

test('no call of a session, however it is damaged, is a fault', async () => {
  const world = await startWorld();
  const { resident, members } = await world.circle('Owner', 'Sister');
  const { session } = await signIn(world, members[0].client.device);
  const [circle, key] = [resident.id, 'name+00000000+AAAA'];
  const statements = resident.original.replica.history.map(toWire);
  const samples = {
    ping: {},
    receipt: { subject: circle },
    deposit: { deposits: [{ mailbox: circle, count: 1 }] },
    ack: { sequences: [1] },
    'register-roster': { ids: [circle] },
    'read-evidence': { circle },
    witness: { key, note: 'a\n', proof: [circle] },
    witnessed: { key },
    'give-evidence': { circle, statements },
    'keep-roster': { circle, change: resident.circle.roster, statements },
    'give-key-log': { organisation: circle, statements },
    'read-roster': { circle, held: [circle.slice(0, 22)] },
    'find-voters': { circle },
    mark: {},
  };
  expect(Object.keys(samples).sort()).toEqual(Object.keys(CALLS).sort());
  for (const [method, sample] of Object.entries(samples)) {
    for (const params of await fc.sample(damaged(sample), { seed: 6, numRuns: 60 }))
      await session.call(method, params).catch(() => null);
    expect(session.isOpen, method).toBe(true);
  }
});

test('nor is any request', async () => {
  const home = await household();
  const params = {
    log: home.log,
    from: 0,
    email: 'a@example.org',
    token: randomText(),
    access: randomText(),
  };
  const paths = [
    'receipts',
    'drop',
    'withdrawals',
    ...Object.keys(CARE_CALLS).map((method) => `care/${method}`),
  ];
  const bodies = fc.oneof(
    fc.uint8Array({ maxLength: 64 }),
    damaged({ session: randomText(), params }).map((header) => writeFrame(header)),
  );
  for (const path of paths) {
    for (const body of await fc.sample(bodies, { seed: 6, numRuns: 15 })) {
      expect((await nodeNetwork.request(`${home.relay.url}/v1/${path}`, body)).status, path).toBeLessThan(
        500,
      );
    }
  }
});
