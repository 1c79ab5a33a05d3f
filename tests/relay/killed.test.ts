import { setTimeout as delay } from 'node:timers/promises';
import { test, vi } from 'vitest';
import { kills } from '../kills.ts';
import { chosen, newPostgresStore } from '../stores.ts';
import { scratchFolder } from '../vault/scratch.ts';
import { relayProcesses, Traffic } from './traffic.ts';

const KILLS = kills(100);

test(`a relay that is killed ${KILLS} times under load loses no acknowledged envelope, and shows none twice`, async () => {
  const start = await relayProcesses({
    folder: scratchFolder(),
    postgres: chosen.postgres && (await newPostgresStore()),
  });
  const traffic = new Traffic();
  for (let round = 0; round < KILLS; round++) {
    const relay = await start();
    const before = traffic.acknowledged.length;
    const running = Promise.all([traffic.send(relay), traffic.read(relay)]);
    await vi.waitUntil(() => traffic.acknowledged.length > before + 2, { timeout: 30_000, interval: 5 });
    await delay(Math.random() * 25);
    await relay.kill();
    await running;
  }
  await traffic.read(await start(), () => false);
  traffic.expectNoneLostOrTwice();
}, 600_000);
