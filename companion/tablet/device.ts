/** What the tablet needs of its browser. */
import { createStore, delMany, get, keys, set } from 'idb-keyval';
import type { TabletHost } from '../../shared/care/tablet.ts';
import { HOUR } from '../../shared/time.ts';
import { refresh } from '../../renderer/ui/watch.ts';
import { network, sleep } from '../browser.ts';

interface Battery {
  level: number;
  charging: boolean;
}

export function browserHost(): TabletHost {
  const database = createStore('steward-tablet', 'kept');
  return {
    ...{ network, sleep, clock: () => Date.now(), changed: refresh },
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

/** Two tabs would each forget the other's "Done", so the newer one takes over. */
export function beTheOnlyTab(onLost: () => void): Promise<void> {
  return new Promise((granted) => {
    const hold = (): Promise<never> => new Promise(() => granted());
    navigator.locks.request('steward-tablet', { steal: true }, hold).catch(onLost);
  });
}

/** Each of these is a favour that a browser may refuse, and the tablet works without it. */
export function runUnattended(): void {
  const quietly = (work: () => Promise<unknown>): void =>
    void Promise.resolve()
      .then(work)
      .catch(() => undefined);
  const stayAwake = (): void => quietly(() => navigator.wakeLock.request('screen'));
  stayAwake();
  document.addEventListener('visibilitychange', stayAwake);
  document.addEventListener('contextmenu', (event) => event.preventDefault());
  quietly(async () => {
    const { serviceWorker } = navigator;
    if (serviceWorker.controller) serviceWorker.addEventListener('controllerchange', () => location.reload());
    const registration = await serviceWorker.register('./worker.js');
    setInterval(() => quietly(() => registration.update()), 6 * HOUR);
  });
  // Firefox would ask, and the tablet shows no dialogs.
  if (!navigator.userAgent.includes('Firefox')) quietly(() => navigator.storage.persist());
}
