/** What the phone needs of its browser. */
import { createStore, entries, promisifyRequest } from 'idb-keyval';
import { errorCode } from '../../shared/errors.ts';
import { language, t } from '../../shared/messages/index.ts';
import type { PhoneHost } from '../../shared/phone/host.ts';
import type { PhoneStorage, StoredValue } from '../../shared/phone/storage.ts';
import type { Position } from '../../shared/statement/schema.ts';
import { MINUTE } from '../../shared/time.ts';
import { network, quietly, sleep } from '../browser.ts';
import { wantedLanguage } from '../language.ts';
import { changed, noteFault } from './state.ts';

function browserStorage(): PhoneStorage {
  const database = createStore('steward-phone', 'shelf');
  return {
    load: async () => new Map(await entries<string, StoredValue>(database)),
    write: (changes) =>
      database('readwrite', (store) => {
        for (const [place, value] of changes) {
          if (value === null) store.delete(place);
          else store.put(value, place);
        }
        return promisifyRequest(store.transaction);
      }),
  };
}

function locate(): Promise<Position | null> {
  return new Promise((resolve) => {
    if (!('geolocation' in navigator)) resolve(null);
    else
      navigator.geolocation.getCurrentPosition(
        ({ coords: { latitude, longitude, accuracy } }) =>
          resolve({ latitude, longitude, accuracy: Math.min(accuracy, 20_000_000) }),
        () => resolve(null),
        { enableHighAccuracy: true, maximumAge: MINUTE, timeout: MINUTE },
      );
  });
}

export function browserHost(): PhoneHost {
  return {
    sleep,
    locate,
    changed,
    storage: browserStorage(),
    wallClock: () => Date.now(),
    uptime: () => performance.now(),
    network: { ...network, connect: (url) => new WebSocket(url) },
    url: new URL('..', location.href).href.replace(/\/$/, ''),
    fault: (error) => noteFault(errorCode(error)),
  };
}

export function install(): void {
  quietly(() =>
    navigator.serviceWorker.register(
      wantedLanguage() === 'es' || language() === 'es' ? './worker.js?spanish' : './worker.js',
    ),
  );
}

export const mayAskToNotify = (): boolean =>
  'Notification' in window && Notification.permission === 'default';

export function notify(): void {
  quietly(async () =>
    (await navigator.serviceWorker.ready).showNotification(t('shell.app'), { body: t('shell.notification') }),
  );
}

const NUMBERS: Record<string, string> = { US: '911', CA: '911', MX: '911', GB: '999', AU: '000', NZ: '111' };

/** A guess from the phone's language, for its owner to correct. Mobile networks put 112 through in most places. */
export const likelyEmergencyNumber = (): string =>
  NUMBERS[new Intl.Locale(navigator.language).region ?? ''] ?? '112';
