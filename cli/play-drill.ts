import Sqlite from 'better-sqlite3-multiple-ciphers';
import { nodeNetwork, startRelay } from '../relay/index.ts';
import { signingKey } from '../shared/crypto/keys.ts';
import { Cast } from '../shared/drill/cast.ts';
import { beginning, Performance } from '../shared/drill/performance.ts';
import type { Drill, Result, Step } from '../shared/drill/schema.ts';

/** Fixed, so that a drill plays the same on any day. */
const START = Date.UTC(2030, 0, 1, 9);

export interface Played {
  step: Step;
  result: Result;
  faults: string[];
}

/** Plays a drill over a relay of its own on loopback. */
export async function playDrill(drill: Drill): Promise<Played[]> {
  let now = beginning(drill, START);
  const clock = (): number => now;
  const issuer = signingKey();
  const running = await startRelay({
    database: new Sqlite(':memory:'),
    clock,
    issuers: [{ key: issuer.key, name: 'Support' }],
    // The limit goes by the real clock, on which a drill's days take a second.
    requestsAMinute: Number.MAX_SAFE_INTEGER,
  });
  const pins = [{ key: issuer.key, until: null }];
  const relay = { url: running.url, key: running.key };
  const cast = new Cast({ network: nodeNetwork, relay, clock, pins: () => pins });
  try {
    const performance = await Performance.stage(drill, {
      cast,
      issuer,
      start: START,
      setClock: (time) => (now = time),
      ownerName: 'owner',
      nameOf: (id) => id,
    });
    const played: Played[] = [];
    for (const step of drill.steps) {
      await performance.play(step);
      const { duressAlerts, members, told, ...state } = performance.result();
      const result = { ...state, beacon: await performance.beaconArrives(), duressAlerts, members, told };
      played.push({ step, result, faults: performance.faults() });
    }
    return played;
  } finally {
    await cast.stop();
    await running.close();
  }
}
