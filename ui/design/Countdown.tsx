import type { ReactNode } from 'react';
import { formatCountdown } from '../../shared/messages/format.ts';
import type { Tone } from './tone.ts';
import './Countdown.css';

interface Props {
  left: number;
  /** Follows the figure: "left to object". */
  label: string;
  tone?: Tone;
}

export function Countdown({ left, label, tone = 'caution' }: Props): ReactNode {
  return (
    <p className="countdown" role="timer" data-tone={tone}>
      <strong>{formatCountdown(left)}</strong> <span className="muted small">{label}</span>
    </p>
  );
}
