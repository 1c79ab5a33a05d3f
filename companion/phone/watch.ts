/** Keeps the phone running, locks it when its owner is away, and says when someone needs them. */
import { memberViews } from '../../shared/phone/member-view.ts';
import type { Phone } from '../../shared/phone/phone.ts';
import { MINUTE, SECOND } from '../../shared/time.ts';
import { notify } from './device.ts';
import { changed } from './state.ts';

const IDLE = 5 * MINUTE;

function alertIds({ running }: Phone): string[] {
  if (!running?.current || running.current.isReconnecting || running.self.episode) return [];
  return memberViews(running).flatMap(({ alerts }) => alerts.map(({ id }) => id));
}

/** Returns a function that stops it. */
export function keepWatch(phone: Phone): () => void {
  let activeAt = Date.now();
  let hiddenAt: number | null = null;
  const told = new Set<string>();

  function lockIfAway(): void {
    if (phone.phase !== 'open') return;
    const { grace } = phone.outside.state;
    const since = (time: number): number => Math.abs(Date.now() - time);
    if ((hiddenAt !== null && since(hiddenAt) >= grace) || since(activeAt) > Math.max(IDLE, grace))
      phone.lock();
  }

  for (const type of ['pointerdown', 'keydown', 'input']) {
    addEventListener(
      type,
      () => {
        lockIfAway();
        activeAt = Date.now();
      },
      { capture: true },
    );
  }
  // Before anything is drawn again, since timers may not have run while the page was out of sight.
  document.addEventListener('visibilitychange', () => {
    if (document.hidden) hiddenAt = Date.now();
    lockIfAway();
    if (!document.hidden) hiddenAt = null;
  });
  addEventListener('online', () => phone.phase !== 'new' && void phone.beacons.send());

  const timer = setInterval(() => {
    lockIfAway();
    phone.tick();
    const fresh = alertIds(phone).filter((id) => !told.has(id));
    for (const id of fresh) told.add(id);
    if (fresh.length > 0 && (document.hidden || phone.phase !== 'open')) notify();
    changed();
  }, SECOND);
  return () => clearInterval(timer);
}
