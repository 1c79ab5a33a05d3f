// What a thief who holds the phone, or a coercer who watches a member, is able to see.
import { expect, test } from 'vitest';
import { nodeNetwork } from '../../relay/index.ts';
import { messagesIn, say } from '../../shared/client/messages.ts';
import { readFrame } from '../../shared/relay/frame.ts';
import { MINUTE } from '../../shared/time.ts';
import { startWorld } from '../relay/session.ts';

/** Records what each key asks of the relay, and how many envelopes it is sent. */
function tapped() {
  const calls = [];
  const letters = [];
  const connect = (url) => {
    const socket = nodeNetwork.connect(url);
    const send = socket.send.bind(socket);
    let key;
    socket.send = (frame) => {
      const { header, envelopes } = readFrame(frame);
      key ??= header.key;
      if (['receipt', 'deposit'].includes(header.method))
        calls.push({ key, method: header.method, envelopes: envelopes.length });
      send(frame);
    };
    socket.addEventListener('message', ({ data }) =>
      letters.push(...readFrame(new Uint8Array(data)).envelopes.map(() => key)),
    );
    return socket;
  };
  return { calls, letters, network: { ...nodeNetwork, connect } };
}

test('under duress a vote looks done to its signer, makes the same traffic, counts nowhere and alerts', async () => {
  const { calls, network } = tapped();
  const world = await startWorld({ network });
  const { resident, members } = await world.circle('Owner', 'Coerced', 'Free', 'Third');
  const [coerced, free, third] = members;
  const traffic = async (member, duress) => {
    calls.length = 0;
    await world.vote(member, resident, 'concern', duress);
    return calls
      .filter(({ key }) => key === member.client.address.key)
      .map(({ method, envelopes }) => [method, envelopes]);
  };

  const underDuress = await traffic(coerced, true);
  expect(coerced.client.replica(resident.id).shown.circle.level).toBe('flagged');
  expect(coerced.client.store.signings(resident.id)).toMatchObject([{ state: 'received' }]);
  expect(world.cast.duressAlerts.size).toBe(1);
  expect(resident.circle.level).toBe('normal');

  expect(await traffic(free, false)).toEqual(underDuress);
  expect(underDuress).toEqual([
    ['receipt', 0],
    ['deposit', 3],
  ]);
  await world.pass(10 * MINUTE);
  expect(third.client.replica(resident.id).truth.circle.level).toBe('flagged');
  expect(world.cast.duressAlerts.size).toBe(1);
});

test('a flagged phone is sent nothing about its case, and gets receipts at human intervals', async () => {
  const { letters, network } = tapped();
  const world = await startWorld({ network });
  const { resident, members } = await world.circle('Owner', 'Sister', 'Friend');
  const { client } = resident.original;
  const onPhone = () => messagesIn(resident.original.replica);

  letters.length = 0;
  await world.vote(members[0], resident, 'concern');
  await say(members[1].client, resident.id, 'I am at the shelter on Mill Road');
  await world.pass(6 * MINUTE);
  expect(letters).not.toContain(client.address.key);

  await say(client, resident.id, 'Where are you?');
  await world.cast.settle();
  expect(messagesIn(members[0].client.replica(resident.id))).toMatchObject([
    { unverified: false },
    { unverified: true },
  ]);
  expect(onPhone()).toMatchObject([{ text: 'Where are you?', delivered: 0, read: 0 }]);
  await world.pass(13 * MINUTE);
  expect(onPhone()).toMatchObject([{ delivered: 2, read: 2 }]);

  await resident.original.reauth();
  await world.cast.settle();
  expect(onPhone().map(({ text }) => text)).toEqual(['I am at the shelter on Mill Road', 'Where are you?']);
  expect(resident.original.replica.truth.statements.map(({ body }) => body.kind)).not.toContain('concern');
});
