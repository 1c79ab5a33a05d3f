import { expect, test } from 'vitest';
import { nodeNetwork } from '../../relay/index.ts';
import { RESERVE, SESSIONS_PER_KEY } from '../../relay/limits.ts';
import { utf8 } from '../../shared/crypto/bytes.ts';
import { readFrame, writeFrame } from '../../shared/relay/frame.ts';
import { DAY, HOUR } from '../../shared/time.ts';
import { eventually } from '../console/test-console.ts';
import { deposit, filled, signIn, startWorld } from './session.ts';

test('a mailbox that strangers have filled still takes a beacon and a halt', async () => {
  const world = await startWorld({ relay: { mailboxDepth: 200 } });
  const { resident, members } = await world.circle('Owner', 'Sister', 'Friend', 'Neighbour');
  for (const member of members.slice(1)) await world.vote(member, resident, 'concern');
  for (const member of members) await world.vote(member, resident, 'rotate');
  const [{ client }] = members;
  await client.stop();
  const flooders = [await signIn(world), await signIn(world), await signIn(world)];
  for (const flooder of flooders.slice(0, 2)) await deposit(flooder, client.address, filled(1, 100));
  expect(await deposit(flooders[0], client.address, filled(1))).toBeNull();
  expect(await deposit(flooders[2], client.address, filled(1, RESERVE + 1))).toBeNull();

  const beacon = await resident.original.beacon(null);
  await resident.halt();
  const senders = (
    await world.store.rows(`SELECT sender FROM envelopes WHERE mailbox = '${client.address.mailbox}'`)
  ).map(({ sender }) => sender);
  expect(senders).toEqual(expect.arrayContaining([beacon.body.signer, resident.circle.recovery.key]));
});

test('calls, connections and requests past their limits are refused, and others carry on', async () => {
  const world = await startWorld({
    relay: { callsAMinute: 5, connectionsPerAddress: 12, requestsAMinute: 40 },
  });
  const [hasty, calm] = [await signIn(world), await signIn(world)];
  const answers = await Promise.allSettled(Array.from({ length: 8 }, () => hasty.session.call('ping', {})));
  expect(answers.at(-1).reason.code).toBe('rate-limited');
  expect(await calm.session.call('ping', {})).toMatchObject({ quiet: true });

  for (let more = 0; more < SESSIONS_PER_KEY; more++) await signIn(world, hasty.device);
  await eventually(() => expect(hasty.session.isOpen).toBe(false));
  const opened = [];
  for (let more = 0; more < 5; more++) opened.push((await signIn(world)).session.isOpen);
  expect(opened).toEqual([true, true, true, false, false]);

  const info = () => nodeNetwork.request(`${world.relay.url}/v1/info`);
  for (let more = 0; more < 40; more++) await info();
  expect(await info()).toEqual({ status: 429, text: '{"error":"rate-limited"}' });
  expect(
    (await nodeNetwork.request(`${world.relay.url}/v1/receipts`, writeFrame({ subject: calm.mailbox })))
      .status,
  ).toBe(200);
});

test('JSON may nest 32 deep, whatever its strings hold', () => {
  const nested = (depth) => JSON.parse('['.repeat(depth) + JSON.stringify('\\"[[{{') + ']'.repeat(depth));
  expect(readFrame(writeFrame(nested(32))).header).toEqual(nested(32));
  expect(() => readFrame(writeFrame(nested(33)))).toThrow('bad-input');
  expect(() => readFrame(utf8('x'.repeat(5_000_000)))).toThrow('too-large');
});

test('old envelopes expire, apart from each sender’s newest, and a clock that jumps takes none', async () => {
  const world = await startWorld({ relay: { envelopeLife: 9 * HOUR } });
  const [sender, reader] = [await signIn(world), await signIn(world)];
  for (const byte of [1, 2, 3]) await deposit(sender, reader, filled(byte));
  const left = async (span) => {
    world.time += span;
    await world.relay.sweep();
    return (await world.store.rows('SELECT body FROM envelopes ORDER BY sequence')).map(
      ({ body }) => body[0],
    );
  };
  expect([await left(0), await left(36_500 * DAY), await left(-36_500 * DAY)]).toEqual(
    Array(3).fill([1, 2, 3]),
  );
  for (let hours = 0; hours < 8; hours++) await left(HOUR);
  expect([await left(HOUR), await left(HOUR)]).toEqual([[1, 2, 3], [3]]);
});
