import type { ReactNode } from 'react';
import { SECOND, type Time } from '../../shared/time.ts';
import { Countdown } from '../../ui/design/Countdown.tsx';
import type { Tone } from '../../ui/design/tone.ts';
import { useStatus } from '../session/status.ts';

/** Counts down in the workspace's time. `until` is the first instant that is too late. */
export function Deadline({ until, ...props }: { until: Time; label: string; tone?: Tone }): ReactNode {
  const left = useStatus(({ now }) => until - now - SECOND);
  return <Countdown left={left} {...props} />;
}
