// Two instances on one PostgreSQL.
import { setTimeout as delay } from 'node:timers/promises';
import { expect, onTestFinished, test, vi } from 'vitest';
import { nodeNetwork, startRelay } from '../../relay/index.ts';
import { careApi } from '../../shared/care/api.ts';
import { household } from '../care/start.ts';
import { eventually } from '../console/test-console.ts';
import { startCluster } from '../postgres.ts';
import { newPostgresStore } from '../stores.ts';
import { signIn, startWorld } from './session.ts';
import { relayProcesses, Traffic } from './traffic.ts';

async function another(options) {
  const relay = await startRelay({ issuers: null, ...options });
  onTestFinished(() => relay.close());
  return { ...relay, address: { url: relay.url, key: relay.key } };
}

test('a phone that is suspended through one instance is cut off at the other, open socket included', async () => {
  const world = await startWorld();
  const second = await another({ database: world.store.open(), clock: world.clock });
  const { resident, members } = await world.circle('Owner', 'Sister', 'Friend');
  const { device } = resident.original.client;
  const { session } = await signIn(second, device);
  expect(session.isOpen).toBe(true);
  for (const member of members) await world.vote(member, resident, 'concern');
  await eventually(() => expect(session.isOpen).toBe(false));
  expect((await signIn(second, device)).session.isOpen).toBe(false);
});

test('a sign-in link cannot be spent at both instances at once', async () => {
  const home = await household();
  await home.addReader('Tom', 'tom@example.org');
  const care = { storageKey: home.storageKey, builtIn: false, publicUrl: null, sendMail: null };
  const second = await another({ database: home.store.open(), clock: home.clock, care });
  for (let round = 0; round < 10; round++) {
    const { token, code } = await home.link('tom@example.org');
    const tries = [home.relay, second].flatMap((relay) =>
      [{ token }, { email: 'tom@example.org', code }].map((given) =>
        careApi(nodeNetwork, relay, null).call('open-link', given),
      ),
    );
    expect((await Promise.allSettled(tries)).filter(({ status }) => status === 'fulfilled')).toHaveLength(1);
  }
});

test('nothing is lost or shown twice when one of two instances dies, or when PostgreSQL does', async () => {
  const cluster = await startCluster();
  onTestFinished(() => cluster.remove());
  const start = await relayProcesses({ postgres: await newPostgresStore(cluster.url) });
  const relays = [await start(), await start()];
  const traffic = new Traffic();
  const isWell = async ({ address }) => (await nodeNetwork.request(`${address.url}/healthz`)).status === 200;

  for (let round = 0; round < 9; round++) {
    let going = true;
    const before = traffic.acknowledged.length;
    const running = Promise.all([
      ...relays.map((relay) => traffic.send(relay, () => going)),
      traffic.read(relays[round % 2], () => going),
    ]);
    await vi.waitUntil(() => traffic.acknowledged.length > before + 20, { timeout: 30_000 });
    await delay(Math.random() * 50);
    if (round % 3 === 2) {
      cluster.kill();
      await running;
      expect(await isWell(relays[0])).toBe(false);
      cluster.start();
      for (const relay of relays) await vi.waitUntil(() => isWell(relay), { timeout: 30_000 });
    } else {
      await relays[round % 3].kill();
      const sofar = traffic.acknowledged.length;
      await vi.waitUntil(() => traffic.acknowledged.length > sofar + 5, { timeout: 30_000 });
      going = false;
      await running;
      relays[round % 3] = await start();
    }
  }
  await traffic.read(relays[0], () => false);
  traffic.expectNoneLostOrTwice();
});
