/** Keeps the phone running, locks it when its owner is away, and says when someone needs them. */
import type { Stopwatch } from '../../shared/phone/clock.ts';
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
  const { time } = phone.host;
  let idle = time.stopwatch();
  let hidden: Stopwatch | null = null;
  const told = new Set<string>();

  function lockIfAway(): void {
    if (phone.phase !== 'open') return;
    const { grace } = phone.lockScreen.state;
    if ((hidden && hidden() >= grace) || idle() > Math.max(IDLE, grace)) phone.lock();
  }

  for (const type of ['pointerdown', 'keydown', 'input']) {
    addEventListener(
      type,
      () => {
        lockIfAway();
        idle = time.stopwatch();
      },
      { capture: true },
    );
  }
  // Before anything is drawn again, since timers may not have run while the page was out of sight.
  document.addEventListener('visibilitychange', () => {
    if (document.hidden) hidden = time.stopwatch();
    lockIfAway();
    if (document.hidden) return;
    hidden = null;
    // A sleep leaves no trace if the wall clock was set back by as much.
    time.askSoon();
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
