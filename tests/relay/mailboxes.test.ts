import { once } from 'node:events';
import { join } from 'node:path';
import { ed25519 } from '@noble/curves/ed25519.js';
import { randomBytes } from '@noble/hashes/utils.js';
import { expect, test } from 'vitest';
import { WebSocket } from 'ws';
import { nodeNetwork } from '../../relay/index.ts';
import { SENDER_QUOTA } from '../../relay/mailboxes.ts';
import { nodeSign } from '../../relay/node-signer.ts';
import { randomText } from '../../shared/crypto/bytes.ts';
import { signingKey } from '../../shared/crypto/keys.ts';
import { newDevice } from '../../shared/identity/address.ts';
import { writeFrame } from '../../shared/relay/frame.ts';
import { drop } from '../../shared/relay/sessionless.ts';
import { isReceiptFor } from '../../shared/statement/receipt.ts';
import { scratchFolder } from '../vault/scratch.ts';
import { deposit, filled, signIn, startWorld } from './session.ts';

const collect = async (world, device) => {
  const reader = await signIn(world, device);
  await reader.session.call('ping', {});
  return reader;
};

test('mail is pushed, outlives a restart, and comes again until it is acknowledged', async () => {
  const world = await startWorld({ file: join(scratchFolder(), 'relay.db') });
  const [sender, reader] = [await signIn(world), await signIn(world)];
  const first = await deposit(sender, reader, filled(1));
  const second = await deposit(sender, reader, filled(2));
  await reader.session.call('ack', { sequences: [first] });
  expect(reader.letters.map(({ from, envelope }) => [from, envelope[0]])).toEqual([
    [sender.key, 1],
    [sender.key, 2],
  ]);
  expect((await sender.session.call('ping', {})).uncollected).toEqual({ [reader.mailbox]: second });

  const { key } = world.relay;
  await world.relay.close();
  await world.startRelay();
  expect(world.relay.key).toBe(key);
  const again = await collect(world, reader.device);
  expect(again.letters.map(({ sequence }) => sequence)).toEqual([second]);
  await again.session.call('ack', { sequences: [second] });
  expect((await collect(world, reader.device)).letters).toEqual([]);
});

test('nobody reads or acknowledges another’s mailbox', async () => {
  const world = await startWorld();
  const [sender, reader] = [await signIn(world), await signIn(world)];
  const sequence = await deposit(sender, reader, filled(1));
  await sender.session.call('ack', { sequences: [sequence] });

  const withTheSalt = await collect(world, { ...newDevice(), mailboxSalt: reader.device.mailboxSalt });
  expect(withTheSalt.letters).toEqual([]);
  const withThePublicKey = await signIn(world, {
    ...reader.device,
    signing: { ...signingKey(), key: reader.key },
  });
  expect(withThePublicKey.session.isOpen).toBe(false);
  expect((await collect(world, reader.device)).letters).toHaveLength(1);
});

test('a sender who fills their quota blocks no other, and nobody can fill it for them', async () => {
  const world = await startWorld();
  const [flooder, other, reader] = [await signIn(world), await signIn(world), await signIn(world)];
  for (let sent = 0; sent < SENDER_QUOTA; sent += 100) await deposit(flooder, reader, filled(1, 100));
  expect(await deposit(flooder, reader, filled(1))).toBeNull();
  expect(await deposit(other, reader, filled(2))).toBeTypeOf('number');

  const parcel = { deposits: [{ mailbox: reader.mailbox, count: 1 }], envelopes: filled(3) };
  const impostor = { ...signingKey(), key: other.key };
  await expect(drop(nodeNetwork, world.relay.url, impostor, parcel)).rejects.toThrow('not-allowed');
  expect(await drop(nodeNetwork, world.relay.url, signingKey(), parcel)).toEqual([expect.any(Number)]);
});

test('receipts are signed, name the session, and keep their order within an instant', async () => {
  const world = await startWorld();
  const { session, key } = await signIn(world);
  const subject = randomText();
  const receipts = [await session.call('receipt', { subject }), await session.call('receipt', { subject })];
  expect(receipts).toMatchObject([{ time: world.time, session: key }, { time: world.time + 1 }]);
  expect(await isReceiptFor(receipts[0], subject, world.relay.key)).toBe(true);
  expect(await isReceiptFor(receipts[0], randomText(), world.relay.key)).toBe(false);
});

test('bad input gets a code and nothing else', async () => {
  const world = await startWorld();
  const post = async (path, body) => {
    const { status, text } = await nodeNetwork.request(world.relay.url + path, body);
    return [status, JSON.parse(text)];
  };
  for (const body of [
    new Uint8Array(0),
    Uint8Array.of(255, 255, 255, 255),
    writeFrame({ subject: 'short' }),
  ]) {
    for (const path of ['/v1/receipts', '/v1/drop', '/v1/withdrawals']) {
      expect(await post(path, body)).toEqual([400, { error: 'bad-input' }]);
    }
  }
  expect(await post('/v1/receipts', new Uint8Array(9000))).toEqual([413, { error: 'too-large' }]);
  expect(await post('/v2/anything')).toEqual([404, { error: 'not-found' }]);

  const caller = await signIn(world);
  await expect(caller.session.call('receipt', { subject: 7 })).rejects.toThrow('bad-input');
  const deposits = [{ mailbox: caller.mailbox, count: 2 }];
  await expect(caller.session.call('deposit', { deposits }, filled(1))).rejects.toThrow('bad-input');

  const socket = new WebSocket(`${world.relay.url.replace('http', 'ws')}/v1/session`);
  await once(socket, 'message');
  socket.send(writeFrame({ type: 'call', id: 0, method: 'ping', params: {} }));
  expect((await once(socket, 'close'))[0]).toBe(1006);
});

test('a database from a newer relay is refused', async () => {
  const world = await startWorld({ file: join(scratchFolder(), 'relay.db') });
  await world.store.rows("UPDATE settings SET value = '999' WHERE name = 'version'");
  await world.relay.close();
  await expect(world.startRelay()).rejects.toThrow('newer-version');
});

test('Node’s signatures are the portable ones', () => {
  const [seed, message] = [randomBytes(32), randomBytes(100)];
  expect(nodeSign(seed, message)).toEqual(ed25519.sign(message, seed));
});
