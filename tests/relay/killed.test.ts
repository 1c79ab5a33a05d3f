import { setTimeout as delay } from 'node:timers/promises';
import { test, vi } from 'vitest';
import { chosen, newPostgresStore } from '../stores.ts';
import { scratchFolder } from '../vault/scratch.ts';
import { relayProcesses, Traffic } from './traffic.ts';

test('a relay that is killed 100 times under load loses no acknowledged envelope, and shows none twice', async () => {
  const start = await relayProcesses({
    folder: scratchFolder(),
    postgres: chosen.postgres && (await newPostgresStore()),
  });
  const traffic = new Traffic();
  for (let kills = 0; kills < 100; kills++) {
    const relay = await start();
    const before = traffic.acknowledged.length;
    const running = Promise.all([traffic.send(relay), traffic.read(relay)]);
    await vi.waitUntil(() => traffic.acknowledged.length > before, { timeout: 30_000, interval: 5 });
    await delay(Math.random() * 25);
    await relay.kill();
    await running;
  }
  await traffic.read(await start(), () => false);
  traffic.expectNoneLostOrTwice();
}, 600_000);
