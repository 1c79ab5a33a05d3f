// The tablet and the family page without their screens, from any release's code.
import { setTimeout as delay } from 'node:timers/promises';
import { onTestFinished } from 'vitest';
import { nodeNetwork } from '../../relay/index.ts';

const sleep = (milliseconds) => delay(milliseconds, undefined, { ref: false });

/** `kept` is its storage. `way` is the code in its start URL. */
export async function openTablet(Tablet, { clock, network = nodeNetwork, kept = new Map(), way = null }) {
  const store = {
    get: async (name) => structuredClone(kept.get(name)),
    set: async (name, value) => void kept.set(name, structuredClone(value)),
    keepOnly: async (names) => kept.forEach((_, name) => names.includes(name) || kept.delete(name)),
  };
  const battery = async () => ({ percent: 80, charging: true });
  const tablet = await Tablet.open({ network, clock, sleep, store, battery, changed() {} }, way);
  onTestFinished(() => tablet.stop());
  await tablet.catchUp();
  return tablet;
}

export async function openFamily(
  Family,
  { relay, clock },
  { memory = { v: 1, logs: {} }, session = null } = {},
) {
  const family = new Family(
    {
      network: nodeNetwork,
      relay,
      clock,
      sleep,
      changed() {},
      recall: () => structuredClone(memory),
      remember: (next) => (memory = next),
    },
    session,
  );
  onTestFinished(() => family.stop());
  await family.catchUp();
  return family;
}

export const WHOLE_LOG = { text: '', filter: 'all', order: 'newest', limit: 50 };
