import type { LucideIcon } from 'lucide-react';
import { useId, type ReactNode } from 'react';
import { Emblem } from '../../ui/design/Emblem.tsx';
import type { Tone } from '../../ui/design/tone.ts';
import './TodayCard.css';

interface Props {
  icon: LucideIcon;
  tone?: Tone;
  title: string;
  body?: string;
  /** Beneath the body: how to reach the person, and who has the alert. */
  notes?: ReactNode;
  /** A countdown, or else when it happened. */
  time: ReactNode;
  /** A meter or a tag. */
  state?: ReactNode;
  /** The buttons. */
  children: ReactNode;
}

export function TodayCard({
  icon,
  tone = 'neutral',
  title,
  body,
  notes,
  time,
  state,
  children,
}: Props): ReactNode {
  const id = useId();
  return (
    <article className="today-card" data-tone={tone} aria-labelledby={id}>
      <Emblem icon={icon} tone={tone} />
      <div className="today-card-text">
        <h2 id={id}>{title}</h2>
        {body && <p className="muted">{body}</p>}
        {notes}
      </div>
      <div className="today-card-time muted small">{time}</div>
      <div className="today-card-foot">
        <div className="row" data-gap={2}>
          {children}
        </div>
        {state}
      </div>
    </article>
  );
}
