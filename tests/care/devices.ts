// The tablet's own logic and a relative's, without their screens.
import { setTimeout as delay } from 'node:timers/promises';
import { onTestFinished } from 'vitest';
import { nodeNetwork } from '../../relay/index.ts';
import { Family } from '../../shared/care/family.ts';
import { Tablet } from '../../shared/care/tablet.ts';
import { tabletToken } from '../../shared/care/tokens.ts';

/** A tablet's storage, network and clock, which outlive its page. */
export class Device {
  kept = new Map();
  online = true;
  skew = 0;
  /** More members of its host, such as `uptime`. */
  host = {};

  constructor(home) {
    this.home = home;
  }

  async load(url) {
    await this.tablet?.stop();
    const tablet = (this.tablet = await Tablet.open(
      {
        network: {
          request: (...call) => (this.online ? nodeNetwork.request(...call) : Promise.reject(new Error())),
        },
        clock: () => this.home.clock() + this.skew,
        sleep: (milliseconds) => delay(milliseconds, undefined, { ref: false }),
        store: {
          get: async (name) => structuredClone(this.kept.get(name)),
          set: async (name, value) => void this.kept.set(name, structuredClone(value)),
          keepOnly: async (names) =>
            void (this.kept = new Map([...this.kept].filter(([name]) => names.includes(name)))),
        },
        battery: async () => ({ percent: 80, charging: true }),
        changed: () => undefined,
        ...this.host,
      },
      url ? tabletToken.read(url) : null,
    ));
    onTestFinished(() => tablet.stop());
    await tablet.catchUp();
    return tablet;
  }

  get prompt() {
    return this.tablet.view().agenda.prompts[0] ?? null;
  }
}

export const QUERY = { text: '', filter: 'all', order: 'urgent', limit: 100 };

export async function visit(home, email, device = { memory: { v: 1, logs: {} } }) {
  const family = new Family({
    network: nodeNetwork,
    relay: home.relay,
    clock: home.clock,
    changed: () => undefined,
    sleep: (milliseconds) => delay(milliseconds, undefined, { ref: false }),
    recall: () => structuredClone(device.memory),
    remember: (memory) => (device.memory = memory),
  });
  onTestFinished(() => family.stop());
  await family.signIn({ email: ` ${email.toUpperCase()}`, code: (await home.link(email)).code });
  const listed = (query = {}) =>
    family.log(home.log, { ...QUERY, ...query }).entries.map(({ index }) => index);
  return { family, device, listed };
}
