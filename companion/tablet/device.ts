/** What the tablet needs of its browser. */
import { createStore, delMany, get, keys, set } from 'idb-keyval';
import type { Tablet, TabletHost } from '../../shared/care/tablet.ts';
import type { Uptime } from '../../shared/care/tablet-clock.ts';
import { HOUR, MINUTE } from '../../shared/time.ts';
import { refresh } from '../../ui/design/watch.ts';
import { network, quietly, sleep } from '../browser.ts';
import type { BrowserAbilities } from './abilities.ts';

interface Battery {
  level: number;
  charging: boolean;
}

/** A tablet hides its page before it sleeps. */
function watchUptime(): () => Uptime {
  const since = (): number => (document.hidden ? Infinity : performance.now());
  let awakeSince = since();
  document.addEventListener('visibilitychange', () => (awakeSince = since()));
  return () => ({ elapsed: performance.now(), awakeSince });
}

export function browserHost(abilities: BrowserAbilities): TabletHost {
  const database = createStore('steward-tablet', 'kept');
  return {
    network,
    sleep,
    clock: () => Date.now(),
    uptime: watchUptime(),
    abilities: () => abilities.state,
    changed: refresh,
    store: {
      get: (name) => get(name, database),
      set: (name, value) => set(name, value, database),
      keepOnly: async (names) =>
        delMany(
          (await keys<string>(database)).filter((name) => !names.includes(name)),
          database,
        ),
    },
    async battery() {
      const battery = await (navigator as { getBattery?: () => Promise<Battery> })
        .getBattery?.()
        .catch(() => undefined);
      return battery ? { percent: Math.round(battery.level * 100), charging: battery.charging } : null;
    },
  };
}

export function runUnattended(tablet: Pick<Tablet, 'needsUpdate'>): void {
  document.addEventListener('contextmenu', (event) => event.preventDefault());
  quietly(async () => {
    const { serviceWorker } = navigator;
    if (serviceWorker.controller) serviceWorker.addEventListener('controllerchange', () => location.reload());
    const registration = await serviceWorker.register('./worker.js');
    const update = (): void => quietly(() => registration.update());
    setInterval(update, 6 * HOUR);
    setInterval(() => {
      if (tablet.needsUpdate) update();
    }, MINUTE);
  });
  // Firefox would ask, and the tablet shows no dialogs.
  if (!navigator.userAgent.includes('Firefox')) quietly(() => navigator.storage.persist());
}
