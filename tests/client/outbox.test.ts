// A mailbox that is full, and parcels that cannot wait for a session.
import { expect, test } from 'vitest';
import { nodeNetwork } from '../../relay/index.ts';
import { sign } from '../../shared/client/member.ts';
import { messagesIn, say } from '../../shared/client/messages.ts';
import { halt } from '../../shared/client/outsider.ts';
import { asUrgent, parcel } from '../../shared/client/parcels.ts';
import { newDevice } from '../../shared/identity/address.ts';
import { readFrame } from '../../shared/relay/frame.ts';
import { DAY, HOUR, MINUTE } from '../../shared/time.ts';
import { startWorld } from '../relay/session.ts';

const QUOTA = 20;

/** The friend's device is off, and the sister has written until her quota there is full and ten messages wait. */
async function blocked() {
  const deposits = [];
  const connect = (url) => {
    const socket = nodeNetwork.connect(url);
    const send = socket.send.bind(socket);
    let key;
    socket.send = (frame) => {
      const { header } = readFrame(frame);
      key ??= header.key;
      if (header.method === 'deposit')
        deposits.push(...header.params.deposits.map((one) => ({ key, ...one })));
      send(frame);
    };
    return socket;
  };
  const world = await startWorld({
    network: { ...nodeNetwork, connect },
    relay: { senderQuota: QUOTA },
  });
  const { resident, members } = await world.circle('Owner', 'Sister', 'Friend');
  const [sister, friend] = members;
  const { client } = sister;
  const { mailbox } = friend.client.address;
  friend.client.link.session.end();
  for (let count = 0; count < QUOTA + 10; count++) {
    await say(client, resident.id, `Number ${count}`);
    if (count % 10 === 9) await world.cast.drain();
  }
  return {
    world,
    resident,
    sister,
    friend,
    waiting: () => client.store.parcels().filter(({ to }) => to.mailbox === mailbox),
    /** The envelopes that the sister uploads for the friend while `span` passes, with `pings` pings. */
    async uploads(span, pings = 1) {
      deposits.length = 0;
      world.time += span;
      for (let ping = 0; ping < pings; ping++) await world.cast.drain();
      const hers = deposits.filter((one) => one.key === client.address.key && one.mailbox === mailbox);
      return hers.reduce((sum, { count }) => sum + count, 0);
    },
  };
}

test('a full mailbox is probed with one parcel, ever more seldom, and at once when it is collected', async () => {
  const { world, resident, friend, waiting, uploads } = await blocked();
  expect([waiting().length, await uploads(0, 30)]).toEqual([10, 0]);
  const probes = [];
  for (let step = 0; step < 7; step++) probes.push(await uploads(MINUTE + 1000, 3));
  expect(probes).toEqual([1, 0, 1, 0, 0, 0, 1]);

  await world.cast.settle();
  expect([waiting(), messagesIn(friend.client.replica(resident.id)).length]).toEqual([[], QUOTA + 10]);
});

test('parcels expire after seven days, and a vote that one voter never got is not called received', async () => {
  const { world, resident, sister, friend, waiting, uploads } = await blocked();
  const { store } = sister.client;
  sign(sister.client, resident.id, { kind: 'leave' }, { factors: ['pin'], duress: false });
  await uploads(0);
  const [{ at, ...undated }] = waiting();
  store.putParcel(undated);
  await uploads(7 * DAY);
  expect(waiting()).toHaveLength(11);
  await uploads(MINUTE);
  expect(waiting()).toEqual([{ ...undated, at: at + 7 * DAY }]);
  await world.cast.settle();
  expect(friend.client.link.isOpen).toBe(true);
  expect(store.signings(resident.id)).toMatchObject([{ state: 'sent' }]);
});

test('a removed member’s messages are dropped at once, and their votes when they stop being a voter', async () => {
  const { resident, sister, friend, waiting, uploads } = await blocked();
  const kinds = () =>
    waiting().flatMap(({ packet }) => packet.statements?.map(({ body }) => body.kind) ?? []);
  const states = () => sister.client.store.signings(resident.id).map(({ state }) => state);
  await resident.original.remove(friend.id);
  await uploads(0);
  expect(waiting()).toEqual([]);

  sign(sister.client, resident.id, { kind: 'concern' }, { factors: ['pin'], duress: false });
  await uploads(0);
  await uploads(HOUR);
  expect([kinds(), states()]).toEqual([['concern'], ['dated']]);
  await uploads(DAY);
  // She was the only other voter, so the vote went to nobody.
  expect([waiting(), states()]).toEqual([[], ['stale']]);
  expect(await uploads(DAY, 5)).toBe(0);
});

test('without a session only urgent parcels are dropped off, with pauses while that fails', async () => {
  const state = { isDown: true, drops: 0 };
  const request = (url, body) => {
    state.drops++;
    return state.isDown ? Promise.reject(new Error('No signal')) : nodeNetwork.request(url, body);
  };
  const world = await startWorld({ network: { ...nodeNetwork, request } });
  const { client, id } = world.cast.person('Owner');
  const [urgent, ordinary] = [0, 1].map(() =>
    parcel(world.cast.duressContact, { type: 'want', circle: id, ids: [] }),
  );
  client.commit(() => client.post([asUrgent(urgent), ordinary]));
  const tick = async (count) => {
    for (let done = 0; done < count; done++) await client.outbox.whileOffline().catch(() => undefined);
  };
  await tick(60);
  expect(state.drops).toBe(5);
  state.isDown = false;
  await tick(60);
  expect([state.drops, client.store.parcels().map((one) => one.id)]).toEqual([6, [ordinary.id]]);
});

test('a halt whose receipt comes too late is an error', async () => {
  const world = await startWorld();
  const { resident } = await world.circle('Owner', 'Sister');
  const request = (url, body) => nodeNetwork.request(url, body).finally(() => (world.time += 31 * MINUTE));
  await expect(
    halt({ network: { ...nodeNetwork, request } }, resident.voterTicket(), newDevice()),
  ).rejects.toThrow('clock-differs');
});
