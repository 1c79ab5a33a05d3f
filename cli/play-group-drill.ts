import { setTimeout as sleep } from 'node:timers/promises';
import Sqlite from 'better-sqlite3-multiple-ciphers';
import { nodeNetwork, startRelay } from '../relay/index.ts';
import type { GroupDrill } from '../shared/drill/group-drill.ts';
import { Crowd, fictionalNumber, viewOf } from '../shared/groups/crowd.ts';
import { MINUTE } from '../shared/time.ts';

/** After each step, whether the first member can read the last one's number. */
export async function playGroupDrill({
  group: { admins, members },
  steps,
}: GroupDrill): Promise<{ unmasked: boolean }[]> {
  let now = Date.UTC(2030, 0, 1, 9);
  const clock = (): number => now;
  const relay = await startRelay({
    database: new Sqlite(':memory:'),
    clock,
    issuers: [],
    requestsAMinute: 1e9,
    groups: {},
  });
  const crowd = new Crowd({
    network: nodeNetwork,
    relay,
    clock,
    sleep,
    changed: () => undefined,
    fault: () => undefined,
  });
  try {
    while (crowd.devices.length < members) await crowd.join();
    await crowd.open(admins);
    now += MINUTE;
    await relay.groups?.catchUp();
    const keys = crowd.devices.map((device) => viewOf(device)?.me.key ?? '');
    const member = keys.at(-1) ?? '';
    const observer = crowd.devices.slice(0, 1);
    const voted = new Set<number>();
    const isUnmasked = (): boolean =>
      observer[0]?.all[0]?.membership.members.get(member)?.number === fictionalNumber(members - 1);
    const results = [];
    let unmasked = false;
    for (const { by } of steps) {
      if (!unmasked && !voted.has(by)) {
        await crowd.devices[by]?.act({ do: 'vote', group: crowd.id, member });
        if (!isUnmasked()) await crowd.settle(observer);
        unmasked = isUnmasked();
      }
      voted.add(by);
      results.push({ unmasked });
    }
    return results;
  } finally {
    await relay.close();
  }
}
