import { useEffect } from 'react';
import { SCREENS } from '../../shared/staff/terms.ts';
import { SECOND } from '../../shared/time.ts';
import { call } from '../app/bridge.ts';
import type { Route } from '../app/navigation.ts';

const AT_MOST_EVERY = 10 * SECOND;
const SIGNS = ['keydown', 'pointerdown', 'pointermove', 'wheel'] as const;

/** Tells main which screen a worker is on, and that they are still there. Main alone decides when to lock. */
export function useActivity(to: Route['to'] | null): void {
  useEffect(() => {
    const screen = SCREENS.find((one) => one === to);
    if (!screen) return;
    let toldAt = -Infinity;
    const tell = (): void => {
      if (performance.now() - toldAt < AT_MOST_EVERY) return;
      toldAt = performance.now();
      call('session.active', { screen }).catch(() => undefined);
    };
    tell();
    for (const sign of SIGNS) window.addEventListener(sign, tell, { capture: true, passive: true });
    return () => {
      for (const sign of SIGNS) window.removeEventListener(sign, tell, { capture: true });
    };
  }, [to]);
}
