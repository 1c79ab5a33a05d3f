import { create } from 'zustand';
import { formatWhen } from '../../shared/messages/format.ts';
import type { StatusView } from '../../shared/session/views.ts';
import { MINUTE, SECOND, wholeSecond, type Time } from '../../shared/time.ts';
import { toFault } from '../../ui/design/useTask.ts';
import { refresh, watch } from '../../ui/design/watch.ts';
import { call } from '../app/bridge.ts';

/** The page's own timer stops while the computer sleeps, so it is only trusted for this long. */
const ASK_EVERY = 5 * SECOND;

interface StatusState {
  status: StatusView | null;
  problem: string | null;
  /** The workspace's time, to the second. */
  now: Time;
}

const NOTHING: StatusState = { status: null, problem: null, now: 0 };
export const useStatus = create<StatusState>(() => NOTHING);

/** Returns a function that stops, and forgets what it knew. */
export function followStatus(): () => void {
  let ticking: number | undefined;
  /** Wakes once a second, just as the workspace's second turns. */
  function tickFrom(status: StatusView, heardAt: number): void {
    const now = status.now + performance.now() - heardAt;
    useStatus.setState({ status, now: wholeSecond(status.paused ? status.now : now) });
    if (!status.paused)
      ticking = window.setTimeout(() => tickFrom(status, heardAt), SECOND - (now % SECOND) + 1);
  }
  const stop = watch(
    () => call('status.get', {}),
    (status) => {
      window.clearTimeout(ticking);
      useStatus.setState({ problem: null });
      tickFrom(status, performance.now());
    },
    (error) => useStatus.setState({ problem: toFault(error).message }),
  );
  const asking = window.setInterval(refresh, ASK_EVERY);
  return () => {
    stop();
    window.clearTimeout(ticking);
    window.clearInterval(asking);
    useStatus.setState(NOTHING);
  };
}

export function useRelay(): StatusView['relay'] {
  return useStatus(({ status }) => status?.relay) ?? { state: 'connecting' };
}

export function useMinute(): Time {
  return useStatus(({ now }) => now - (now % MINUTE));
}

/** Writes a time as briefly as the workspace's date allows. */
export function useWhen(): (time: Time) => string {
  const minute = useMinute();
  return (time) => formatWhen(time, minute);
}
